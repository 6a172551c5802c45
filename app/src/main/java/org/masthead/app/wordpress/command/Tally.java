package org.masthead.app.wordpress.command;

import java.util.EnumMap;
import java.util.Map;
import org.masthead.app.wordpress.ItemReport.Fate;

/** How many items met each fate. */
final class Tally {
    private final Map<Fate, Integer> counts = new EnumMap<>(Fate.class);

    void add(Fate fate) {
        counts.merge(fate, 1, Integer::sum);
    }

    int of(Fate fate) {
        return counts.getOrDefault(fate, 0);
    }

    int failed() {
        return of(Fate.FAILED);
    }
}
