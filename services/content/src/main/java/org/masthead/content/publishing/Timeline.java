package org.masthead.content.publishing;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Period;
import org.masthead.content.folders.Node;
import org.masthead.content.items.Revision;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;

/**
 * Changes when an item is live. Make the changes, then {@link #settle}, which works out every end again and tells the
 * cache. The item must be locked.
 */
public final class Timeline {
    private final Editing editing;
    private final Node item;
    private final List<Publication> before;

    public Timeline(Editing editing, Node item) {
        this.editing = editing;
        this.item = item;
        this.before = of(editing, item);
    }

    /** All entries of all languages, each language in order of time. Of two that start together, the later made wins. */
    public static List<Publication> of(Editing editing, Node item) {
        return editing.sql().rows("""
                        select publication.*, title from publication left join revision on revision.id = revision_id
                        where item_id = $1 order by publication.variant_id, starts, publication.id
                        """, item.id()).stream().map(Publication::of).toList();
    }

    /** Whether any of these nodes is live or pending. */
    public static boolean anyCurrent(Editing editing, List<Node> nodes) {
        return editing.sql()
                .first(
                        "select from publication where item_id = any($1) and (ends is null or ends > greatest(starts, $2)) limit 1",
                        Sql.longs(nodes.stream().map(Node::id).toList()),
                        editing.now())
                .isPresent();
    }

    /** The entries as they were when this timeline was opened. */
    public List<Publication> entries() {
        return before;
    }

    /**
     * Adds a publication, and gives its id. History is never rewritten: a start in the past counts as now, and only
     * dates the item for lists.
     */
    public long publish(Revision revision, Period period, @Nullable Long releaseId) {
        return add(revision, period, latest(period.from(), editing.now()), releaseId);
    }

    /** As {@link #publish}, but an item that has no history here gets the one that it had elsewhere. */
    public long backdate(Revision revision, Period period) {
        return before.isEmpty() ? add(revision, period, period.from(), null) : publish(revision, period, null);
    }

    /** Ends whatever is live in that language at an instant. What starts later is not affected. */
    public void withdraw(Revision ofLanguage, Instant at, @Nullable Long releaseId) {
        editing.sql()
                .execute("""
                insert into publication (variant_id, item_id, language, starts, until, ends, dated, release_id, publisher)
                values ($1, $2, $3, $4, $4, $4, $4, $5, $6)
                """, ofLanguage.variantId(), item.id(), ofLanguage.language(), at, releaseId, editing.actor());
    }

    /** Removes an entry that has not begun. */
    public void cancel(Publication entry) {
        editing.sql().execute("delete from publication where id = $1", entry.id());
    }

    public void settle(String action, String detail) {
        List<Publication> stored = of(editing, item);
        List<Publication> after = Ends.of(stored);
        for (Publication entry : after) {
            if (!stored.contains(entry)) {
                editing.sql()
                        .execute(
                                "update publication set ends = $2, expires = $3 where id = $1",
                                entry.id(),
                                entry.ends(),
                                entry.expires());
            }
        }
        editing.record(new Consequences(editing, item, before, after)
                .of(Change.of(item.objectId(), item.version(), action, detail)));
    }

    private long add(Revision revision, Period period, Instant starts, @Nullable Long releaseId) {
        if (period.until() != null && !period.until().isAfter(starts)) {
            throw Problem.invalid("until", "The end must be after the start, and in the future.");
        }
        // Without a date of its own, an item keeps the place in lists that its first publication gave it.
        Instant first = before.stream()
                .filter(entry -> entry.revisionId() != null && !entry.starts().isAfter(starts))
                .min(Comparator.comparing(Publication::starts).thenComparing(Publication::id))
                .filter(_ -> !period.from().isBefore(editing.now()))
                .map(Publication::dated)
                .orElse(period.from());
        return editing.sql()
                .one(
                        """
                        insert into publication
                            (variant_id, item_id, language, revision_id, starts, until, ends, expires, dated, release_id, publisher)
                        values ($1, $2, $3, $4, $5, $6, $6, $6, $7, $8, $9) returning id
                        """,
                        revision.variantId(),
                        item.id(),
                        revision.language(),
                        revision.id(),
                        starts,
                        period.until(),
                        dated(revision.dated(), first),
                        releaseId,
                        editing.actor())
                .getLong("id");
    }

    /** Items of one day keep the order in which they were published on it. */
    private static Instant dated(@Nullable Instant day, Instant published) {
        return day == null || published.truncatedTo(ChronoUnit.DAYS).equals(day) ? published : day;
    }

    private static Instant latest(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
