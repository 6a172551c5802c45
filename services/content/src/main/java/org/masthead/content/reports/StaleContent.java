package org.masthead.content.reports;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Editing;
import org.masthead.content.folders.Node;
import org.masthead.platform.db.Sql;

/** The live pages that are due for review, or that nobody has published afresh for a long time; the oldest first. */
public record StaleContent(Editing editing) {
    public static final long LIMIT = 10_000;

    /** @param reviewDue null unless its lifecycle says that a review is due */
    public record Stale(
            Node page,
            String title,
            String language,
            @Nullable String url,
            ZonedDateTime published,
            @Nullable ZonedDateTime reviewDue,
            String author) {}

    public List<Stale> olderThan(long months) {
        return editing
                .sql()
                .rows(
                        """
                        select node.*, revision.title as live_title, language, starts, author_name, due
                        from publication join node on node.id = item_id join revision on revision.id = revision_id
                            left join lateral (select min(phase.starts) as due from phase
                                               where publication_id = publication.id and effect = 'review' and phase.starts <= $1) review on true
                        where starts <= $1 and (ends is null or ends > $1) and (due is not null or starts < $2)
                        order by due nulls last, starts
                        """,
                        editing.now(),
                        editing.now().atZone(ZoneOffset.UTC).minusMonths(months).toInstant())
                .stream()
                .filter(row -> editing.rights().may(Role.PREVIEW, Node.of(row)))
                .limit(LIMIT)
                .map(this::stale)
                .toList();
    }

    private Stale stale(Row row) {
        Node page = Node.of(row);
        ZoneId zone = editing.zone(page);
        Instant due = Sql.optionalInstant(row, "due");
        return new Stale(
                page,
                row.getString("live_title"),
                row.getString("language"),
                editing.url(page),
                Sql.instant(row, "starts").atZone(zone),
                due == null ? null : due.atZone(zone),
                row.getString("author_name"));
    }
}
