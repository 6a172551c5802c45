package org.masthead.portal;

import java.time.Duration;
import org.masthead.platform.db.Database;
import org.masthead.platform.events.Journal;
import org.masthead.platform.events.Loop;
import org.masthead.platform.http.Routes;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.outbound.Outbound;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.service.OpenApi;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Service;
import org.masthead.platform.sites.SiteMaps;
import org.masthead.portal.administration.WorkspaceList;
import org.masthead.portal.administration.WorkspaceScreen;
import org.masthead.portal.api.WorkspacesApi;
import org.masthead.portal.feeds.Feeds;
import org.masthead.portal.feeds.Fetcher;
import org.masthead.portal.pages.PortalPages;
import org.masthead.portal.portlets.Loader;
import org.masthead.portal.portlets.PortletTypes;
import org.masthead.portal.workspaces.Workspace;
import org.masthead.portal.workspaces.Workspaces;

/** The portal role: workspaces, their pages, and the outside feeds that those show. */
public final class PortalService implements Service {
    public static final String ROLE = Workspace.APPLICATION;

    private final Journal journal;
    private final Loop fetching;
    private final WorkspacesApi api;
    private final PortalPages pages;
    private final ScreenMap screens = new ScreenMap();

    public PortalService(Platform platform) {
        Database database = platform.database(ROLE);
        this.journal = platform.journal(ROLE, database);
        var outbound = new Outbound(platform.vertx(), platform.settings());
        Duration interval = platform.settings().get(PortalSettings.FEED_INTERVAL);
        var fetcher = new Fetcher(database, journal, outbound, interval, platform.clock(), platform.meters());
        this.fetching = new Loop("portal-feeds", Duration.ofSeconds(5), fetcher::work);
        var types = PortletTypes.installed();
        var workspaces = new Workspaces(
                database,
                journal,
                new SiteMaps(platform.client(), ROLE),
                types,
                new Feeds(database, outbound, fetching::wake));
        var loader = new Loader(
                types, platform.settings().get(PortalSettings.PORTLET_TIME), platform.clock(), platform.meters());
        this.api = new WorkspacesApi(workspaces);
        this.pages = new PortalPages(workspaces, loader, platform.client(), platform.clock());
        new WorkspaceList(workspaces).addTo(screens);
        new WorkspaceScreen(workspaces, platform.client()).addTo(screens);
    }

    @Override
    public String role() {
        return ROLE;
    }

    @Override
    public void routes(Routes routes) {
        api.addTo(routes);
        routes.screens("/admin", screens.patterns());
        routes.get(OpenApi.ROUTE, OpenApi.of(ROLE)).any(Visit.PAGE_ROUTE, call -> {
            var request = new PageRequest(call);
            return request.mount().application().equals(ROLE) ? pages.serve(request) : screens.serveSignedIn(request);
        });
    }

    @Override
    public void start() {
        fetching.start();
    }

    @Override
    public void stop() {
        fetching.close();
        journal.close();
    }
}
