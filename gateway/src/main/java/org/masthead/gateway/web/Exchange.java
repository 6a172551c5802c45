package org.masthead.gateway.web;

import static java.util.Objects.requireNonNullElse;

import io.netty.util.NetUtil;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.streams.Pipe;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.masthead.gateway.GatewayService;
import org.masthead.gateway.cache.Encoding;
import org.masthead.gateway.cache.Lookup;
import org.masthead.gateway.origins.PageOrder;
import org.masthead.gateway.sites.Directory;
import org.masthead.platform.http.Caller;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.identity.SignInCookie;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMap;
import org.masthead.platform.tracing.Trace;
import org.masthead.platform.tracing.Tracing;
import org.masthead.platform.url.Origin;
import org.masthead.platform.url.Query;
import org.masthead.platform.url.Url;

/** One request that the cache could not answer at once. Made on the event loop, then used by one thread. */
final class Exchange {
    private static final Pattern REQUEST_ID = Pattern.compile("[A-Za-z0-9._-]{8,64}");
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S.*)");

    /** Extends the context path; the content role reads from it what is being previewed. */
    private static final Pattern PREVIEW = Pattern.compile("/preview/[A-Za-z0-9_-]{43}(?=/|$)");

    /** All that other roles learn of a visitor's headers. Internal and forwarding headers are thus never passed on. */
    private static final List<String> PASSED_ON =
            List.of("Content-Type", "Content-Length", "Accept", "If-Match", "If-None-Match", "If-Range", "Range");

    private final HttpServerRequest request;
    private final Context context = Vertx.currentContext();
    private final SiteMap map;
    private final @Nullable Site site;
    private final String previewPrefix;
    private final @Nullable String path;
    private final Caller anonymous;
    private final @Nullable Pipe<Buffer> body;

    /** @param path see {@link Directory#path} */
    Exchange(
            HttpServerRequest request,
            SiteMap map,
            @Nullable Site site,
            @Nullable String path,
            int proxies,
            Tracing tracing) {
        this.request = request;
        this.map = map;
        this.site = site;
        Matcher preview = PREVIEW.matcher(requireNonNullElse(path, ""));
        this.previewPrefix = preview.lookingAt() ? preview.group() : "";
        this.path = path == null || previewPrefix.isEmpty()
                ? path
                : Directory.withoutLegacyPrefix(path.substring(previewPrefix.length()));
        String given = proxies > 0 ? request.getHeader(Caller.REQUEST_ID_HEADER) : null;
        String requestId = given != null && REQUEST_ID.matcher(given).matches() ? given : Caller.newRequestId();
        Trace trace = tracing.begin(
                        GatewayService.ROLE,
                        request.method().name(),
                        isForApi() ? "/api/v1/*" : "/*",
                        proxies > 0 ? request.getHeader(Tracing.HEADER) : null)
                // This path is without a preview's secret.
                .note("url.path", requireNonNullElse(this.path, ""))
                .note("masthead.request_id", requestId);
        this.anonymous = new Caller(Identity.anonymous(address(request, proxies)), requestId, trace, map.version());
        boolean hasBody = request.headers().contains(HttpHeaders.TRANSFER_ENCODING)
                || !requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_LENGTH), "0")
                        .equals("0");
        // A pipe holds the body back until it has somewhere to go.
        this.body = hasBody && !isRead(request) ? request.pipe().endOnFailure(false) : null;
    }

    static boolean isRead(HttpServerRequest request) {
        return request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
    }

    static Lookup lookup(HttpServerRequest request, SiteMap map, String site, String path) {
        return new Lookup(
                map.version(),
                site,
                path,
                UseContext.queryOf(request),
                requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE), ""),
                Encoding.negotiate(request.getHeader(HttpHeaders.ACCEPT_ENCODING)),
                hasCredentials(request));
    }

    /** Errs towards yes, which only costs a page its place in the cache. */
    private static boolean hasCredentials(HttpServerRequest request) {
        String cookies = request.getHeader(HttpHeaders.COOKIE);
        return request.headers().contains(HttpHeaders.AUTHORIZATION)
                || (cookies != null && SignInCookie.SESSION.mayBeIn(cookies));
    }

    HttpServerRequest request() {
        return request;
    }

    /** What every link must begin with to stay in this installation and, in a preview, in the preview. */
    String contextPath() {
        return map.contextPath() + previewPrefix;
    }

    /** A preview of content never meets the cache, and nothing downstream may keep or list it. */
    boolean isPreview() {
        return !previewPrefix.isEmpty();
    }

    boolean isForApi() {
        return path != null && !isPreview() && (path + "/").startsWith(Directory.API);
    }

    @Nullable
    Site site() {
        return site;
    }

    @Nullable
    String path() {
        return path;
    }

    /** This request, by somebody who has not been identified. */
    Caller anonymous() {
        return anonymous;
    }

    Lookup lookup() {
        return lookup(request, map, site == null ? "" : site.key(), requireNonNullElse(path, ""));
    }

    /** The query as it was sent, but fit for a header or a request line; null if there is no question mark. */
    @Nullable
    String query() {
        String query = request.query();
        return query == null ? null : Directory.escaped(query).replaceAll("\\p{Cntrl}", "");
    }

    Optional<String> token() {
        Matcher bearer = BEARER.matcher(requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), ""));
        return bearer.matches() ? Optional.of(bearer.group(1).strip()) : Optional.empty();
    }

    Optional<String> cookie(SignInCookie cookie) {
        return Optional.ofNullable(site)
                .map(at -> request.getCookie(cookie.nameAt(origin(at), map.contextPath())))
                .map(io.vertx.core.http.Cookie::getValue)
                .filter(value -> !value.isEmpty());
    }

    /** The visitor's Host header is left out, so no application can let it into a page that others get, or a mail. */
    Origin origin(Site at) {
        Origin origin = at.origin();
        if (origin == null) {
            String local = request.localAddress().hostAddress();
            String host = at.hosts().isEmpty() ? local : at.hosts().getFirst();
            origin = new Origin(
                    "http",
                    NetUtil.isValidIpV6Address(host) && !host.startsWith("[") ? "[" + host + "]" : host,
                    request.localAddress().port());
        }
        return origin;
    }

    Visit visit(Site at, Mount mount, String belowMount, @Nullable Query query) {
        return new Visit(
                at.key(),
                map.version(),
                mount,
                new Url(origin(at), contextPath(), mount.path(), belowMount, query),
                requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE), ""));
    }

    /**
     * Has a request to another role sent, with the visitor's body as it arrives. The response is paused in
     * the turn in which it arrives, so that none of its body is lost; its {@code end()} tells if it broke off meanwhile.
     */
    Future<HttpClientResponse> forward(Function<PageOrder.Sender, Future<HttpClientResponse>> call) {
        return onLoop(() -> call.apply(onward -> {
            Future<HttpClientResponse> response =
                    onward.response().map(arrived -> arrived.pause().exceptionHandler(_ -> {}));
            send(onward);
            return response;
        }));
    }

    /** Streams are only touched on the visitor's event loop, where none of their events can come in between. */
    <T> Future<T> onLoop(Supplier<Future<T>> work) {
        Promise<Void> turn = Promise.promise();
        Future<T> result = turn.future().compose(_ -> work.get());
        context.runOnContext(turn::complete);
        return result;
    }

    private void send(HttpClientRequest onward) {
        for (String name : PASSED_ON) {
            List<String> values = request.headers().getAll(name);
            if (!values.isEmpty() && (body != null || !name.startsWith("Content-"))) {
                onward.headers().set(name, values);
            }
        }
        onward.exceptionHandler(_ -> {});
        if (body == null) {
            onward.end();
        } else {
            // An upload that breaks off must not arrive looking complete.
            body.to(onward.setChunked(!onward.headers().contains("Content-Length")))
                    .onFailure(_ -> onward.exceptionHandler(_ -> {}).reset());
        }
    }

    /** Lets an unread body flow away, for a while: a client may not read the refusal until it has sent it all. */
    void finish(Duration linger) {
        if (body == null) {
            return;
        }
        context.runOnContext(_ -> {
            if (!request.isEnded()) {
                body.close();
                context.owner().setTimer(linger.toMillis(), _ -> {
                    if (!request.isEnded()) {
                        request.connection().close();
                    }
                });
            }
        });
    }

    /** Each proxy appends the address that it heard from; anything before those is the visitor's own claim. */
    private static String address(HttpServerRequest request, int proxies) {
        if (proxies > 0) {
            String[] hops = String.join(",", request.headers().getAll("X-Forwarded-For"))
                    .split(",");
            String told = hops.length >= proxies ? hops[hops.length - proxies].strip() : "";
            if (NetUtil.isValidIpV4Address(told) || NetUtil.isValidIpV6Address(told)) {
                return told;
            }
        }
        return request.remoteAddress() == null ? "" : request.remoteAddress().hostAddress();
    }
}
