package org.masthead.platform.url;

import org.jspecify.annotations.Nullable;

/**
 * An address on this installation. It prints relative to the origin; see {@link #absolute}.
 *
 * @param contextPath where the whole installation lives: empty, or like {@code /web}
 * @param mount where the application lives: {@code /}, or like {@code /topics/}
 * @param path below the mount, with a leading slash; all three paths are kept in {@link UrlPaths#canonical} form
 * @param query null when there is no question mark, which differs from an empty query
 */
public record Url(
        Origin origin,
        String contextPath,
        String mount,
        String path,
        @Nullable Query query) {
    private static final String RETURN_PARAMETER = "return";

    public Url {
        contextPath = UrlPaths.canonical(contextPath + "/");
        contextPath = contextPath.substring(0, contextPath.length() - 1);
        mount = UrlPaths.canonical(mount + "/");
        path = UrlPaths.canonical(path);
    }

    /** The front page of the site. */
    public Url root() {
        return inApplication("/", "/");
    }

    /** Another path in this application, without parameters. */
    public Url at(String otherPath) {
        return inApplication(mount, otherPath);
    }

    /** A path in the application at another mount, without parameters. */
    public Url inApplication(String otherMount, String otherPath) {
        return new Url(origin, contextPath, otherMount, otherPath, null);
    }

    public Url withQuery(@Nullable Query otherQuery) {
        return new Url(origin, contextPath, mount, path, otherQuery);
    }

    /** Replaces one parameter; with no values, removes it. */
    public Url with(String name, String... values) {
        Query changed = parameters().with(name, values);
        return withQuery(changed.equals(Query.EMPTY) ? null : changed);
    }

    public Query parameters() {
        return query == null ? Query.EMPTY : query;
    }

    /** The target, remembering this address for {@link #returnAddress}. */
    public Url excursionTo(Url target) {
        return target.with(RETURN_PARAMETER, toString());
    }

    /** Where an excursion began. Anything that is not on this site gives the front page. */
    public Url returnAddress() {
        String[] parts = parameters().first(RETURN_PARAMETER).orElse("").split("\\?", 2);
        if (!parts[0].startsWith(contextPath + "/") || parts[0].startsWith("//") || parts[0].contains("\\")) {
            return root();
        }
        return inApplication("/", parts[0].substring(contextPath.length()))
                .withQuery(parts.length > 1 ? Query.parse(parts[1]) : null);
    }

    public String absolute() {
        return origin + toString();
    }

    @Override
    public String toString() {
        return contextPath + mount + path.substring(1) + (query == null ? "" : "?" + query);
    }
}
