package org.masthead.content.redirects;

import java.util.List;
import org.masthead.content.core.Names;
import org.masthead.platform.http.Problem;
import org.masthead.platform.url.Query;
import org.masthead.platform.url.UrlPaths;

/**
 * What a redirect answers to: a path below its section or category tree, and perhaps one query parameter.
 *
 * @param path as {@link Names#ofUrlPath} gives it
 * @param parameter empty if the query does not matter
 */
public record OldAddress(String path, String parameter, String value) {
    private static final int QUERY_LIMIT = 200;

    /** Reads {@code /old/page/} or {@code /index.php?id=7}, in any percent-encoding. */
    public static OldAddress parse(String field, String text) {
        String[] parts = text.split("#", -1)[0].split("\\?", 2);
        String path = Names.ofUrlPath(parts[0]);
        List<Query.Parameter> query =
                Query.parse(parts.length > 1 ? parts[1] : "").parameters();
        if (!text.startsWith("/") || !Names.fits(path)) {
            throw Problem.invalid(
                    field, "Expected a path that starts with a slash, of at most " + Names.MAX_PATH_BYTES + " bytes.");
        }
        if (query.size() > 1) {
            throw Problem.invalid(
                    field, "An old address can have one query parameter at most: keep the one that names the page.");
        }
        return query.isEmpty()
                ? new OldAddress(path, "", "")
                : new OldAddress(
                        path,
                        Names.text(field, query.getFirst().name(), QUERY_LIMIT),
                        Names.text(field, query.getFirst().value(), QUERY_LIMIT));
    }

    @Override
    public String toString() {
        return UrlPaths.of(Names.split(path), !UrlPaths.hasExtension("/" + path))
                + (parameter.isEmpty() ? "" : "?" + Query.EMPTY.with(parameter, value));
    }
}
