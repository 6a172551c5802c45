package org.masthead.gateway.web;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import org.jspecify.annotations.Nullable;
import org.masthead.gateway.sites.Directory;
import org.masthead.platform.url.Percent;
import org.masthead.platform.url.Query;

/** The use context, such as {@code print}: a query parameter, or else a cookie that stands for that parameter. */
final class UseContext {
    static final String PARAMETER = "context";
    private static final String COOKIE = "masthead-context";

    private UseContext() {}

    /** The query as applications and the cache see it; null if there is none. */
    static @Nullable String queryOf(HttpServerRequest request) {
        String query = request.query() == null ? null : Directory.escaped(request.query());
        String cookies = request.getHeader(HttpHeaders.COOKIE);
        Cookie cookie = cookies != null && cookies.contains(COOKIE) ? request.getCookie(COOKIE) : null;
        if (cookie == null
                || (query != null && Query.parse(query).first(PARAMETER).isPresent())) {
            return query;
        }
        return (query == null ? "" : query + "&") + PARAMETER + "=" + Percent.encode(cookie.getValue());
    }
}
