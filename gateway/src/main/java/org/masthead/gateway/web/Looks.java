package org.masthead.gateway.web;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.masthead.gateway.cache.Outcome;
import org.masthead.gateway.origins.PageOrder.Look;
import org.masthead.gateway.sites.ThemePreviews;
import org.masthead.platform.http.Caller;
import org.masthead.platform.sites.Site;
import org.masthead.platform.themes.ThemeVersion;
import org.masthead.platform.url.Url;

/** Decides whether a visitor gets a page as everybody does, as its data tree, or in a theme's development version. */
final class Looks {
    private static final String OUTPUT = "output";
    private static final String COOKIE = "masthead-theme-preview";
    private static final Choice FORBIDDEN = new Choice.Instead(new Outcome.Refusal(403));

    sealed interface Choice {
        record Show(Look look) implements Choice {}

        record Instead(Outcome outcome) implements Choice {}
    }

    private final ThemePreviews previews;
    private final boolean publicDataTrees;

    Looks(ThemePreviews previews, boolean publicDataTrees) {
        this.previews = previews;
        this.publicDataTrees = publicDataTrees;
    }

    /** A quick test that errs towards yes. */
    static boolean isAskedFor(HttpServerRequest request) {
        String query = request.query();
        String cookies = request.getHeader(HttpHeaders.COOKIE);
        return (query != null && (query.contains(OUTPUT) || query.contains(ThemePreviews.PARAMETER)))
                || (cookies != null && cookies.contains(COOKIE));
    }

    /** May wait for the database and, through {@code caller}, for the accounts role. */
    Choice choose(Exchange exchange, Site site, Url url, Supplier<Caller> caller) {
        if (url.parameters().all(OUTPUT).contains("xml")) {
            return showIf(publicDataTrees || caller.get().identity().administrator(), new Look.Xml());
        }
        String preview = url.parameters().first(ThemePreviews.PARAMETER).orElse(null);
        if (preview != null) {
            return ThemeVersion.isName(preview)
                    ? showIf(caller.get().identity().administrator(), new Look.Preview(preview))
                    : takePass(site, url, preview);
        }
        Cookie pass = exchange.request().getCookie(COOKIE);
        Optional<String> theme = pass == null ? Optional.empty() : previews.themeOf(site, pass.getValue());
        return new Choice.Show(theme.<Look>map(Look.Preview::new).orElseGet(Look.Published::new));
    }

    /** A preview link puts its pass in a cookie, so that the whole site can be browsed; an empty one takes it away. */
    private Choice takePass(Site site, Url url, String pass) {
        if (!pass.isEmpty() && previews.themeOf(site, pass).isEmpty()) {
            return FORBIDDEN;
        }
        String cookie = "%s=%s; Path=%s/; Max-Age=%d; HttpOnly; SameSite=Lax%s"
                .formatted(
                        COOKIE,
                        pass,
                        url.contextPath(),
                        pass.isEmpty() ? 0 : ThemePreviews.LIFE.toSeconds(),
                        url.origin().scheme().equals("https") ? "; Secure" : "");
        String onward = url.with(ThemePreviews.PARAMETER).toString();
        return new Choice.Instead(new Outcome.Redirect(303, onward, false, List.of(cookie)));
    }

    private static Choice showIf(boolean allowed, Look look) {
        return allowed ? new Choice.Show(look) : FORBIDDEN;
    }
}
