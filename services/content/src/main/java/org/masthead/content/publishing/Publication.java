package org.masthead.content.publishing;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Period;
import org.masthead.platform.db.Sql;

/**
 * One entry in the timeline of an item's language.
 *
 * @param revisionId null for a withdrawal, which lasts no time and ends the entry before it
 * @param until the end that was asked for
 * @param ends that, or the start of the next entry, whichever is first
 * @param expires the end of the unbroken run of publications that this is part of
 * @param dated what lists sort by
 */
public record Publication(
        long id,
        long variantId,
        String language,
        @Nullable Long revisionId,
        @Nullable String title,
        Instant starts,
        @Nullable Instant until,
        @Nullable Instant ends,
        @Nullable Instant expires,
        Instant dated,
        @Nullable Long releaseId,
        String publisher) {

    static Publication of(Row row) {
        return new Publication(
                row.getLong("id"),
                row.getLong("variant_id"),
                row.getString("language"),
                row.getLong("revision_id"),
                row.getString("title"),
                Sql.instant(row, "starts"),
                Sql.optionalInstant(row, "until"),
                Sql.optionalInstant(row, "ends"),
                Sql.optionalInstant(row, "expires"),
                Sql.instant(row, "dated"),
                row.getLong("release_id"),
                row.getString("publisher"));
    }

    public Period period() {
        return new Period(starts, ends);
    }

    /** Live or pending. */
    public boolean isCurrent(Instant now) {
        return period().since(now).isPresent();
    }

    Publication ending(@Nullable Instant end, @Nullable Instant expiry) {
        return new Publication(
                id, variantId, language, revisionId, title, starts, until, end, expiry, dated, releaseId, publisher);
    }
}
