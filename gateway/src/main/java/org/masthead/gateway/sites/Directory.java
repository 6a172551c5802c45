package org.masthead.gateway.sites;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMap;
import org.masthead.platform.url.Percent;
import org.masthead.platform.url.UrlPaths;

/** One version of the site map, arranged for finding the site and the mount of an address. Immutable. */
public final class Directory {
    public static final String API = "/api/v1/";
    public static final String THEMES = "/themes/";
    public static final Mount LOGIN = new Mount("/login/", Applications.LOGIN, "");

    /** What the old dispatcher put before every address, and existing themes still do. */
    private static final String LEGACY_PREFIX = "/ccm";

    private static final List<Mount> FIXED = Stream.concat(
                    Stream.of("/files/", "/redirect/", "/cms-service/")
                            .map(path -> new Mount(path, Applications.RESOURCES, "")),
                    Stream.of(
                            new Mount("/admin/", Applications.ADMIN, ""),
                            LOGIN,
                            new Mount("/comments/", Applications.FORUM, "comments"),
                            new Mount("/search/", Applications.SEARCH, "")))
            .toList();

    /** The paths that are taken on every site. */
    static final List<String> RESERVED = Stream.concat(
                    Stream.of(API, THEMES, LEGACY_PREFIX + "/"), FIXED.stream().map(Mount::path))
            .toList();

    private final SiteMap map;
    private final Map<String, Site> byHost = new HashMap<>();
    private final @Nullable Site forOtherHosts;

    public Directory(SiteMap map) {
        this.map = map;
        map.sites().forEach(site -> site.hosts().forEach(host -> byHost.put(host, site)));
        this.forOtherHosts = map.sites().stream()
                .filter(site -> site.hosts().isEmpty())
                .findFirst()
                .orElse(null);
    }

    public SiteMap map() {
        return map;
    }

    /** The site that a Host header leads to. */
    public @Nullable Site site(@Nullable String hostHeader) {
        if (hostHeader == null || byHost.isEmpty()) {
            return forOtherHosts;
        }
        int end = hostHeader.lastIndexOf(':');
        end = end < 0 || hostHeader.endsWith("]") ? hostHeader.length() : end;
        end = hostHeader.startsWith(".", end - 1) ? end - 1 : end;
        return byHost.getOrDefault(hostHeader.substring(0, end).toLowerCase(Locale.ROOT), forOtherHosts);
    }

    /**
     * A request's path in canonical spelling, less the context path and the legacy prefix. It is empty for the context
     * path without its slash, and null outside the context path.
     */
    public @Nullable String path(String requested) {
        String path = below(map.contextPath(), UrlPaths.canonical(escaped(requested)));
        return path == null ? null : withoutLegacyPrefix(path);
    }

    public static String withoutLegacyPrefix(String path) {
        String bare = below(LEGACY_PREFIX, path);
        return bare == null ? path : bare;
    }

    /** See {@link Mount#at}. */
    public static Optional<Mount> mount(Site site, String path) {
        return Mount.at(Stream.concat(FIXED.stream(), site.mounts().stream()), path);
    }

    /** Some clients send the bytes of other scripts without escaping them. */
    public static String escaped(String requestTarget) {
        for (int i = 0; i < requestTarget.length(); i++) {
            if (requestTarget.charAt(i) >= 0x80) {
                return Percent.escapeRawBytes(requestTarget);
            }
        }
        return requestTarget;
    }

    private static @Nullable String below(String prefix, String path) {
        boolean inside =
                path.startsWith(prefix) && (path.length() == prefix.length() || path.charAt(prefix.length()) == '/');
        return inside ? path.substring(prefix.length()) : null;
    }
}
