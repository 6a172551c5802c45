package org.masthead.portal.portlets;

import io.vertx.core.Future;
import java.time.Instant;
import java.util.Map;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.sites.Site;
import org.masthead.portal.feeds.Feeds;

/**
 * What all portlets of one page share. Nothing in it says who is asking, so no portlet can put one visitor's data
 * on a page that others get.
 *
 * @param visit with no query but the choice of language
 */
public record Surroundings(
        ServiceClient client, Feeds feeds, Caller anonymous, Visit visit, Site site, String language, Instant now) {

    /** Asks the content role on behalf of this page. */
    public Future<ServiceClient.Answer> askContent(String target, Visit about) {
        return about.send(client, anonymous, "content", target, Map.of());
    }
}
