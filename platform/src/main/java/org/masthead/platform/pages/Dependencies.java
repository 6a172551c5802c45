package org.masthead.platform.pages;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.json.Json;

/**
 * What a reply was built from, and so exactly when the gateway may reuse it. Sent as JSON in {@link #HEADER}; a reply
 * without that header must not be stored.
 *
 * @param tags an event that names one of these ends the reply's life; they hold visible ASCII alone
 * @param validUntil the next instant at which the page changes by itself
 * @param expires when something on the page stops being public: from then on it may not even stand in for an origin
 *     that is down. Never before {@code validUntil}
 * @param parameters the reply is the same for every query that agrees on all values of these
 * @param languages those that the page was chosen from, the default first. The reply is the same for every request for
 *     which {@link Languages#negotiate} gives the same one; with fewer than two, {@code Accept-Language} does not matter
 * @param personal the reply depends on who asked, and is never shared
 * @param anonymous the reply is for visitors who have not signed in, and is shared among them alone
 */
public record Dependencies(
        Set<String> tags,
        @Nullable Instant validUntil,
        @Nullable Instant expires,
        Set<String> parameters,
        List<String> languages,
        boolean personal,
        boolean anonymous) {
    public static final String HEADER = "Masthead-Dependencies";

    /** Those of another role's answer; empty if it must not be stored. */
    public static Optional<Dependencies> of(ServiceClient.Answer answer) {
        return Optional.ofNullable(answer.headers().get(HEADER)).map(json -> Json.read(json, Dependencies.class));
    }

    /** For a page put together from two replies. Their languages are chosen from this one's, if it has any. */
    public Dependencies and(Dependencies other) {
        return new Dependencies(
                union(tags, other.tags),
                earlier(validUntil, other.validUntil),
                earlier(expires, other.expires),
                union(parameters, other.parameters),
                languages.isEmpty() ? other.languages : languages,
                personal || other.personal,
                anonymous || other.anonymous);
    }

    static @Nullable Instant earlier(@Nullable Instant one, @Nullable Instant other) {
        return one == null || (other != null && other.isBefore(one)) ? other : one;
    }

    private static Set<String> union(Set<String> one, Set<String> other) {
        return Stream.concat(one.stream(), other.stream()).collect(Collectors.toUnmodifiableSet());
    }
}
