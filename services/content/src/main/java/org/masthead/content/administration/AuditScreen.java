package org.masthead.content.administration;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.masthead.content.centre.Centre;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Period;
import org.masthead.platform.db.Sql;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Filter;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** Every change to content, newest first. */
final class AuditScreen {
    private static final Words TITLE = Words.of("Audit log", "Protokoll");
    private static final long COUNTED = 10_000;
    private static final Parameter<String> WHO =
            Parameters.text("who", Words.of("User", "Person"), 200).orElse("");
    private static final Parameter<String> WHAT = Parameters.text(
                    "what", Words.of("Id begins with", "Kennung beginnt mit"), 200)
            .orElse("");
    private static final Parameter<LocalDate> UNTIL = Parameters.date("until", Words.of("Up to", "Bis"));

    private record Line(ZonedDateTime at, String who, String address, String action, ObjectId subject, String detail) {}

    private static final Table<Line> TABLE = Parts.table(
            "audit",
            TITLE,
            Words.of("No change fits that.", "Dazu passt keine Änderung."),
            Table.Column.of(Words.of("When", "Wann"), Ui.<Line>time(Line::at)),
            Table.Column.text(
                    WHO.label(),
                    line -> line.address().isEmpty() ? line.who() : line.who() + " (" + line.address() + ")"),
            Table.Column.of(
                    Words.of("Object", "Objekt"),
                    Ui.<Line>choose(line -> line.subject().type().equals(Ids.ITEM)
                            ? Ui.link(
                                    Words.verbatim(line.subject()),
                                    state -> state.at("/items/" + Parts.number(line.subject()) + "/"))
                            : Ui.text(Words.verbatim(line.subject())))),
            Parts.words(Words.of("Change", "Änderung"), line -> Centre.PHRASES.translate(line.action())),
            Table.Column.text(Words.of("Details", "Einzelheiten"), Line::detail));

    private static final Screen<Office> SCREEN = Parts.screen(
            TITLE,
            Parts.backToSettings(),
            new Filter<Office>(
                    "find", Parts.FILTER, Ui.stack(Fields.field(WHO), Fields.field(WHAT), Fields.field(UNTIL))),
            new Paginator<Office, Line>("audit", 50, AuditScreen::page, TABLE));

    private AuditScreen() {}

    static PageReply serve(Office office) {
        return SCREEN.serve(office.interaction(), office);
    }

    /** Only so many are counted and paged through; the filters reach the rest. */
    private static Paginator.Rows<Line> page(State<? extends Office> state, long offset, int limit) {
        Interaction interaction = state.interaction();
        ZoneId zone = state.model().zone();
        Instant before = Filter.value(interaction, UNTIL)
                .filter(day -> day.getYear() > 0 && day.getYear() < 9999)
                .map(day -> day.plusDays(1).atStartOfDay(zone).toInstant())
                .orElse(Period.DUSK);
        List<Row> rows = state.model()
                .read(editing -> editing.sql()
                        .rows(
                                """
                select *, count(*) over () as total from (
                    select * from audit where strpos(lower(actor_name), lower($1)) > 0 and starts_with(subject, $2) and at < $3
                    order by id desc limit $4) recent
                order by id desc offset $5 limit $6
                """,
                                Filter.value(interaction, WHO).orElse(""),
                                Filter.value(interaction, WHAT).orElse(""),
                                before,
                                COUNTED,
                                offset,
                                (long) limit));
        List<Line> lines = rows.stream()
                .map(row -> new Line(
                        Sql.instant(row, "at").atZone(zone),
                        row.getString("actor_name"),
                        row.getString("address"),
                        row.getString("action"),
                        ObjectId.parse(row.getString("subject")),
                        row.getString("detail")))
                .toList();
        return new Paginator.Rows<>(lines, rows.isEmpty() ? 0 : rows.getFirst().getLong("total"));
    }
}
