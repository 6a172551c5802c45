package org.masthead.content.centre.publishing;

import io.vertx.sqlclient.Row;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.Differences;
import org.masthead.content.centre.ItemFrame;
import org.masthead.content.centre.OpenItem;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Standing;
import org.masthead.content.centre.Visitor;
import org.masthead.content.core.Ids;
import org.masthead.content.items.Comparison;
import org.masthead.content.items.Revision;
import org.masthead.content.items.Revisions;
import org.masthead.content.items.SaveItem;
import org.masthead.content.publishing.Status;
import org.masthead.platform.db.Sql;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Filter;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** An item's revisions in one language: any two compared word by word, and any one restored. */
public final class HistoryScreen {
    private static final Notice RESTORED =
            new Notice("That revision is the draft again.", "Diese Revision ist wieder der Entwurf.");
    private static final Parameter<Long> OLDER =
            Parameters.integer("older", Words.of("From revision", "Von Revision"), 1, Integer.MAX_VALUE);
    private static final Parameter<Long> NEWER =
            Parameters.integer("newer", Words.of("To revision", "Bis Revision"), 1, Integer.MAX_VALUE);

    /** @param before the revision listed before it, or 0 */
    private record Line(
            OpenItem item, long id, int number, int before, String author, ZonedDateTime saved, boolean published) {}

    private static final Component<Line> LINE = Ui.<Line>group(
            "lines",
            Ui.<Line>group(
                    "row",
                    Ui.<Line>link(
                            line -> Words.of("Revision %s", "Revision %s").with(line.number()),
                            state -> state.here()
                                    .with(
                                            OLDER.name(),
                                            String.valueOf(
                                                    Math.max(1, state.model().before())))
                                    .with(
                                            NEWER.name(),
                                            String.valueOf(state.model().number()))),
                    Ui.<Line>when(
                            line -> line.id() == line.item().draft().id(),
                            Ui.badge(_ -> Ui.Tone.NEUTRAL, Standing.words(Status.DRAFT))),
                    Ui.<Line>when(
                            Line::published, Ui.badge(_ -> Ui.Tone.GOOD, Words.of("Published", "Veröffentlicht")))),
            Ui.<Line>group("row", Parts.<Line>quiet(Text.from(Line::author)), Ui.<Line>time(Line::saved)));

    private record Pair(OpenItem item, Revision older, Revision newer) {}

    private static final Component<Pair> PAIR = Ui.<Pair>panel(
            pair -> Words.of("From revision %s to %s", "Von Revision %s zu %s")
                    .with(pair.older().number(), pair.newer().number()),
            new Filter<>(
                    "compare", Words.of("Compare", "Vergleichen"), Ui.stack(Fields.field(OLDER), Fields.field(NEWER))),
            Ui.<Pair, Comparison>about(
                    pair -> Differences.between(
                            pair.item().editing(), pair.item().node(), pair.older(), pair.newer()),
                    Differences.VIEW),
            Form.<Pair>of(
                            "restore",
                            Ui.<Pair>group(
                                    "actions",
                                    Ui.<Pair, Revision>each(
                                            HistoryScreen::restorable,
                                            Fields.<Revision>button(
                                                    "restore",
                                                    revision -> Words.of(
                                                                    "Restore revision %s",
                                                                    "Revision %s wiederherstellen")
                                                            .with(revision.number()),
                                                    Ui.Tone.NEUTRAL,
                                                    Revision::id))))
                    .on("restore", (state, data) -> {
                        OpenItem item = state.model().item();
                        new SaveItem(item.editing())
                                .restore(
                                        item.node(),
                                        new Revisions(item.editing())
                                                .get(item.node(), Ids.REVISION.id(data.argument())));
                        return Outcome.go(item.url(state, ItemFrame.HISTORY), RESTORED);
                    }));

    private static final Screen<Pair> SCREEN = Screen.of(
            Centre.APPLICATION,
            "item",
            pair -> OpenItem.TITLE.of(pair.item()),
            Ui.about(Pair::item, ItemFrame.at(ItemFrame.HISTORY)),
            Ui.<Pair>group(
                    "history",
                    Ui.<Pair>panel(
                            Words.of("Revisions", "Revisionen"),
                            new Paginator<Pair, Line>(
                                    "revisions",
                                    12,
                                    (state, offset, limit) ->
                                            lines(state.model().item(), offset, limit),
                                    Ui.<List<Line>>group("list", Ui.<List<Line>, Line>each(all -> all, LINE)))),
                    PAIR));

    private HistoryScreen() {}

    public static PageReply serve(Visitor visitor) {
        OpenItem item = OpenItem.of(visitor, Role.PREVIEW);
        Interaction interaction = visitor.interaction();
        long older = Filter.value(interaction, OLDER)
                .orElseGet(() -> (long) lines(item, 0, 1).rows().getFirst().before());
        long newer = Filter.value(interaction, NEWER).orElse((long) item.draft().number());
        return SCREEN.serve(interaction, new Pair(item, numbered(item, older), numbered(item, newer)));
    }

    /** The revision of that number, or the nearest. */
    private static Revision numbered(OpenItem item, long number) {
        return new Revisions(item.editing())
                .get(item.editing()
                        .sql()
                        .one(
                                "select id from revision where variant_id = $1 and number = $2",
                                item.draft().variantId(),
                                Math.clamp(number, 1, item.draft().number()))
                        .getLong("id"));
    }

    private static List<Revision> restorable(Pair pair) {
        return Stream.of(pair.older(), pair.newer())
                .distinct()
                .filter(revision -> pair.item().may(Role.EDIT)
                        && revision.id() != pair.item().draft().id())
                .toList();
    }

    /** Of a run of automatic saves by one person, only the last is listed, and any that was reviewed or published. */
    private static Paginator.Rows<Line> lines(OpenItem item, long offset, int limit) {
        List<Row> rows = item.editing().sql().rows("""
                select *, count(*) over () as total, lag(number, 1, 0) over (order by number) as before from (
                    select id, number, author_name, created_at,
                           exists (select from publication where revision_id = revision.id) as published,
                           exists (select from autosave where revision_id = revision.id)
                               and not exists (select from review where revision_id = revision.id)
                               and lead(author) over newer = author
                               and lead(created_at) over newer < created_at + interval '10 minutes'
                               and lead(exists (select from autosave where revision_id = revision.id)) over newer as passing
                    from revision where variant_id = $1 window newer as (order by number)) every
                where published or passing is not true order by number desc offset $2 limit $3
                """, item.draft().variantId(), offset, (long) limit);
        return Parts.page(
                rows,
                row -> new Line(
                        item,
                        row.getLong("id"),
                        row.getInteger("number"),
                        row.getInteger("before"),
                        row.getString("author_name"),
                        Sql.instant(row, "created_at").atZone(item.zone()),
                        row.getBoolean("published")));
    }
}
