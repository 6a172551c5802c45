package org.masthead.content.centre.browser;

import java.util.List;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Reach;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.Whereto;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.folders.Bin;
import org.masthead.content.folders.Move;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.items.CopyItem;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** Moves, copies or deletes a selection: all of it, or none. */
public final class SelectionScreens {
    public static final Words MOVE = Words.of("Move", "Verschieben");
    public static final Words COPY = Words.of("Copy", "Kopieren");
    public static final Words DELETE = Words.of("Delete", "Löschen");

    private static final Notice MOVED =
            new Notice("Moved. Old addresses lead to the new ones.", "Verschoben. Alte Adressen führen zu den neuen.");
    private static final Notice COPIED =
            new Notice("Copied. The copies are drafts.", "Kopiert. Die Kopien sind Entwürfe.");
    private static final Notice DELETED = new Notice("Moved to the bin.", "In den Papierkorb verschoben.");

    private static final Parameter<String> FOLDER = Parameters.choice(
                    "folder", Words.of("To the folder", "In den Ordner"))
            .required();
    private static final Parameter<Boolean> CATEGORIES = Parameters.flag(
            "categories", Words.of("Put the copies in the same categories", "Kopien denselben Kategorien zuordnen"));

    private static final Screen<Selection> MOVING = Selection.screen(
            MOVE,
            Form.<Selection>of(
                            "move",
                            Fields.<Selection>choice(FOLDER, selection -> folders(selection, true)),
                            buttons(MOVE, Ui.Tone.PRIMARY))
                    .starting(SelectionScreens::startWhereTheyAre)
                    .on("confirm", (state, data) -> {
                        Node folder = destination(state.model(), data);
                        state.model()
                                .forEach(
                                        state, node -> new Move(state.model().editing()).to(node, folder, node.name()));
                        return Outcome.go(Whereto.node(state, folder), MOVED);
                    }));

    private static final Screen<Selection> COPYING = Selection.screen(
            COPY,
            Form.<Selection>of(
                            "copy",
                            Fields.<Selection>choice(FOLDER, selection -> folders(selection, false)),
                            Fields.field(CATEGORIES),
                            buttons(COPY, Ui.Tone.PRIMARY))
                    .starting(SelectionScreens::startWhereTheyAre)
                    .on("confirm", (state, data) -> {
                        Node folder = destination(state.model(), data);
                        var request = new CopyItem.Request(folder.path(), null, data.get(CATEGORIES));
                        state.model()
                                .forEach(
                                        state,
                                        item -> new CopyItem(state.model().editing()).of(item, request));
                        return Outcome.go(Whereto.node(state, folder), COPIED);
                    }));

    private static final Screen<Selection> DELETING = Selection.screen(
            DELETE,
            Form.<Selection>of(
                            "delete",
                            Ui.paragraph(
                                    Words.of(
                                            "These go offline at once and move to the bin, folders with all that is in them. From there they can be restored as drafts.",
                                            "Diese gehen sofort offline und kommen in den Papierkorb, Ordner mit ihrem ganzen Inhalt. Von dort lassen sie sich als Entwürfe wiederherstellen.")),
                            buttons(Words.of("Move to the bin", "In den Papierkorb"), Ui.Tone.DANGER))
                    .on("confirm", (state, _) -> {
                        state.model().forEach(state, new Bin(state.model().editing())::delete);
                        return Outcome.go(state.model().back(state), DELETED);
                    }));

    private SelectionScreens() {}

    public static PageReply move(Visitor visitor) {
        return MOVING.serve(visitor.interaction(), Selection.of(visitor, Role.EDIT));
    }

    public static PageReply copy(Visitor visitor) {
        visitor.editing().rights().requireAnywhere(Role.EDIT);
        return Selection.of(visitor, Role.PREVIEW).serveItems(COPYING, visitor.interaction());
    }

    public static PageReply delete(Visitor visitor) {
        return DELETING.serve(visitor.interaction(), Selection.of(visitor, Role.EDIT));
    }

    private static Component<Selection> buttons(Words label, Ui.Tone tone) {
        return Ui.<Selection>group("actions", Fields.button("confirm", label, tone), Selection.CANCEL);
    }

    private static void startWhereTheyAre(Selection selection, FormData data) {
        data.set(FOLDER, String.valueOf(selection.chosen().getFirst().node().parentId()));
    }

    private static Node destination(Selection selection, FormData data) {
        return new Nodes(selection.editing()).folder(Ids.FOLDER.id(data.get(FOLDER)), Role.EDIT);
    }

    /** Where the user may put things. Copies stay in their section, since its files are theirs too. */
    private static List<Widget.Option> folders(Selection selection, boolean anySection) {
        Editing editing = selection.editing();
        return editing
                .sql()
                .rows(
                        "select * from node where type is null and " + Reach.condition("$1")
                                + " order by section_id, path",
                        (Object) Reach.tops(editing, Role.EDIT))
                .stream()
                .map(Node::of)
                .filter(folder -> anySection
                        || selection.chosen().stream()
                                .allMatch(one -> one.node().sectionId() == folder.sectionId()))
                .map(folder -> new Widget.Option(
                        String.valueOf(folder.id()),
                        Words.verbatim(
                                editing.catalogue().section(folder.sectionId()).title() + " /" + folder.path())))
                .toList();
    }
}
