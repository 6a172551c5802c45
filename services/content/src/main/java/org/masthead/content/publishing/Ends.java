package org.masthead.content.publishing;

import java.util.ArrayDeque;
import java.util.List;

/** Works out when each entry of a timeline ends. */
final class Ends {
    private Ends() {}

    /** @param entries in the order of {@link Timeline#of} */
    static List<Publication> of(List<Publication> entries) {
        var settled = new ArrayDeque<Publication>();
        for (Publication entry : entries.reversed()) {
            Publication next = settled.peekFirst();
            boolean replaced = next != null
                    && next.variantId() == entry.variantId()
                    && (entry.until() == null || !next.starts().isAfter(entry.until()));
            settled.addFirst(
                    next != null && replaced
                            ? entry.ending(next.starts(), next.expires())
                            : entry.ending(entry.until(), entry.until()));
        }
        return List.copyOf(settled);
    }
}
