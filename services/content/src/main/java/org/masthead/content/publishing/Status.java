package org.masthead.content.publishing;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;

/** Where one language of an item, or one publication, stands. */
public enum Status {
    /** Never published. */
    DRAFT,
    /** It was live once, and has expired, been withdrawn or been replaced. */
    ENDED,
    PENDING,
    LIVE;

    public static Status of(List<Publication> timeline, Instant now) {
        return timeline.stream()
                .filter(entry -> entry.revisionId() != null)
                .map(entry -> entry.period().holds(now) ? LIVE : entry.isCurrent(now) ? PENDING : ENDED)
                .max(Comparator.naturalOrder())
                .orElse(DRAFT);
    }
}
