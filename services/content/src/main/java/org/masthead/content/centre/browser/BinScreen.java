package org.masthead.content.centre.browser;

import io.vertx.sqlclient.Row;
import java.time.ZonedDateTime;
import java.util.List;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Reach;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.Whereto;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Target;
import org.masthead.content.folders.Bin;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.platform.db.Sql;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** What has been deleted, newest first, to restore or to remove for good. */
public final class BinScreen {
    static final Words TITLE = Words.of("Bin", "Papierkorb");

    private static final Notice RESTORED =
            new Notice("Restored, and not published.", "Wiederhergestellt und nicht veröffentlicht.");
    private static final Notice PURGED = new Notice("Removed for good.", "Endgültig gelöscht.");
    private static final Words PURGE = Words.of("Delete for good", "Endgültig löschen");
    private static final String PURGING = "purge";

    private record Line(Node node, String title, ZonedDateTime deleted, boolean purgeable) {}

    private static final Table<Line> TABLE = new Table<>(
            "bin",
            TITLE,
            List.of(
                    Table.Column.of(
                            Parts.TITLE,
                            Ui.<Line>group(
                                    "lines",
                                    Ui.<Line>text(Text.from(Line::title)),
                                    Parts.<Line>quiet(
                                            Text.from(line -> "/" + line.node().path())))),
                    Table.Column.of(Words.of("Deleted", "Gelöscht"), Ui.time(Line::deleted)),
                    Table.Column.of(
                            Parts.NOTHING,
                            Ui.<Line>stack(
                                    Fields.<Line>button(
                                            "restore",
                                            Words.of("Restore", "Wiederherstellen"),
                                            Ui.Tone.NEUTRAL,
                                            line -> line.node().objectId()),
                                    Ui.<Line>when(
                                            Line::purgeable,
                                            Ui.<Line>linkButton(
                                                    PURGE,
                                                    Ui.Tone.DANGER,
                                                    state -> state.at("/bin/")
                                                            .with(
                                                                    PURGING,
                                                                    state.model()
                                                                            .node()
                                                                            .objectId()
                                                                            .toString())))))),
            Ui.empty(Words.of("The bin is empty", "Der Papierkorb ist leer")));

    private static final Screen<Editing> SCREEN = Screen.of(
            Centre.APPLICATION,
            "bin",
            TITLE,
            Ui.group("trail", Ui.link(Words.of("Pages", "Seiten"), state -> state.at("/pages/"))),
            Form.<Editing>of("bin", new Paginator<Editing, Line>("bin", 50, BinScreen::lines, TABLE))
                    .on("restore", (state, data) -> {
                        var bin = new Bin(state.model());
                        return Outcome.go(
                                Whereto.node(state, bin.restore(bin.entry(ObjectId.parse(data.argument()), Role.EDIT))),
                                RESTORED);
                    }));

    private record Doomed(Bin bin, Node node) {}

    private static final Screen<Doomed> CONFIRM = Screen.of(
            Centre.APPLICATION,
            "narrow",
            PURGE,
            Ui.panel(
                    Parts.NOTHING,
                    Form.<Doomed>of(
                                    "purge",
                                    Ui.<Doomed>notice(
                                            Ui.Tone.WARNING,
                                            doomed -> Words.of(
                                                            "This removes /%s with all its contents and history. It cannot be undone.",
                                                            "Das entfernt /%s mit allen Inhalten und dem Verlauf. Es lässt sich nicht rückgängig machen.")
                                                    .with(doomed.node().path())),
                                    Ui.group(
                                            "actions",
                                            Fields.button("purge", PURGE, Ui.Tone.DANGER),
                                            Ui.linkButton(Parts.CANCEL, Ui.Tone.NEUTRAL, state -> state.at("/bin/"))))
                            .on("purge", (state, _) -> {
                                state.model().bin().purge(state.model().node());
                                return Outcome.go(state.at("/bin/"), PURGED);
                            })));

    private BinScreen() {}

    public static PageReply serve(Visitor visitor) {
        visitor.editing().rights().requireAnywhere(Role.EDIT);
        var bin = new Bin(visitor.editing());
        return visitor.interaction().state(PURGING).stream()
                .flatMap(text -> Target.parse(text).stream())
                .findFirst()
                .map(target -> CONFIRM.serve(
                        visitor.interaction(), new Doomed(bin, bin.entry(target.objectId(), Role.ADMINISTER))))
                .orElseGet(() -> SCREEN.serve(visitor.interaction(), visitor.editing()));
    }

    private static Paginator.Rows<Line> lines(State<? extends Editing> state, long offset, int limit) {
        Editing editing = state.model();
        List<Row> rows = editing.sql()
                .rows(
                        """
                        select *, count(*) over () as total, %s as shown from node where bin_id = id and %s
                        order by changed_at desc, id offset $2 limit $3
                        """.formatted(Nodes.TITLE, Reach.evenInTheBin("$1")),
                        Reach.tops(editing, Role.EDIT),
                        offset,
                        (long) limit);
        return Parts.page(
                rows,
                row -> new Line(
                        Node.of(row),
                        row.getString("shown"),
                        Sql.instant(row, "changed_at").atZone(editing.zone(Node.of(row))),
                        editing.rights().may(Role.ADMINISTER, Node.of(row))));
    }
}
