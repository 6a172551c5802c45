package org.masthead.platform.forum;

import io.vertx.core.Future;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.url.Query;

/**
 * The newest messages that everybody may read on a site, whoever asks.
 *
 * @param tags for the page that shows them to depend on
 */
public record LatestPosts(List<Post> posts, Set<String> tags) {
    public static final String ROUTE = "/latest";
    public static final int LIMIT = 50;

    /**
     * All of it is plain text.
     *
     * @param url leads to the message, from the site's root
     * @param forum its key
     */
    public record Post(
            String subject, String excerpt, String author, Instant sent, String url, String forum, String forumTitle) {}

    /** @param forum a key; null for every forum that the site mounts */
    public static Future<LatestPosts> fetch(
            ServiceClient client, Caller caller, String site, long siteMapVersion, @Nullable String forum, int limit) {
        Query query = Query.EMPTY
                .with("site", site)
                .with("siteMapVersion", Long.toString(siteMapVersion))
                .with("limit", Integer.toString(limit))
                .with("forum", Stream.ofNullable(forum).toArray(String[]::new));
        return client.get(caller, "forum", ROUTE + "?" + query).map(answer -> answer.json(LatestPosts.class));
    }
}
