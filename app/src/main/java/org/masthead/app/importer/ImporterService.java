package org.masthead.app.importer;

import org.masthead.platform.http.Routes;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Service;

/** The importer role. It runs one import at a time, and keeps it in memory and a temporary folder. */
public final class ImporterService implements Service {
    public static final String ROLE = "importer";

    private final Imports imports;
    private final ImportScreen screen;

    public ImporterService(Platform platform) {
        this.imports = new Imports(platform);
        this.screen = new ImportScreen(platform.client(), imports);
    }

    @Override
    public String role() {
        return ROLE;
    }

    @Override
    public void routes(Routes routes) {
        var screens = new ScreenMap().addForAdministrators("/import/", (request, _) -> screen.serve(request));
        routes.screens("/admin", screens.patterns());
        routes.any(Visit.PAGE_ROUTE, call -> screens.serveSignedIn(new PageRequest(call)));
    }

    @Override
    public void stop() {
        imports.close();
    }
}
