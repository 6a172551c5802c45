package org.masthead.gateway.cache;

import org.jspecify.annotations.Nullable;

/**
 * A request, as far as the cache is concerned. The Host header is no part of it: it only ever chooses the site.
 *
 * @param siteMapVersion keeps a page that was built under an older site map from being found under a newer one
 * @param path canonical
 * @param query as it was sent, or null
 * @param credentials it may have a token or a session cookie, good or not
 */
public record Lookup(
        long siteMapVersion,
        String site,
        String path,
        @Nullable String query,
        String acceptLanguage,
        Encoding encoding,
        boolean credentials) {
    /** @param variant see {@link Variation#reduce} */
    record Key(long siteMapVersion, String site, String path, String variant) {}

    Key key(String variant) {
        return new Key(siteMapVersion, site, path, variant);
    }
}
