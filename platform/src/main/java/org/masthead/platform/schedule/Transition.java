package org.masthead.platform.schedule;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.ids.ObjectId;

/**
 * Something that has happened to a publication by the clock. Content offers these at {@link #DUE_ROUTE}, oldest first,
 * until the scheduler has acted on them and said so at {@link #DONE_ROUTE}. An id is never used again.
 *
 * @param url site-relative, or absolute where the site's origin is set; null if no site mounts the section
 * @param restricted whether the page is for some groups only
 * @param phase the name of the lifecycle phase, for the kinds that concern one
 * @param dueAt for a notice, the instant that it warns of
 * @param owners who made the item and who published it
 */
public record Transition(
        long id,
        Kind kind,
        Instant at,
        ObjectId item,
        String section,
        String language,
        String title,
        @Nullable String url,
        boolean restricted,
        @Nullable String phase,
        @Nullable Instant dueAt,
        ZoneId timeZone,
        Set<ObjectId> owners) {
    /** {@code GET} gives a {@link Batch}. */
    public static final String DUE_ROUTE = "/transitions/due";

    /** {@code POST} takes {@link Done}. Repeating it is harmless. */
    public static final String DONE_ROUTE = "/transitions/done";

    public enum Kind {
        /** A version has gone live, whether or not it replaces another. */
        PUBLISHED,
        /** The page has reached the end that it was published with. */
        EXPIRED,
        /** The page has been unpublished, or withdrawn by a release. */
        WITHDRAWN,
        PHASE_BEGAN,
        PHASE_ENDED,
        /** The page will expire at {@code dueAt}. */
        EXPIRY_NOTICE,
        /** The page is to be reviewed at {@code dueAt}. */
        REVIEW_NOTICE
    }

    public record Batch(List<Transition> due) {}

    public record Done(List<Long> ids) {}
}
