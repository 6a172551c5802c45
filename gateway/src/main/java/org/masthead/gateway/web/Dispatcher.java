package org.masthead.gateway.web;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Timer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.time.Duration;
import org.masthead.gateway.GatewayService;
import org.masthead.gateway.GatewaySettings;
import org.masthead.gateway.cache.Document;
import org.masthead.gateway.cache.Outcome;
import org.masthead.gateway.cache.PageCache;
import org.masthead.gateway.cache.Served;
import org.masthead.gateway.cache.Served.Source;
import org.masthead.gateway.origins.ErrorPages;
import org.masthead.gateway.origins.Origins;
import org.masthead.gateway.sites.ThemePreviews;
import org.masthead.platform.http.Problem;
import org.masthead.platform.service.Platform;
import org.masthead.platform.sites.Site;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds who answers a request, and turns every failure into an error page or an API problem. */
final class Dispatcher {
    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
    private static final Duration LINGER = Duration.ofSeconds(10);

    private final Platform platform;
    private final Refusals refusals;
    private final Responder responder;
    private final PageRouter pages;
    private final ApiProxy api;
    private final Counter limited;
    private final Counter shed;
    private final FailureLog failures = new FailureLog();

    Dispatcher(Platform platform, PageCache cache, Origins origins, ThemePreviews previews, Responder responder) {
        this.platform = platform;
        var visitors = new Visitors(origins.identities());
        this.refusals = new Refusals(origins, visitors, responder);
        this.responder = responder;
        var looks = new Looks(previews, platform.settings().get(GatewaySettings.PUBLIC_DATA_TREES));
        this.pages = new PageRouter(cache, origins, looks, failures);
        this.limited = platform.meters().counter("masthead.gateway.limited", "limit", "rate");
        this.api = new ApiProxy(platform.client(), visitors, responder);
        this.shed = platform.meters().counter("masthead.shed", "role", GatewayService.ROLE);
        // A series that begins with its first errors would hide them from rate().
        timer(true, 500);
        timer(false, 500);
    }

    /** Blocks until the answer is on its way. */
    void answer(Exchange exchange) {
        Timer.Sample sample = Timer.start(platform.meters());
        HttpServerRequest request = exchange.request();
        exchange.anonymous().log(() -> {
            try {
                route(exchange);
            } catch (Exception failure) {
                fail(exchange, failure);
            }
            LOG.debug(
                    "{} {} {}",
                    request.method(),
                    request.path(),
                    request.response().getStatusCode());
        });
        exchange.finish(LINGER);
        int status = request.response().getStatusCode();
        exchange.anonymous().trace().end(status);
        sample.stop(timer(exchange.isForApi(), status));
    }

    private Timer timer(boolean api, int status) {
        return platform.meters()
                .timer("masthead.gateway.dispatched", "kind", api ? "api" : "page", "status", status / 100 + "xx");
    }

    /** Refuses a request for which there is no room. Never blocks. */
    void shed(Exchange exchange) {
        shed.increment();
        turnAway(exchange, Problem.unavailable("The site is too busy; try again in a moment."));
    }

    /** Refuses a request from an address that has used up its allowance. Never blocks. */
    void slowDown(Exchange exchange, long seconds) {
        limited.increment();
        exchange.request().response().putHeader("Retry-After", Long.toString(seconds));
        turnAway(exchange, new Problem(429, "Too many requests from your address; try again in " + seconds + " s."));
    }

    private void turnAway(Exchange exchange, Problem problem) {
        exchange.anonymous().trace().end(problem.status());
        if (exchange.isForApi()) {
            responder.problem(exchange, problem);
        } else {
            Document plain =
                    ErrorPages.plain(problem.status(), exchange.anonymous().requestId());
            responder.error(exchange, problem.status(), plain, Source.PASS);
        }
        exchange.finish(LINGER);
    }

    private void route(Exchange exchange) {
        String path = exchange.path();
        Site site = exchange.site();
        if (CrossSite.isForged(exchange)) {
            if (exchange.isForApi()) {
                throw Problem.forbidden("A session's cookie is good only for requests from this site's own pages.");
            }
            refusals.refuse(exchange, 403, Source.PASS);
        } else if (path != null && exchange.isForApi()) {
            api.pass(exchange, path);
        } else if (path == null || site == null) {
            refusals.refuse(exchange, 404, Source.PASS);
        } else {
            Served served = pages.serve(exchange, site, path);
            if (served.page().outcome() instanceof Outcome.Refusal(int status)) {
                refusals.refuse(exchange, status, served.source());
            } else {
                responder.send(exchange, served);
            }
        }
    }

    private void fail(Exchange exchange, Exception failure) {
        HttpServerResponse response = exchange.request().response();
        if (response.closed() || response.headWritten()) {
            exchange.request().connection().close();
            return;
        }
        response.headers().clear();
        if (exchange.isForApi() && failure instanceof Problem problem) {
            responder.problem(exchange, problem);
            return;
        }
        int status = failures.note(exchange, failure).status();
        if (exchange.isForApi()) {
            responder.problem(exchange, new Problem(status, "A service failed or could not be reached."));
        } else {
            refusals.refuse(exchange, status, Source.PASS);
        }
    }
}
