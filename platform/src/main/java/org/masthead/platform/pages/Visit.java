package org.masthead.platform.pages;

import io.vertx.core.Future;
import io.vertx.core.http.HttpMethod;
import java.util.Map;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.json.Json;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.url.Url;

/**
 * What the gateway tells an application about a page request. It goes to {@code /ROLE/page}, with the visitor's method
 * and body, as JSON in {@link #HEADER}; {@code Range} and {@code If-Range} are passed on too. The same header sent to
 * {@code /content/frame} gives the menu and breadcrumbs for another application's page.
 *
 * @param site the key of the site
 * @param url the address asked for, split at the mount. Its host is the visitor's claim, so a page that is shared
 *     must not print it
 * @param acceptLanguage the visitor's {@code Accept-Language}, or empty
 */
public record Visit(String site, long siteMapVersion, Mount mount, Url url, String acceptLanguage) {
    public static final String HEADER = "Masthead-Visit";
    public static final String PAGE_ROUTE = "/page";
    public static final String FRAME_ROUTE = "/frame";

    /** Asks a route of another role for its part in this visit. */
    public Future<ServiceClient.Answer> send(
            ServiceClient client, Caller caller, String role, String target, Map<String, String> headers) {
        return client.exchange(caller, HttpMethod.GET, role, target, request -> {
            request.putHeader(HEADER, Json.header(this)).headers().addAll(headers);
            return request.send().compose(ServiceClient.Answer::of);
        });
    }
}
