package org.masthead.gateway.web;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.masthead.gateway.GatewaySettings;
import org.masthead.gateway.cache.Document;
import org.masthead.gateway.cache.Encoding;
import org.masthead.gateway.cache.Outcome;
import org.masthead.gateway.cache.Served;
import org.masthead.gateway.cache.Served.Source;
import org.masthead.gateway.cache.Terms;
import org.masthead.gateway.origins.Replies;
import org.masthead.gateway.origins.SecurityHeaders;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.service.Platform;

/** Writes every response of the public port. */
final class Responder {
    private static final String X_CACHE = "X-Cache";
    private static final String NO_STORE = "private, no-store";
    private static final DateTimeFormatter HTTP_DATE = DateTimeFormatter.ofPattern(
                    "EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    /** Proxies commonly refuse responses whose headers pass 4 KB. */
    private static final int LONGEST_SURROGATE_KEY = 2048;

    private final SecurityHeaders security;
    private final Clock clock;
    private final long sharedMaxAge;
    private final Map<Source, Counter> counters = new EnumMap<>(Source.class);
    private final Counter hits;

    Responder(Platform platform) {
        this.security = new SecurityHeaders(platform.settings());
        this.clock = platform.clock();
        this.sharedMaxAge =
                platform.settings().get(GatewaySettings.SHARED_MAX_AGE).toSeconds();
        for (Source source : Source.values()) {
            String result = source.name().toLowerCase(Locale.ROOT);
            counters.put(source, platform.meters().counter("masthead.cache.requests", "result", result));
        }
        this.hits = requireNonNull(counters.get(Source.HIT));
    }

    /**
     * A stored page. Its headers are made once a second and are immutable, which lets Vert.x reuse their bytes; so a
     * hit has nothing that is particular to the request, not even an id.
     */
    void hit(HttpServerRequest request, Terms terms, Document document, Document.Variant variant, long millis) {
        Document.Head head = variant.head();
        if (head == null || head.second() != millis / 1000) {
            MultiMap headers = describe(document, variant, terms, millis);
            finish(headers, millis).set(X_CACHE, Source.HIT.name());
            head = new Document.Head(millis / 1000, headers.copy(false));
            variant.keep(head);
        }
        hits.increment();
        request.response().headers().setAll(head.headers());
        end(request, variant);
    }

    /** Anything but a refusal, which needs its {@link #error} page. Blocks while a stream lasts. */
    void send(Exchange exchange, Served served) {
        HttpServerResponse response = exchange.request().response();
        Terms terms =
                served.source() == Source.STALE ? Terms.PRIVATE : served.page().terms();
        note(response, served.source());
        switch (served.page().outcome()) {
            case Document document -> {
                Document.Variant variant = document.variant(exchange.lookup().encoding());
                response.headers().addAll(describe(document, variant, terms, clock.millis()));
                finish(exchange);
                end(exchange.request(), variant);
            }
            case Outcome.Redirect redirect -> {
                response.setStatusCode(redirect.status())
                        .putHeader("Location", location(redirect, exchange.query()))
                        .putHeader("Cache-Control", terms.shared() ? "no-cache" : NO_STORE);
                response.headers().add("Set-Cookie", redirect.cookies());
                finish(exchange);
                response.end();
            }
            case Outcome.Stream stream -> stream(exchange, stream.response(), terms.shared());
            case Outcome.Refusal refusal -> throw new IllegalArgumentException(refusal + " needs a page");
        }
    }

    /** An error is never stored downstream, where nothing would end it when its cause does. */
    void error(Exchange exchange, int status, Document page, Source source) {
        HttpServerResponse response = exchange.request().response().setStatusCode(status);
        Document.Variant variant = page.variant(exchange.lookup().encoding());
        response.headers().addAll(describe(page, variant, Terms.PRIVATE, 0)).remove("ETag");
        switch (status) {
            case 401 -> response.putHeader("WWW-Authenticate", "Bearer");
            case 405 -> response.putHeader("Allow", "GET, HEAD");
            case 503 -> response.putHeader("Retry-After", "2");
            default -> {}
        }
        note(response, source);
        finish(exchange);
        response.end(variant.body());
    }

    void problem(Exchange exchange, Problem problem) {
        reply(exchange, Reply.problem(problem, exchange.anonymous().requestId()));
    }

    void reply(Exchange exchange, Reply reply) {
        finish(exchange);
        reply.header("Cache-Control", NO_STORE).send(exchange.request().response());
    }

    /** Passes a paused response on, no faster than the visitor takes it, and blocks until it has ended. */
    void stream(Exchange exchange, HttpClientResponse from, boolean shared) {
        HttpServerResponse response = exchange.request().response().setStatusCode(from.statusCode());
        MultiMap headers = response.headers().addAll(SecurityHeaders.confine(Replies.publicHeaders(from.headers())));
        if (!shared || !headers.contains("Cache-Control")) {
            headers.set("Cache-Control", shared ? "no-cache" : NO_STORE);
        }
        finish(exchange);
        boolean head = exchange.request().method().equals(HttpMethod.HEAD);
        if (head && !from.request().getMethod().equals(HttpMethod.HEAD)) {
            new Outcome.Stream(from).discard();
            response.end();
            return;
        }
        response.setChunked(!head && from.getHeader("Transfer-Encoding") != null);
        // Outside the pipe, which throws if the response broke off before it could be laid.
        exchange.onLoop(() -> pipe(from, exchange.request()))
                .onFailure(_ -> {
                    // Half a body must not look like a whole one.
                    exchange.request().connection().close();
                    new Outcome.Stream(from).discard();
                })
                .otherwiseEmpty()
                .await();
    }

    private static Future<Void> pipe(HttpClientResponse from, HttpServerRequest visitor) {
        Promise<Void> passed = Promise.promise();
        if (visitor.response().closed()) {
            passed.fail("The visitor has left.");
        } else {
            visitor.response().closeHandler(_ -> passed.tryFail("The visitor has left."));
            from.end().onFailure(passed::tryFail);
            from.pipe().endOnFailure(false).to(visitor.response()).onComplete(passed::tryComplete, passed::tryFail);
        }
        return passed.future();
    }

    private MultiMap describe(Document document, Document.Variant variant, Terms terms, long millis) {
        MultiMap headers = HttpHeaders.headers()
                .addAll(document.headers())
                .set("Content-Length", Integer.toString(variant.body().length()))
                .set("ETag", variant.etag());
        if (variant.encoding() != Encoding.IDENTITY) {
            headers.set("Content-Encoding", variant.encoding().token());
        }
        String vary = (document.isCompressible() ? ", Accept-Encoding" : "")
                + (terms.variation().byLanguage() ? ", Accept-Language" : "")
                + (terms.variation().anonymous()
                                || terms.variation().parameters().contains(UseContext.PARAMETER)
                        ? ", Cookie"
                        : "")
                + (terms.variation().anonymous() ? ", Authorization" : "");
        if (!vary.isEmpty()) {
            headers.set("Vary", vary.substring(", ".length()));
        }
        if (!terms.shared()) {
            return headers.set("Cache-Control", NO_STORE);
        }
        String keys = String.join(" ", terms.tags());
        boolean purgeable = keys.length() <= LONGEST_SURROGATE_KEY;
        if (purgeable && !keys.isEmpty()) {
            headers.set("Surrogate-Key", keys);
        }
        if (!headers.contains("Cache-Control")) {
            // These headers serve for the rest of the second, which the age must allow for.
            long age = purgeable ? Math.min(sharedMaxAge, (terms.validUntil() - millis) / 1000 - 1) : 0;
            headers.set("Cache-Control", age > 0 ? "public, max-age=0, s-maxage=" + age : "public, no-cache");
        }
        return headers;
    }

    private void note(HttpServerResponse response, Source source) {
        requireNonNull(counters.get(source)).increment();
        response.putHeader(X_CACHE, source.name());
    }

    private void finish(Exchange exchange) {
        MultiMap headers = finish(exchange.request().response().headers(), clock.millis())
                .set(Caller.REQUEST_ID_HEADER, exchange.anonymous().requestId());
        if (exchange.isPreview()) {
            // The address is the secret, so it must not travel on as a referrer.
            SecurityHeaders.unlisted(headers).set("Cache-Control", NO_STORE).set("Referrer-Policy", "no-referrer");
            headers.remove("Surrogate-Key");
        }
    }

    private MultiMap finish(MultiMap headers, long millis) {
        security.addTo(headers);
        return headers.set("Date", HTTP_DATE.format(Instant.ofEpochMilli(millis)));
    }

    private static void end(HttpServerRequest request, Document.Variant variant) {
        String known = request.getHeader(HttpHeaders.IF_NONE_MATCH);
        if (known != null && Exchange.isRead(request) && (known.contains(variant.etag()) || known.equals("*"))) {
            request.response().headers().remove(HttpHeaders.CONTENT_LENGTH);
            request.response().setStatusCode(304).end();
        } else {
            request.response().end(variant.body());
        }
    }

    private static String location(Outcome.Redirect redirect, @Nullable String query) {
        if (!redirect.keepQuery() || query == null) {
            return redirect.location();
        }
        String[] parts = redirect.location().split("#", 2);
        return parts[0] + (parts[0].contains("?") ? "&" : "?") + query + (parts.length > 1 ? "#" + parts[1] : "");
    }
}
