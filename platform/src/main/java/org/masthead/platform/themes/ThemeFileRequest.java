package org.masthead.platform.themes;

import io.netty.handler.codec.http.QueryStringEncoder;
import java.util.Optional;
import java.util.function.Function;

/**
 * {@code GET} {@link #uri()}: a static file of a theme or, failing that, of its master. The reply is 200 with
 * Content-Type, ETag and, for anything that could run as the site, a sandboxing Content-Security-Policy; or 404.
 * Layouts, settings, texts and XSL are not served. The path {@code doc/} is the theme's manual, one self-contained page.
 *
 * <p>Cache-Control is the gateway's to set: immutable if the public address carries {@link ThemeVersion#version()}.
 *
 * @param path decoded, below the theme's root, such as {@code styles/site.css}
 */
public record ThemeFileRequest(ThemeVersion theme, String path) {
    /** The address on the renderer's internal port. */
    public String uri() {
        var uri = new QueryStringEncoder("/renderer/files");
        uri.addParam("theme", theme.toString());
        uri.addParam("path", path);
        return uri.toString();
    }

    /** Reads the query of {@link #uri()}; throws {@link IllegalArgumentException} if it names no theme. */
    public static ThemeFileRequest from(Function<String, Optional<String>> query) {
        return new ThemeFileRequest(
                ThemeVersion.parse(query.apply("theme").orElse("")),
                query.apply("path").orElse(""));
    }
}
