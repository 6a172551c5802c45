package org.masthead.content.core;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** From one instant up to, but not including, another; or for ever. */
public record Period(Instant from, @Nullable Instant until) {
    /** Stands for "always" at the start of a period. */
    public static final Instant DAWN = Instant.parse("0001-01-01T00:00:00Z");

    /** An instant at which everything that has no end holds, and nothing that has one. */
    public static final Instant DUSK = Instant.parse("9999-12-31T23:59:59Z");

    public boolean holds(Instant instant) {
        return !instant.isBefore(from) && (until == null || instant.isBefore(until));
    }

    public boolean isEmpty() {
        return from.equals(until);
    }

    public boolean contains(Period other) {
        return holds(other.from) && !other.end().isAfter(end());
    }

    /** The part from that instant on, if there is any. */
    public Optional<Period> since(Instant instant) {
        return isEmpty() || !end().isAfter(instant)
                ? Optional.empty()
                : Optional.of(new Period(from.isAfter(instant) ? from : instant, until));
    }

    /** The same times as the fewest periods, in order. */
    public static List<Period> merge(Collection<Period> periods) {
        var merged = new ArrayList<Period>();
        periods.stream().sorted(Comparator.comparing(Period::from)).forEach(period -> {
            if (merged.isEmpty() || period.from.isAfter(merged.getLast().end())) {
                merged.add(period);
            } else if (period.end().isAfter(merged.getLast().end())) {
                merged.add(new Period(merged.removeLast().from, period.until));
            }
        });
        return merged;
    }

    private Instant end() {
        return until == null ? Instant.MAX : until;
    }
}
