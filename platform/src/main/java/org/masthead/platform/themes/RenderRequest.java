package org.masthead.platform.themes;

import io.netty.handler.codec.http.QueryStringEncoder;
import java.util.Optional;
import java.util.function.Function;

/**
 * {@code POST} {@link #uri()} with a data tree as the XML body. The reply is 200 with HTML in UTF-8, or a problem: 400
 * for an ill-formed tree, 503 when the renderer is full or cannot reach the store, 500 when not even the master theme
 * renders the page. A page that the theme failed on, and that the master rendered instead, has the header
 * {@link #FALLBACK_HEADER}; it should not be cached for long.
 *
 * @param language the negotiated language, such as {@code en}
 * @param contextPath empty, or like {@code /site}; the dispatcher prefix is this plus {@code /ccm}
 * @param debug marks missing texts and adds the diagnostic panel, for previews
 */
public record RenderRequest(ThemeVersion theme, String language, String contextPath, boolean debug) {
    public static final String FALLBACK_HEADER = "Masthead-Theme-Fallback";

    /** The address on the renderer's internal port. */
    public String uri() {
        var uri = new QueryStringEncoder("/renderer/render");
        uri.addParam("theme", theme.toString());
        uri.addParam("language", language);
        uri.addParam("context", contextPath);
        uri.addParam("debug", Boolean.toString(debug));
        return uri.toString();
    }

    /** Reads the query of {@link #uri()}; throws {@link IllegalArgumentException} if it names no theme. */
    public static RenderRequest from(Function<String, Optional<String>> query) {
        return new RenderRequest(
                ThemeVersion.parse(query.apply("theme").orElse("")),
                query.apply("language").orElse("en"),
                query.apply("context").orElse(""),
                Boolean.parseBoolean(query.apply("debug").orElse("")));
    }
}
