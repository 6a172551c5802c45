package org.masthead.gateway.origins;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.masthead.gateway.cache.Document;
import org.masthead.gateway.cache.Encoding;
import org.masthead.gateway.cache.Lookup;
import org.masthead.gateway.cache.Page;
import org.masthead.gateway.cache.PageCache;
import org.masthead.gateway.cache.Terms;
import org.masthead.gateway.sites.Applications;
import org.masthead.platform.http.Caller;
import org.masthead.platform.identity.Authentication;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.Languages;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.sites.Site;
import org.masthead.platform.themes.RenderRequest;
import org.masthead.platform.themes.ThemeVersion;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A site's error pages. Each is rendered once for its status and cached like any page, so a flood of errors costs the
 * origins nothing, and an outage is still announced in the site's own theme.
 */
public final class ErrorPages {
    private static final Logger LOG = LoggerFactory.getLogger(ErrorPages.class);

    /** Stands for the request id in the cached page. */
    private static final String PLACEHOLDER = "0masthead0request0";

    /** The roles may be the very cause of the error, so they get little time. */
    private static final long FETCH_SECONDS = 2;

    private static final long RENDER_SECONDS = 10;
    private static final Duration INCOMPLETE_LIFE = Duration.ofSeconds(2);

    private static final String PLAIN = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%1$s</title>
            <style>
            body { max-width: 36rem; margin: 15vh auto; padding: 0 1.5rem; font: 1.125rem/1.5 system-ui, sans-serif; }
            :root { color-scheme: light dark; }
            </style>
            </head>
            <body><main><h1>%1$s</h1><p>%2$s</p><p><small>Error %3$d, request %4$s</small></p></main></body>
            </html>
            """;

    private final Frames frames;
    private final Themes themes;
    private final PageCache cache;
    private final Clock clock;

    ErrorPages(Frames frames, Themes themes, PageCache cache, Clock clock) {
        this.frames = frames;
        this.themes = themes;
        this.cache = cache;
        this.clock = clock;
    }

    /**
     * The themed page or, if that cannot be had, the plain one. Never throws.
     *
     * @param frontPage a visit to the site's front page
     * @param cached false if the page must not come from the cache or go into it
     */
    public Document of(int status, Caller caller, Site site, Visit frontPage, boolean cached) {
        var lookup = new Lookup(
                frontPage.siteMapVersion(),
                site.key(),
                "error " + status,
                null,
                frontPage.acceptLanguage(),
                Encoding.IDENTITY,
                false);
        Supplier<Page> builder = () -> build(status, caller, site, frontPage);
        try {
            var page = (Document) (cached ? cache.fetch(lookup, builder).page() : builder.get()).outcome();
            if (status < 500) {
                return page;
            }
            String html = page.variant(Encoding.IDENTITY).body().toString(UTF_8);
            return new Document(
                    page.headers(),
                    html.replace(PLACEHOLDER, caller.requestId()).getBytes(UTF_8));
        } catch (Exception e) {
            LOG.debug("No themed page for status {}", status, e);
            return plain(status, caller.requestId());
        }
    }

    /** An error of the admin screens, in their theme and never cached. Never throws. */
    public Document backstage(int status, Caller caller, Visit visit, @Nullable Authentication user) {
        byte[] tree = DataTree.page(
                        user == null ? Applications.LOGIN : visit.mount().application(), pageClass(status))
                .open("ui:error")
                .attribute("status", status)
                .attribute("requestId", status >= 500 ? caller.requestId() : null)
                .toBytes();
        String language = Languages.negotiate(Words.LANGUAGES, visit.acceptLanguage());
        MultiMap headers = SecurityHeaders.strict(HttpHeaders.headers().set("Content-Language", language));
        try {
            return (Document) themes.published(caller, ThemeVersion.ADMIN)
                    .timeout(FETCH_SECONDS, TimeUnit.SECONDS)
                    .recover(failure -> themes.lastKnown(ThemeVersion.ADMIN)
                            .map(Future::succeededFuture)
                            .orElseGet(() -> Future.failedFuture(failure)))
                    .compose(theme -> themes.render(
                            caller,
                            new RenderRequest(theme, language, visit.url().contextPath(), false),
                            UserBanner.addTo(tree, user, visit.url()),
                            headers,
                            Terms.PRIVATE))
                    .timeout(RENDER_SECONDS, TimeUnit.SECONDS)
                    .await()
                    .outcome();
        } catch (Exception e) {
            LOG.debug("No admin page for status {}", status, e);
            return plain(status, caller.requestId());
        }
    }

    /** The last resort, which needs nothing and never blocks. */
    public static Document plain(int status, String requestId) {
        String advice = status >= 500 || status == 429 ? "Please try again in a moment." : "Please check the address.";
        return new Document(
                HttpHeaders.headers().set("Content-Type", "text/html; charset=utf-8"),
                PLAIN.formatted(title(status), advice, status, requestId).getBytes(UTF_8));
    }

    private Page build(int status, Caller caller, Site site, Visit frontPage) {
        Future<Frames.Frame> framing = frames.of(caller, frontPage).timeout(FETCH_SECONDS, TimeUnit.SECONDS);
        Optional<ThemeVersion> current =
                optional(themes.published(caller, site.theme()).timeout(FETCH_SECONDS, TimeUnit.SECONDS));
        ThemeVersion theme = current.or(() -> themes.lastKnown(site.theme())).orElseThrow();
        Optional<Frames.Frame> frame = optional(framing);

        DataTree tree = DataTree.page("error", pageClass(status))
                .element("bebop:title", title(status))
                .open("ui:error")
                .attribute("status", status)
                .attribute("requestId", status >= 500 ? PLACEHOLDER : null)
                .close();
        byte[] whole = frame.isPresent()
                ? DataTree.withFrame(tree.toBytes(), frame.get().tree())
                : withBanner(tree, site);
        Terms terms = frame.map(Frames.Frame::terms).orElse(Terms.CONSTANT);
        if (frame.isEmpty() || current.isEmpty()) {
            terms = terms.until(clock.instant().plus(INCOMPLETE_LIFE));
        }
        String language =
                frame.map(Frames.Frame::language).orElse(site.languages().getFirst());
        var request = new RenderRequest(theme, language, frontPage.url().contextPath(), false);
        return themes.render(caller, request, whole, HttpHeaders.headers().set("Content-Language", language), terms)
                .timeout(RENDER_SECONDS, TimeUnit.SECONDS)
                .await();
    }

    /** The part of the frame that the gateway knows itself. */
    private static byte[] withBanner(DataTree tree, Site site) {
        tree.open("ui:siteBanner").attribute("sitename", site.name()).open("supportedLanguages");
        site.languages()
                .forEach(language ->
                        tree.open("language").attribute("locale", language).close());
        return tree.toBytes();
    }

    private static <T> Optional<T> optional(Future<T> future) {
        return future.map(Optional::of).otherwise(Optional.empty()).await();
    }

    private static String pageClass(int status) {
        return switch (status) {
            case 401, 403 -> "forbidden";
            case 404, 410 -> "notFound";
            default -> "serverError";
        };
    }

    private static String title(int status) {
        return switch (status) {
            case 401, 403 -> "You may not see this page";
            case 404, 410 -> "Page not found";
            case 500 -> "Something went wrong";
            case 503 -> "The site is not available just now";
            default -> HttpResponseStatus.valueOf(status).reasonPhrase();
        };
    }
}
