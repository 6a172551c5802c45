package org.masthead.content.centre.releases;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Reach;
import org.masthead.content.centre.Standing;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.Whereto;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Names;
import org.masthead.content.publishing.Status;
import org.masthead.content.releases.Release;
import org.masthead.content.releases.Releases;
import org.masthead.content.releases.SaveRelease;
import org.masthead.platform.db.Sql;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** The releases that the user may see, newest first, and the form that begins one. */
public final class ReleasesScreen {
    static final Words TITLE = Words.of("Releases", "Pakete");
    static final Parameter<String> NAME =
            Parameters.text("title", Parts.TITLE, Names.MAX_TITLE).required();

    record Line(
            long id,
            String title,
            Release.State state,
            long pages,
            @Nullable ZonedDateTime at) {}

    private static final Table<Line> TABLE = new Table<>(
            "releases",
            TITLE,
            List.of(
                    Table.Column.of(
                            Parts.TITLE,
                            Ui.<Line>link(
                                    Text.from(Line::title),
                                    state ->
                                            Whereto.release(state, state.model().id(), ""))),
                    Table.Column.of(
                            Parts.STATUS, Ui.<Line>badge(line -> tone(line.state()), line -> words(line.state()))),
                    Table.Column.of(Words.of("Entries", "Einträge"), Ui.<Line>text(Text.from(Line::pages))),
                    Table.Column.of(Words.of("Goes live", "Geht online"), Ui.time(Line::at))),
            Ui.empty(
                    Words.of("No releases yet", "Noch keine Pakete"),
                    Ui.paragraph(
                            Words.of(
                                    "A release puts many changes on the site at one instant, is approved as a whole, and can be rolled back in one step.",
                                    "Ein Paket bringt viele Änderungen im selben Augenblick online, wird als Ganzes freigegeben und lässt sich in einem Schritt zurücknehmen."))));

    private static final Screen<Editing> SCREEN = Screen.of(
            Centre.APPLICATION,
            "releases",
            TITLE,
            new Paginator<Editing, Line>(
                    "releases", 25, (state, offset, limit) -> lines(state.model(), false, offset, limit), TABLE),
            Ui.<Editing>when(
                    editing -> editing.rights().anywhere(Role.EDIT),
                    Ui.panel(
                            Words.of("New release", "Neues Paket"),
                            Form.<Editing>of(
                                            "release",
                                            Fields.field(NAME),
                                            Fields.button(
                                                    "create",
                                                    Words.of("Create release", "Paket anlegen"),
                                                    Ui.Tone.PRIMARY))
                                    .on("create", (state, data) -> {
                                        Release release = new SaveRelease(state.model())
                                                .create(new SaveRelease.Body(data.get(NAME), null, List.of()));
                                        return Outcome.go(Whereto.release(state, release.id(), ""));
                                    }))));

    private ReleasesScreen() {}

    public static PageReply serve(Visitor visitor) {
        return SCREEN.serve(visitor.interaction(), visitor.editing());
    }

    /** @param changeable only those that are not published, and whose every item the user may edit */
    static Paginator.Rows<Line> lines(Editing editing, boolean changeable, long offset, int limit) {
        List<Row> rows = editing.sql()
                .rows(
                        """
                        select *, count(*) over () as total, (select count(*) from release_entry where release_id = id) as pages
                        from release where (not $2 or starts is null) and not exists (
                            select from release_entry join variant on variant.id = variant_id join node on node.id = item_id
                            where release_id = release.id and not %s)
                        order by id desc offset $3 limit $4
                        """.formatted(Reach.evenInTheBin("$1")),
                        Reach.tops(editing, changeable ? Role.EDIT : Role.PREVIEW),
                        changeable,
                        offset,
                        (long) limit);
        ZoneId zone = new Releases(editing).zone(List.of());
        return Parts.page(rows, row -> {
            Instant starts = Sql.optionalInstant(row, "starts");
            Instant at = starts == null ? Sql.optionalInstant(row, "planned") : starts;
            return new Line(
                    row.getLong("id"),
                    row.getString("title"),
                    Release.State.of(starts, Sql.optionalInstant(row, "rolled_back_at"), editing.now()),
                    row.getLong("pages"),
                    at == null ? null : at.atZone(zone));
        });
    }

    static Words words(Release.State state) {
        return switch (state) {
            case DRAFT -> Standing.words(Status.DRAFT);
            case SCHEDULED -> Standing.words(Status.PENDING);
            case LIVE -> Standing.words(Status.LIVE);
            case ROLLED_BACK -> Words.of("Rolled back", "Zurückgenommen");
        };
    }

    static Ui.Tone tone(Release.State state) {
        return switch (state) {
            case DRAFT -> Ui.Tone.NEUTRAL;
            case SCHEDULED -> Ui.Tone.PRIMARY;
            case LIVE -> Ui.Tone.GOOD;
            case ROLLED_BACK -> Ui.Tone.WARNING;
        };
    }
}
