package org.masthead.content.centre.browser;

import static java.util.Objects.requireNonNull;

import org.masthead.content.access.Role;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.Whereto;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Names;
import org.masthead.content.folders.FolderRoutes;
import org.masthead.content.folders.Move;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.folders.Places;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** Makes a folder, and renames one. */
public final class FolderForms {
    static final Words NEW = Words.of("New folder", "Neuer Ordner");

    private static final Parameter<String> TITLE =
            Parameters.text("title", Parts.TITLE, Names.MAX_TITLE).required();
    private static final Parameter<String> NAME =
            Parameters.text("name", Words.of("Name in the address", "Name in der Adresse"), Names.MAX_NAME);
    private static final Parameter<String> NEW_NAME =
            NAME.hint("Leave it empty to make it from the title.", "Leer lassen, um ihn aus dem Titel zu bilden.");
    private static final Parameter<String> OTHER_NAME =
            NAME.required().hint("Old addresses will lead to the new ones.", "Alte Adressen führen dann zu den neuen.");

    private static final Screen<OpenFolder> CREATE = screen(
            folder -> Words.of("New folder in %s", "Neuer Ordner in %s").with(folder.title()),
            form(NEW_NAME, Words.of("Create folder", "Ordner anlegen")).on("save", FolderForms::create));

    private static final Screen<OpenFolder> RENAME = screen(
            folder -> Words.of("Rename %s", "%s umbenennen").with(folder.title()),
            form(OTHER_NAME, Parts.SAVE)
                    .starting((folder, data) -> data.set(TITLE, folder.title())
                            .set(OTHER_NAME, folder.node().name()))
                    .on("save", FolderForms::rename));

    private FolderForms() {}

    public static PageReply create(Visitor visitor) {
        return CREATE.serve(visitor.interaction(), OpenFolder.of(visitor, Role.EDIT));
    }

    private static Outcome create(State<? extends OpenFolder> state, FormData data) {
        OpenFolder parent = state.model();
        String title = Names.title("title", data.get(TITLE));
        String name = Names.name("name", data.find(NEW_NAME).orElseGet(() -> parent.nameFor(title)));
        return Outcome.go(Whereto.node(
                state, new Places(parent.editing(), parent.section()).newFolder(parent.node(), name, title)));
    }

    public static PageReply rename(Visitor visitor) {
        OpenFolder folder = OpenFolder.of(visitor, Role.EDIT);
        return folder.node().parentId() == null
                ? PageReply.Refusal.notFound()
                : RENAME.serve(visitor.interaction(), folder);
    }

    private static Outcome rename(State<? extends OpenFolder> state, FormData data) {
        Editing editing = state.model().editing();
        Node folder = state.model().node();
        Node parent = new Nodes(editing).get(requireNonNull(folder.parentId()));
        Node moved = new Move(editing).to(folder, parent, Names.name("name", data.get(OTHER_NAME)));
        FolderRoutes.retitle(editing, moved, Names.title("title", data.get(TITLE)));
        return Outcome.go(Whereto.node(state, folder), Parts.SAVED);
    }

    private static Form<OpenFolder> form(Parameter<String> name, Words save) {
        return Form.<OpenFolder>of(
                "folder",
                Fields.field(TITLE),
                Fields.field(name),
                Ui.<OpenFolder>group("actions", Fields.button("save", save, Ui.Tone.PRIMARY), OpenFolder.CANCEL));
    }

    private static Screen<OpenFolder> screen(Text<OpenFolder> title, Form<OpenFolder> form) {
        return Screen.of(Centre.APPLICATION, "narrow", title, OpenFolder.TRAIL, Ui.panel(Parts.NOTHING, form));
    }
}
