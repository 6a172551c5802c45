package org.masthead.content.centre.overview;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.masthead.content.access.Role;
import org.masthead.content.centre.ItemFrame;
import org.masthead.content.centre.Reach;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.Whereto;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Period;
import org.masthead.content.folders.Node;
import org.masthead.platform.db.Sql;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.sites.SiteMap;
import org.masthead.platform.url.Url;

/** Something that is timed to happen to a page. */
record Happening(Kind kind, ZonedDateTime at, Node item, String language, String title) {
    enum Kind {
        STARTS(Ui.Tone.GOOD, "Goes live", "Geht online"),
        ENDS(Ui.Tone.DANGER, "Goes offline", "Geht offline"),
        REVIEW(Ui.Tone.WARNING, "Review due", "Durchsicht fällig");

        private final Ui.Tone tone;
        private final String english;
        private final String german;

        Kind(Ui.Tone tone, String english, String german) {
            this.tone = tone;
            this.english = english;
            this.german = german;
        }

        Ui.Tone tone() {
            return tone;
        }

        Words words() {
            return Words.of(english, german);
        }
    }

    /** Those of the period from $1 to $2 in the folders $3. A version that is only replaced does not go offline. */
    private static final String BETWEEN = """
            from (select 'STARTS' as kind, starts as at, * from publication where starts >= $1 and starts < $2
                  union all
                  select 'ENDS', ends, * from publication where ends >= $1 and ends < $2 and ends = expires
                  union all
                  select 'REVIEW', phase.starts, publication.* from phase join publication on id = publication_id
                  where effect = 'review' and phase.starts >= $1 and phase.starts < $2
                    and (publication.ends is null or publication.ends > phase.starts)) happening
            join node on node.id = item_id join revision on revision.id = revision_id
            where (ends is null or ends > starts) and\s""" + Reach.condition("$3");

    private static final String COLUMNS = "node.*, kind, at, language, revision.title as shown ";

    static final Component<Happening> LINE = Ui.<Happening>group(
            "lines",
            Ui.<Happening>link(
                    Text.from(Happening::title), state -> state.model().url(state)),
            Ui.<Happening>group(
                    "row",
                    Ui.<Happening>badge(happening -> happening.kind.tone(), happening -> happening.kind.words()),
                    Ui.<Happening>time(Happening::at)));

    /** The first few happenings of one day, and how many it has. */
    record Day(List<Happening> first, long total) {}

    /** Calendars and lists that span sites use the clocks of the site at which the user is. */
    static ZoneId zone(Visitor visitor) {
        SiteMap siteMap = visitor.editing().siteMap();
        return siteMap.site(visitor.interaction().request().site())
                .orElseGet(siteMap.sites()::getFirst)
                .timeZone();
    }

    static Paginator.Rows<Happening> between(Visitor visitor, Instant from, Instant until, long offset, int limit) {
        Editing editing = visitor.editing();
        List<Row> rows = editing.sql()
                .rows(
                        "select count(*) over () as total, " + COLUMNS + BETWEEN
                                + "order by at, node.id offset $4 limit $5",
                        from,
                        until,
                        Reach.tops(editing, Role.PREVIEW),
                        offset,
                        (long) limit);
        return new Paginator.Rows<>(
                all(visitor, rows), rows.isEmpty() ? 0 : rows.getFirst().getLong("total"));
    }

    static Map<LocalDate, Day> byDay(Visitor visitor, LocalDate first, LocalDate last, int perDay) {
        Editing editing = visitor.editing();
        ZoneId zone = zone(visitor);
        // The days' bounds are worked out here, since the database may not know the zone by the same name.
        OffsetDateTime[] bounds = first.datesUntil(last.plusDays(2))
                .map(day -> day.atStartOfDay(zone).toOffsetDateTime())
                .toArray(OffsetDateTime[]::new);
        Map<LocalDate, List<Row>> rows = editing
                .sql()
                .rows(
                        """
                        select * from (
                            select %s, count(*) over day as total, row_number() over (day order by at, node.id) as place
                            %s window day as (partition by width_bucket(at, $4::timestamptz[]))) numbered
                        where place <= $5 order by at, id
                        """.formatted(COLUMNS, BETWEEN),
                        bounds[0].toInstant(),
                        bounds[bounds.length - 1].toInstant(),
                        Reach.tops(editing, Role.PREVIEW),
                        bounds,
                        (long) perDay)
                .stream()
                .collect(Collectors.groupingBy(row -> LocalDate.ofInstant(Sql.instant(row, "at"), zone)));
        var days = new HashMap<LocalDate, Day>();
        rows.forEach((day, own) ->
                days.put(day, new Day(all(visitor, own), own.getFirst().getLong("total"))));
        return days;
    }

    /** Live pages whose review date has passed, the longest overdue first. */
    static List<Happening> overdue(Visitor visitor, int limit) {
        Editing editing = visitor.editing();
        return all(
                visitor,
                editing.sql()
                        .rows(
                                "select " + COLUMNS + BETWEEN
                                        + "and kind = 'REVIEW' and (ends is null or ends > $2) order by at, node.id limit $4",
                                Period.DAWN,
                                editing.now(),
                                Reach.tops(editing, Role.PREVIEW),
                                (long) limit));
    }

    private static List<Happening> all(Visitor visitor, List<Row> rows) {
        ZoneId zone = zone(visitor);
        return rows.stream()
                .map(row -> new Happening(
                        Kind.valueOf(row.getString("kind")),
                        Sql.instant(row, "at").atZone(zone),
                        Node.of(row),
                        row.getString("language"),
                        row.getString("shown")))
                .toList();
    }

    Url url(State<?> state) {
        return Whereto.item(state, item, language, ItemFrame.PUBLISHING);
    }
}
