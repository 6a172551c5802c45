package org.masthead.portal;

import org.masthead.platform.events.Journal;
import org.masthead.platform.http.Routes;
import org.masthead.platform.service.OpenApi;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Service;

/** The portal role. */
public final class PortalService implements Service {
    public static final String ROLE = "portal";

    private final Journal journal;

    public PortalService(Platform platform) {
        this.journal = platform.journal(ROLE, platform.database(ROLE));
    }

    @Override
    public String role() {
        return ROLE;
    }

    @Override
    public void routes(Routes routes) {
        routes.get(OpenApi.ROUTE, OpenApi.of(ROLE));
    }

    @Override
    public void stop() {
        journal.close();
    }
}
