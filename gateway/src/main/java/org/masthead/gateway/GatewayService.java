package org.masthead.gateway;

import io.micrometer.core.instrument.Gauge;
import java.time.Duration;
import org.masthead.gateway.cache.Invalidations;
import org.masthead.gateway.cache.PageCache;
import org.masthead.gateway.origins.Origins;
import org.masthead.gateway.sites.Applications;
import org.masthead.gateway.sites.LiveSiteMap;
import org.masthead.gateway.sites.SiteRules;
import org.masthead.gateway.sites.SiteScreens;
import org.masthead.gateway.sites.SiteStore;
import org.masthead.gateway.sites.SitesApi;
import org.masthead.gateway.sites.ThemePreviews;
import org.masthead.gateway.status.StatusScreen;
import org.masthead.gateway.web.FrontDoor;
import org.masthead.gateway.web.PublicPort;
import org.masthead.platform.config.Settings;
import org.masthead.platform.db.Database;
import org.masthead.platform.events.Journal;
import org.masthead.platform.events.Loop;
import org.masthead.platform.http.Routes;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.kit.SiteTimes;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.service.OpenApi;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Service;

/** The gateway role: the site map, and the only port that visitors reach. */
public final class GatewayService implements Service {
    public static final String ROLE = "gateway";

    private final Journal journal;
    private final LiveSiteMap siteMap;
    private final SitesApi sitesApi;
    private final ScreenMap screens = new ScreenMap();
    private final StatusScreen status;
    private final PublicPort port;
    private final Runnable unsubscribe;
    private final Loop deafness;

    public GatewayService(Platform platform) {
        this(platform, Applications.SHIPPED);
    }

    GatewayService(Platform platform, Applications applications) {
        Settings settings = platform.settings();
        var invalidations = new Invalidations();
        var cache = new PageCache(
                settings.get(GatewaySettings.CACHE_SIZE),
                settings.get(GatewaySettings.CACHE_PATIENCE),
                invalidations,
                platform.clock());
        // Cached pages need no database, so the gateway stays ready without one.
        Database database = platform.databaseUnwatched(ROLE);
        journal = platform.journal(ROLE, database);
        var store = new SiteStore(database, journal, settings.get(GatewaySettings.CONTEXT_PATH));
        var previews = new ThemePreviews(database, journal, platform.clock());
        siteMap = new LiveSiteMap(store, cache::clear);
        sitesApi = new SitesApi(store, siteMap, new SiteRules(applications, platform.client()), previews);
        SiteTimes times = SiteTimes.of(ROLE, platform);
        new SiteScreens(platform.client(), journal, times, applications).addTo(screens);
        status = new StatusScreen(platform.client(), times);
        status.addTo(screens);
        var origins = new Origins(platform, applications, invalidations, cache);
        port = new PublicPort(platform, new FrontDoor(platform, siteMap, cache, origins, previews));
        unsubscribe = platform.bus().subscribe(message -> {
            invalidations.see(message);
            siteMap.see(message);
        });
        // Without the bus nothing says which pages have changed, so none is trusted for more than a second.
        deafness = new Loop("gateway-deafness", Duration.ofSeconds(1), () -> {
            if (!platform.bus().isConnected()) {
                invalidations.doubtEverything();
            }
        });
        Gauge.builder("masthead.cache.size", cache::bytes).baseUnit("bytes").register(platform.meters());
        Gauge.builder("masthead.cache.entries", cache::size).register(platform.meters());
    }

    @Override
    public String role() {
        return ROLE;
    }

    @Override
    public void routes(Routes routes) {
        routes.get(OpenApi.ROUTE, OpenApi.of(ROLE));
        sitesApi.routes(routes);
        status.addTo(routes);
        routes.screens("/admin", screens.patterns());
        routes.any(Visit.PAGE_ROUTE, call -> screens.serveSignedIn(new PageRequest(call)));
    }

    @Override
    public void start() {
        siteMap.start();
        deafness.start();
        port.open();
    }

    /** The public port, once started. */
    public int port() {
        return port.number();
    }

    @Override
    public void drain() {
        port.drain();
    }

    @Override
    public void stop() {
        deafness.close();
        unsubscribe.run();
        siteMap.close();
        journal.close();
    }
}
