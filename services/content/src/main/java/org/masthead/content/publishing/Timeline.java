package org.masthead.content.publishing;

import static java.util.Objects.requireNonNull;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.folders.Node;
import org.masthead.content.items.Revision;
import org.masthead.content.items.Revisions;
import org.masthead.content.lifecycles.Agenda;
import org.masthead.content.lifecycles.Phase;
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
     * Adds a publication, which ends when its phases expire it. History is never rewritten: a start in the past counts
     * as now, and only dates the item for lists.
     */
    public void publish(Revision revision, Instant from, List<Phase> phases, @Nullable Long releaseId) {
        Instant starts = from.isAfter(editing.now()) ? from : editing.now();
        add(revision, starts, dated(revision, from, starts), phases, releaseId);
    }

    /** As {@link #publish}, but an item that has no history here gets the one that it had elsewhere. */
    public void backdate(Revision revision, Instant from, List<Phase> phases) {
        if (before.isEmpty()) {
            add(revision, from, dated(revision, from, from), phases, null);
        } else {
            publish(revision, from, phases, null);
        }
    }

    /** Makes an earlier publication live again from now, with the phases and the end that it had. */
    public void resume(Publication earlier) {
        Revision revision = new Revisions(editing).get(requireNonNull(earlier.revisionId()));
        add(
                revision,
                editing.now(),
                earlier.dated(),
                Phase.of(editing.sql(), item).getOrDefault(earlier.id(), List.of()),
                null);
    }

    /** Ends whatever is live in that language at an instant. What starts later is not affected. */
    public void withdraw(long variantId, String language, Instant at, @Nullable Long releaseId) {
        editing.sql().execute("""
                insert into publication (variant_id, item_id, language, starts, until, ends, dated, release_id, publisher)
                values ($1, $2, $3, $4, $4, $4, $4, $5, $6)
                """, variantId, item.id(), language, at, releaseId, editing.actor());
    }

    /** Removes an entry that has not begun. */
    public void cancel(Publication entry) {
        editing.sql().execute("delete from publication where id = $1", entry.id());
    }

    public void settle(String action, String detail) {
        editing.record(settled(action, detail));
    }

    /** As {@link #settle}, but the caller records the change. */
    public Change settled(String action, String detail) {
        List<Publication> stored = of(editing, item);
        List<Publication> after = Ends.of(stored);
        for (Publication entry : after) {
            if (!stored.contains(entry)) {
                editing.sql()
                        .queue(
                                "update publication set ends = $2, expires = $3 where id = $1",
                                entry.id(),
                                entry.ends(),
                                entry.expires());
            }
        }
        new Agenda(editing, item).rewrite(before, after);
        return new Consequences(editing, item, before, after)
                .of(Change.of(item.objectId(), item.version(), action, detail));
    }

    /** When these phases end a publication, if they do. */
    public static @Nullable Instant end(Instant starts, List<Phase> phases) {
        Instant until = Phase.expiry(phases);
        if (until != null && !until.isAfter(starts)) {
            throw Problem.invalid("until", "The end must be after the start, and in the future.");
        }
        return until;
    }

    private void add(Revision revision, Instant starts, Instant dated, List<Phase> phases, @Nullable Long releaseId) {
        Instant until = end(starts, phases);
        Row row = editing.sql()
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
                        until,
                        dated,
                        releaseId,
                        editing.actor());
        Phase.store(editing.sql(), row.getLong("id"), phases);
    }

    /**
     * Without a date of its own, an item keeps the place in lists that its first publication gave it. Items of one day
     * keep the order in which they were published on it.
     */
    private Instant dated(Revision revision, Instant from, Instant starts) {
        Instant published = before.stream()
                .filter(entry -> entry.revisionId() != null && !entry.starts().isAfter(starts))
                .min(Comparator.comparing(Publication::starts).thenComparingLong(Publication::id))
                .filter(_ -> !from.isBefore(editing.now()))
                .map(Publication::dated)
                .orElse(from);
        return dated(revision.dated(), published);
    }

    /** @param day the item's own date, if it has one */
    public static Instant dated(@Nullable Instant day, Instant published) {
        return day == null || published.truncatedTo(ChronoUnit.DAYS).equals(day) ? published : day;
    }
}
