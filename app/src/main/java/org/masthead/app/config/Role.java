package org.masthead.app.config;

import org.masthead.accounts.AccountsService;
import org.masthead.app.importer.ImporterService;
import org.masthead.content.ContentService;
import org.masthead.forum.ForumService;
import org.masthead.gateway.GatewayService;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Service;
import org.masthead.portal.PortalService;
import org.masthead.renderer.RendererService;
import org.masthead.scheduler.SchedulerService;
import org.masthead.search.SearchService;

/** The parts of Masthead that a process can run, in the order in which they start. */
public enum Role {
    RENDERER,
    ACCOUNTS,
    CONTENT,
    GATEWAY,
    FORUM,
    SCHEDULER,
    SEARCH,
    PORTAL,
    IMPORTER;

    /** Blocks. */
    public Service create(Platform platform) {
        return switch (this) {
            case ACCOUNTS -> new AccountsService(platform);
            case RENDERER -> new RendererService(platform);
            case CONTENT -> new ContentService(platform);
            case SCHEDULER -> new SchedulerService(platform);
            case SEARCH -> new SearchService(platform);
            case FORUM -> new ForumService(platform);
            case PORTAL -> new PortalService(platform);
            case IMPORTER -> new ImporterService(platform);
            case GATEWAY -> new GatewayService(platform);
        };
    }

    public boolean needsDatabase() {
        return this != RENDERER && this != IMPORTER;
    }
}
