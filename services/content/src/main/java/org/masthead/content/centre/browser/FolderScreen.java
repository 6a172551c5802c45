package org.masthead.content.centre.browser;

import java.util.List;
import java.util.stream.Stream;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Standing;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.Whereto;
import org.masthead.content.centre.releases.AddToRelease;
import org.masthead.content.folders.Node;
import org.masthead.content.publishing.Status;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Filter;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Invalid;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** A folder's contents beside the tree: sorted, filtered, and ticked for an action on several at once. */
public final class FolderScreen {
    private static final Parameter<String> WORDS = Parameters.text(
                    "q", Words.of("Title or name", "Titel oder Name"), 200)
            .shownAs(Widget.input("search"));
    private static final Parameter<String> TYPE = Parameters.choice("type", Words.of("Type", "Typ"));
    private static final Parameter<String> STATUS = Parameters.choice("status", Parts.STATUS);
    private static final Widget.Option ANY = new Widget.Option("", Words.of("Any", "Alle"));
    private static final List<Widget.Option> STATUSES = List.of(
            ANY,
            new Widget.Option("live", Standing.words(Status.LIVE)),
            new Widget.Option("pending", Standing.words(Status.PENDING)),
            new Widget.Option("changed", Words.of("Changed since publishing", "Seit Veröffentlichung geändert")),
            new Widget.Option("unpublished", Words.of("Not published", "Nicht veröffentlicht")));

    private static final Component<Listing.Line> TITLE = state -> {
        Node node = state.model().node();
        Parts.link(
                state,
                node.isFolder() ? "folder" : "page",
                Words.verbatim(state.model().title()),
                Whereto.node(state, node),
                false);
        Parts.quiet(Words.verbatim("/" + node.path())).write(state);
    };

    private static final Table<Listing.Line> TABLE = new Table<>(
            "pages",
            Words.of("Folders and pages", "Ordner und Seiten"),
            List.of(
                    Table.Column.of(
                            Parts.NOTHING,
                            Fields.<Listing.Line, ObjectId>tick(
                                    Selection.NODES,
                                    line -> line.node().objectId(),
                                    line -> Words.of("Select %s", "%s auswählen")
                                            .with(line.title()))),
                    new Table.Column<>(Parts.TITLE, "title", Ui.group("lines", TITLE)),
                    new Table.Column<>(TYPE.label(), "type", Ui.<Listing.Line>text(Listing.Line::type)),
                    Table.Column.of(Parts.STATUS, Ui.each(Listing.Line::standings, Standing.BADGES)),
                    new Table.Column<>(Words.of("Changed", "Geändert"), "changed", Ui.time(Listing.Line::changed))),
            Ui.empty(
                    Words.of("No pages here", "Hier sind keine Seiten"),
                    Ui.paragraph(Words.of(
                            "The folder is empty, or nothing in it matches the filter.",
                            "Der Ordner ist leer, oder nichts darin passt zum Filter."))));

    private static final Form<OpenFolder> CONTENTS = Form.<OpenFolder>of(
                    "contents",
                    new Paginator<OpenFolder, Listing.Line>("pages", Selection.MOST, FolderScreen::lines, TABLE),
                    Ui.<OpenFolder>group(
                            "selection",
                            action("publish", Role.PUBLISH, Parts.PUBLISH),
                            action("release", Role.EDIT, AddToRelease.LABEL),
                            action("move", Role.EDIT, SelectionScreens.MOVE),
                            action("copy", Role.EDIT, SelectionScreens.COPY),
                            action("delete", Role.EDIT, SelectionScreens.DELETE)))
            .on("selection", (state, data) -> {
                if (data.all(Selection.NODES).isEmpty()) {
                    throw new Invalid(Words.of(
                            "Tick at least one page or folder.",
                            "Wählen Sie mindestens eine Seite oder einen Ordner."));
                }
                return Outcome.go(Whereto.selection(state, data.argument(), data.all(Selection.NODES)));
            });

    private static final Screen<OpenFolder> SCREEN = Screen.of(
            Centre.APPLICATION,
            "folder",
            Text.from(OpenFolder::title),
            OpenFolder.TRAIL,
            Ui.<OpenFolder>group(
                    "header",
                    button(Role.ADMINISTER, Words.of("Access", "Zugriff"), Ui.Tone.NEUTRAL, "access/"),
                    Ui.<OpenFolder>when(
                            folder -> folder.node().parentId() != null,
                            button(Role.EDIT, Words.of("Rename", "Umbenennen"), Ui.Tone.NEUTRAL, "rename/")),
                    button(Role.EDIT, FolderForms.NEW, Ui.Tone.NEUTRAL, "new-folder/"),
                    button(Role.EDIT, Words.of("New page", "Neue Seite"), Ui.Tone.PRIMARY, "new/")),
            Ui.<OpenFolder>group(
                    "browser",
                    Ui.<OpenFolder>group(
                            "listing",
                            new Filter<OpenFolder>(
                                    "filter",
                                    Words.of("Filter", "Filtern"),
                                    Ui.<OpenFolder>stack(
                                            Fields.field(WORDS),
                                            Fields.<OpenFolder>choice(TYPE, FolderScreen::types),
                                            Fields.choice(STATUS, _ -> STATUSES))),
                            CONTENTS),
                    Ui.<OpenFolder>group(
                            "folders",
                            (Component<OpenFolder>) FolderTree::write,
                            Ui.<OpenFolder>when(
                                    folder -> folder.editing().rights().anywhere(Role.EDIT),
                                    state -> Parts.link(state, "bin", BinScreen.TITLE, state.at("/bin/"), false)))));

    private FolderScreen() {}

    /** Goes to the first folder that the user may open. */
    public static PageReply first(Visitor visitor) {
        long folder = FolderTree.tops(visitor.editing()).getFirst().id();
        return new PageReply.Redirect(
                302,
                visitor.interaction()
                        .request()
                        .url()
                        .at("/folders/" + folder + "/")
                        .toString(),
                true);
    }

    public static PageReply serve(Visitor visitor) {
        return SCREEN.serve(visitor.interaction(), OpenFolder.of(visitor, Role.PREVIEW));
    }

    private static Paginator.Rows<Listing.Line> lines(State<? extends OpenFolder> state, long offset, int limit) {
        Interaction interaction = state.interaction();
        return new Listing(
                        state.model(),
                        Filter.value(interaction, WORDS),
                        Filter.value(interaction, TYPE),
                        Filter.value(interaction, STATUS),
                        TABLE.order(state).orElse(Listing.BY_TITLE))
                .fetch(offset, limit);
    }

    private static List<Widget.Option> types(OpenFolder folder) {
        return Stream.concat(
                        Stream.of(ANY),
                        folder.editing().catalogue().types().all().stream()
                                .filter(type -> !type.declaration().incomplete())
                                .map(type -> new Widget.Option(type.key(), Parts.label(type.label()))))
                .toList();
    }

    /** A role may have been granted on a subfolder alone; the next screen checks each node. */
    private static Component<OpenFolder> action(String name, Role role, Words label) {
        return Ui.when(
                folder -> folder.editing()
                        .rights()
                        .somewhereIn(role, folder.node().sectionId()),
                Fields.button("selection", label, name.equals("delete") ? Ui.Tone.DANGER : Ui.Tone.NEUTRAL, _ -> name));
    }

    private static Component<OpenFolder> button(Role role, Words label, Ui.Tone tone, String screen) {
        return Ui.when(
                folder -> folder.may(role),
                Ui.<OpenFolder>linkButton(
                        label, tone, state -> Whereto.node(state, state.model().node(), screen)));
    }
}
