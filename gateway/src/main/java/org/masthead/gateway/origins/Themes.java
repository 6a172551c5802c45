package org.masthead.gateway.origins;

import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.masthead.gateway.GatewayService;
import org.masthead.gateway.cache.Document;
import org.masthead.gateway.cache.Invalidations;
import org.masthead.gateway.cache.Page;
import org.masthead.gateway.cache.Terms;
import org.masthead.gateway.sites.Applications;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.themes.RenderRequest;
import org.masthead.platform.themes.ThemeVersion;

/** Finds the version of a theme in the store, and has the renderer apply it. */
final class Themes {
    /** How long a page stays that the master theme rendered because the site's own failed on it. */
    private static final Duration FALLBACK_LIFE = Duration.ofSeconds(5);

    private record Known(ThemeVersion version, long tick) {}

    // Only names that the store knows get in, which bounds it.
    private final Map<String, Known> published = new ConcurrentHashMap<>();
    private final ServiceClient client;
    private final Invalidations invalidations;
    private final Clock clock;

    Themes(ServiceClient client, Invalidations invalidations, Clock clock) {
        this.client = client;
        this.invalidations = invalidations;
        this.clock = clock;
    }

    /** The cache tags of a theme and of its masters. */
    static List<String> tags(ThemeVersion theme) {
        return Stream.iterate(theme, Objects::nonNull, ThemeVersion::master)
                .map(link -> tag(link.name()))
                .toList();
    }

    static String tag(String name) {
        return "theme:" + name;
    }

    /** Fails with {@link Problem} 404 if no such theme is published. */
    Future<ThemeVersion> published(Caller caller, String name) {
        long tick = invalidations.now();
        Known known = published.get(name);
        if (known != null && invalidations.unchanged(tags(known.version()), known.tick())) {
            return Future.succeededFuture(known.version());
        }
        return fetch(caller, name).map(version -> {
            published.put(name, new Known(version, tick));
            return version;
        });
    }

    Future<ThemeVersion> development(Caller caller, String name) {
        return fetch(caller, name + "?stage=development");
    }

    /** @param version as in {@link ThemeVersion#version()}, which may be an earlier or an unpublished one */
    Future<ThemeVersion> at(Caller caller, String name, String version) {
        return fetch(caller, name + "?version=" + version);
    }

    /** The version that was published when the store last answered. */
    Optional<ThemeVersion> lastKnown(String name) {
        return Optional.ofNullable(published.get(name)).map(Known::version);
    }

    /** Fails if the renderer does. */
    Future<Page> render(Caller caller, RenderRequest request, byte[] dataTree, MultiMap headers, Terms terms) {
        String target = belowRole(request.uri());
        return client.ask(caller.asService(GatewayService.ROLE), "renderer", target, Buffer.buffer(dataTree))
                .map(answer -> {
                    if (answer.status() != 200) {
                        throw Replies.failure("renderer", answer);
                    }
                    Terms themed = terms.tagged(tags(request.theme()));
                    headers.set("Content-Type", "text/html; charset=utf-8");
                    return new Page(
                            new Document(headers, answer.body().getBytes()),
                            answer.headers().contains(RenderRequest.FALLBACK_HEADER)
                                    ? themed.until(clock.instant().plus(FALLBACK_LIFE))
                                    : themed);
                });
    }

    /** The renderer's contracts give whole addresses, and the client wants them without the role. */
    static String belowRole(String uri) {
        return uri.substring(uri.indexOf('/', 1));
    }

    private Future<ThemeVersion> fetch(Caller caller, String nameAndQuery) {
        return client.get(caller.asService(GatewayService.ROLE), Applications.CONTENT_ROLE, "/themes/" + nameAndQuery)
                .map(answer -> answer.json(ThemeVersion.class));
    }
}
