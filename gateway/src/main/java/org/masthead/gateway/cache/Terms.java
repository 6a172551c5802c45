package org.masthead.gateway.cache;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.pages.Dependencies;

/**
 * For whom and for how long an outcome may be reused. See {@link Dependencies}, which is how origins say it.
 *
 * @param shared false if it is for one visitor alone
 * @param validUntil in epoch milliseconds, as is {@code expires}
 */
public record Terms(boolean shared, List<String> tags, long validUntil, long expires, Variation variation) {
    private static final long NEVER = Long.MAX_VALUE;

    public static final Terms PRIVATE = new Terms(false, List.of(), NEVER, NEVER, Variation.NONE);

    /** The same for everybody, for ever. */
    public static final Terms CONSTANT = new Terms(true, List.of(), NEVER, NEVER, Variation.NONE);

    public static Terms of(Dependencies given) {
        return new Terms(
                !given.personal(),
                given.tags().stream().sorted().toList(),
                Math.min(millis(given.validUntil()), millis(given.expires())),
                millis(given.expires()),
                Variation.of(given.parameters(), given.languages(), given.anonymous()));
    }

    /** For something built from both. */
    public Terms and(Terms other) {
        return new Terms(
                shared && other.shared,
                union(tags, other.tags),
                Math.min(validUntil, other.validUntil),
                Math.min(expires, other.expires),
                variation.and(other.variation));
    }

    public Terms tagged(Collection<String> more) {
        return new Terms(shared, union(tags, more), validUntil, expires, variation);
    }

    /** Out of date by then at the latest. */
    public Terms until(Instant instant) {
        return new Terms(shared, tags, Math.min(validUntil, millis(instant)), expires, variation);
    }

    static <T> List<T> union(Collection<T> some, Collection<T> more) {
        return Stream.concat(some.stream(), more.stream()).distinct().toList();
    }

    private static long millis(@Nullable Instant instant) {
        return instant == null || instant.getEpochSecond() >= NEVER / 1000 ? NEVER : instant.toEpochMilli();
    }
}
