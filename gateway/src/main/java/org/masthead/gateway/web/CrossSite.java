package org.masthead.gateway.web;

import org.masthead.gateway.sites.Directory;
import org.masthead.platform.identity.SignInCookie;
import org.masthead.platform.sites.Site;

/**
 * Stops request forgery. Browsers say where a request comes from, in headers that a page cannot set, so forms need no
 * token and pages that hold one can be cached.
 */
final class CrossSite {
    private CrossSite() {}

    /** Whether another origin is making this browser change something as its user, or sign in as somebody else. */
    static boolean isForged(Exchange exchange) {
        if (Exchange.isRead(exchange.request()) || exchange.token().isPresent()) {
            return false;
        }
        boolean atStake = exchange.cookie(SignInCookie.SESSION).isPresent()
                || (exchange.path() + "/").startsWith(Directory.LOGIN.path());
        return atStake && isForeign(exchange);
    }

    private static boolean isForeign(Exchange exchange) {
        String relation = exchange.request().getHeader("Sec-Fetch-Site");
        if (relation != null) {
            return !relation.equals("same-origin") && !relation.equals("none");
        }
        // Over plain HTTP browsers send only this one. A client that sends neither is no browser.
        String origin = exchange.request().getHeader("Origin");
        Site site = exchange.site();
        return origin != null
                && (site == null || !origin.equals(exchange.origin(site).toString()))
                && !origin.equalsIgnoreCase("http://" + exchange.request().getHeader("Host"));
    }
}
