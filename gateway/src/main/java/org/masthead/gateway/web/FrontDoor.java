package org.masthead.gateway.web;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Gauge;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.time.Clock;
import java.util.concurrent.atomic.AtomicInteger;
import org.masthead.gateway.GatewaySettings;
import org.masthead.gateway.cache.Document;
import org.masthead.gateway.cache.Lookup;
import org.masthead.gateway.cache.Page;
import org.masthead.gateway.cache.PageCache;
import org.masthead.gateway.origins.Origins;
import org.masthead.gateway.sites.Directory;
import org.masthead.gateway.sites.LiveSiteMap;
import org.masthead.gateway.sites.ThemePreviews;
import org.masthead.platform.service.Platform;
import org.masthead.platform.sites.Site;
import org.masthead.platform.tracing.Tracing;

/**
 * Takes every request. The way of a cache hit is all in {@link #handle} and {@link #answerFromCache}: it takes no lock,
 * builds no header and leaves no thread, so keep it short.
 */
public final class FrontDoor implements Handler<HttpServerRequest> {
    private final LiveSiteMap siteMap;
    private final PageCache cache;
    private final Clock clock;
    private final Responder responder;
    private final Dispatcher dispatcher;
    private final Tracing tracing;
    private final int proxies;
    private final int mostPending;
    private final RequestRate rate;
    private final AtomicInteger pending = new AtomicInteger();

    public FrontDoor(Platform platform, LiveSiteMap siteMap, PageCache cache, Origins origins, ThemePreviews previews) {
        this.siteMap = siteMap;
        this.cache = cache;
        this.clock = platform.clock();
        this.responder = new Responder(platform);
        this.dispatcher = new Dispatcher(platform, cache, origins, previews, responder);
        this.tracing = platform.tracing();
        this.proxies = platform.settings().get(GatewaySettings.PROXIES);
        this.mostPending = platform.settings().get(GatewaySettings.MOST_PENDING);
        this.rate = new RequestRate(platform.settings().get(GatewaySettings.REQUEST_RATE), clock);
        Gauge.builder("masthead.gateway.pending", pending::get).register(platform.meters());
    }

    @Override
    public void handle(HttpServerRequest request) {
        Directory directory = siteMap.directory();
        Site site = directory.site(request.getHeader(HttpHeaders.HOST));
        String path = directory.path(requireNonNullElse(request.path(), ""));
        if (site != null && path != null && answerFromCache(request, directory, site, path)) {
            return;
        }
        var exchange = new Exchange(request, directory.map(), site, path, proxies, tracing);
        long wait = rate.secondsToWait(exchange.anonymous().identity());
        if (wait > 0) {
            dispatcher.slowDown(exchange, wait);
            return;
        }
        if (pending.incrementAndGet() > mostPending) {
            pending.decrementAndGet();
            dispatcher.shed(exchange);
            return;
        }
        Thread.startVirtualThread(() -> {
            try {
                dispatcher.answer(exchange);
            } finally {
                pending.decrementAndGet();
            }
        });
    }

    private boolean answerFromCache(HttpServerRequest request, Directory directory, Site site, String path) {
        if (!Exchange.isRead(request) || Looks.isAskedFor(request)) {
            return false;
        }
        Lookup lookup = Exchange.lookup(request, directory.map(), site.key(), path);
        long millis = clock.millis();
        Page page = cache.fresh(lookup, millis);
        if (page != null && page.outcome() instanceof Document document) {
            Document.Variant variant = document.ready(lookup.encoding());
            if (variant != null) {
                responder.hit(request, page.terms(), document, variant, millis);
                return true;
            }
        }
        return false;
    }
}
