package org.masthead.app.wordpress.plan;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A web address as people write it, which {@link java.net.URI} would often refuse.
 *
 * @param host lower case and without "www."; empty in a relative address
 * @param path as written, with repeated slashes collapsed
 * @param fragment with its "#", or empty
 */
public record OldAddress(String host, String path, String query, String fragment) {
    private static final Pattern PARTS =
            Pattern.compile("(?is)(?:(?:https?:)?//(?:www\\.)?([^/?#]*+))?([^?#]*+)(?:\\?([^#]*+))?(#.*)?");
    private static final Pattern OTHER_SCHEME = Pattern.compile("(?i)(?!https?://)[a-z][a-z0-9+.-]*+:");
    private static final Pattern SLASHES = Pattern.compile("//+");

    /** Jetpack serves a site's images from addresses of this form. */
    private static final Pattern IMAGE_PROXY = Pattern.compile("^(?:https?:)?//i[0-9]\\.wp\\.com/");

    /** Empty for mailto: and the like. */
    public static Optional<OldAddress> parse(String text) {
        Matcher parts = PARTS.matcher(IMAGE_PROXY.matcher(text).replaceFirst("//"));
        if (OTHER_SCHEME.matcher(text).lookingAt() || !parts.matches()) {
            return Optional.empty();
        }
        String host = group(parts, 1).toLowerCase(Locale.ROOT);
        String path = SLASHES.matcher(group(parts, 2)).replaceAll("/");
        return Optional.of(
                new OldAddress(host, path.isEmpty() && !host.isEmpty() ? "/" : path, group(parts, 3), group(parts, 4)));
    }

    private static String group(Matcher parts, int number) {
        return parts.group(number) == null ? "" : parts.group(number);
    }

    /** This address as a browser reads it on the given page. */
    public OldAddress on(OldAddress page) {
        if (!host.isEmpty()) {
            return this;
        }
        String resolved = path.startsWith("/") ? path : page.folder() + path;
        String before;
        do {
            before = resolved;
            resolved = resolved.replaceFirst("(?:/[^/]+)??/\\.\\.(?:/|$)|/\\.(?:/|$)", "/");
        } while (!resolved.equals(before));
        return new OldAddress(page.host(), path.isEmpty() ? page.path() : resolved, query, fragment);
    }

    private String folder() {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    public String decodedPath() {
        return Percent.decode(path);
    }

    /** The same for every spelling of the path: case, encoding and trailing slash do not count. */
    public String key() {
        String key = decodedPath().toLowerCase(Locale.ROOT);
        return key.endsWith("/") ? key.substring(0, key.length() - 1) : key;
    }

    /** The value of the first of these query parameters that is present. */
    public Optional<String> parameter(String... names) {
        for (String name : names) {
            for (String pair : query.split("&")) {
                if (pair.startsWith(name + "=")) {
                    return Optional.of(Percent.decode(pair.substring(name.length() + 1)));
                }
            }
        }
        return Optional.empty();
    }
}
