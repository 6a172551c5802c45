package org.masthead.content.site;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.masthead.content.core.Period;

/**
 * From when the site is seen. A visitor's is now; a preview's is any instant.
 *
 * @param at decides what is live
 * @param structureAt decides which categories, memberships and file versions hold. For visitors that is the latest
 *     state, whatever the clock of the replica that wrote it said
 * @param overlay a {@code with} clause that stands in for the table of publications, or nothing
 */
public record Viewpoint(Instant at, Instant structureAt, String overlay) {
    public static Viewpoint now(Clock clock) {
        return new Viewpoint(clock.instant().truncatedTo(ChronoUnit.MICROS), Period.DUSK, "");
    }
}
