package org.masthead.search;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Settings;
import org.masthead.platform.db.Database;
import org.masthead.platform.events.Journal;
import org.masthead.platform.events.Loop;
import org.masthead.platform.events.Message;
import org.masthead.platform.http.Routes;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.service.OpenApi;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Service;
import org.masthead.platform.service.Silence;
import org.masthead.platform.sites.SiteMaps;
import org.masthead.search.curation.Curation;
import org.masthead.search.engine.Engine;
import org.masthead.search.engine.LuceneEngine;
import org.masthead.search.engine.OpenSearchEngine;
import org.masthead.search.finding.Finder;
import org.masthead.search.indexing.Attachments;
import org.masthead.search.indexing.Extractor;
import org.masthead.search.indexing.Indexer;
import org.masthead.search.indexing.Sources;
import org.masthead.search.indexing.Workers;
import org.masthead.search.web.Office;
import org.masthead.search.web.SearchApi;
import org.masthead.search.web.SearchPages;
import org.masthead.search.web.SearchScreens;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The search role. It stays ready while its engine is away, so that it can say so. */
public final class SearchService implements Service {
    public static final String ROLE = "search";
    private static final Logger LOG = LoggerFactory.getLogger(SearchService.class);

    private final Platform platform;
    private final Journal journal;
    private final Engine engine;
    private final Extractor extractor;
    private final Indexer indexer;
    private final Loop indexing;
    private final List<Loop> loops;
    private final SearchApi api;
    private final SearchPages pages;
    private final ScreenMap screens = new ScreenMap();
    private Runnable unsubscribe = () -> {};

    public SearchService(Platform platform) {
        Settings settings = platform.settings();
        Database database = platform.database(ROLE);
        this.platform = platform;
        this.journal = platform.journal(ROLE, database);
        this.engine = engine(settings);
        this.extractor = new Extractor(
                settings.get(SearchSettings.EXTRACTION_TIME), settings.get(SearchSettings.EXTRACTION_MEMORY));
        var sources = new Sources(platform.client(), ROLE, settings.get(SearchSettings.SOURCES));
        var workers = new Workers(platform.vertx());
        var attachments = new Attachments(database, sources, extractor);
        this.indexer = new Indexer(
                database, engine, sources, attachments, workers, new Silence(platform.meters(), "masthead.search.lag"));
        var curation = new Curation(database, journal, platform.clock());
        var finder = new Finder(indexer, sources, curation, workers, platform.clock());
        var siteMaps = new SiteMaps(platform.client(), ROLE);
        this.indexing = new Loop("search-indexer", Duration.ofMillis(500), indexer::work);
        this.loops = List.of(
                indexing,
                new Loop("search-extractor", Duration.ofMillis(500), attachments::work),
                new Loop("search-sweeper", Duration.ofHours(1), () -> {
                    curation.sweep();
                    attachments.sweep();
                }));
        var office = new Office(finder, curation, indexer, attachments, siteMaps, journal);
        this.api = new SearchApi(office);
        this.pages = new SearchPages(finder, siteMaps, platform.client());
        new SearchScreens(office).addTo(screens);
        platform.meters()
                .gauge("masthead.search.available", indexer, it -> it.current().isPresent() ? 1 : 0);
        platform.meters()
                .gauge("masthead.search.behind", indexer, it -> it.status().waiting());
    }

    private static Engine engine(Settings settings) {
        String credentials = settings.find(SearchSettings.OPENSEARCH_CREDENTIALS)
                .map(Secret::reveal)
                .orElse(null);
        return settings.find(SearchSettings.OPENSEARCH_URL)
                .<Engine>map(address -> new OpenSearchEngine(address, credentials))
                .orElseGet(() ->
                        new LuceneEngine(settings.find(SearchSettings.FOLDER).orElseThrow()));
    }

    @Override
    public String role() {
        return ROLE;
    }

    @Override
    public void routes(Routes routes) {
        api.addTo(routes);
        routes.screens("/admin", screens.patterns()).screens("/" + ROLE, SearchPages.PATTERNS);
        routes.get(OpenApi.ROUTE, OpenApi.of(ROLE)).any(Visit.PAGE_ROUTE, call -> {
            var request = new PageRequest(call);
            return request.mount().application().equals(ROLE) ? pages.serve(request) : screens.serveSignedIn(request);
        });
    }

    /** Events only say when to look: what has changed is always asked of the sources, so none can be missed. */
    @Override
    public void start() {
        unsubscribe = platform.bus().subscribe(message -> {
            if (message instanceof Message.Event) {
                indexing.wake();
            }
        });
        loops.forEach(Loop::start);
    }

    @Override
    public boolean isPrepared() {
        return indexer.hasSurveyed();
    }

    @Override
    public void stop() {
        unsubscribe.run();
        extractor.close();
        loops.forEach(Loop::close);
        journal.close();
        try {
            engine.close();
        } catch (IOException e) {
            LOG.warn("The search index was not closed cleanly, and will catch up at the next start", e);
        }
    }
}
