package org.masthead.content.themes;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line of a theme's history.
 *
 * @param number 1, 2, 3 for each theme
 * @param restores for a rollback, the number of the publication that first brought these files
 */
record Publication(int number, String digest, @Nullable Integer restores, String by, Instant at) {
    /** The publication that first brought these files. */
    int origin() {
        return restores == null ? number : restores;
    }
}
