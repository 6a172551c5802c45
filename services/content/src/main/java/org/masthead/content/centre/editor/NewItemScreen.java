package org.masthead.content.centre.editor;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.Whereto;
import org.masthead.content.centre.browser.OpenFolder;
import org.masthead.content.core.Editing;
import org.masthead.content.items.ItemBody;
import org.masthead.content.items.SaveItem;
import org.masthead.content.types.ContentType;
import org.masthead.content.types.Field;
import org.masthead.platform.http.Problem;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** Begins an item: asks for its type, then for just what that type cannot do without, and opens the editor. */
public final class NewItemScreen {
    private static final List<String> COMMON = List.of("news", "article", "page");
    private static final Parameter<String> LANGUAGE =
            Parameters.choice("written-in", Parts.LANGUAGE).required();

    private record Beginning(OpenFolder folder, ContentType type) {
        List<Field> needed() {
            return type.fields().stream().filter(Field::required).toList();
        }

        List<String> languages() {
            return folder.editing().addresses(folder.section()).site().languages();
        }
    }

    private static final Screen<OpenFolder> TYPES = Screen.of(
            Centre.APPLICATION,
            "types",
            folder -> Words.of("New page in %s", "Neue Seite in %s").with(folder.title()),
            OpenFolder.TRAIL,
            Ui.<OpenFolder>group(
                    "cards",
                    Ui.<OpenFolder, Beginning>each(
                            NewItemScreen::offered,
                            Ui.<Beginning>panel(
                                    Parts.NOTHING,
                                    Ui.<Beginning>link(
                                            beginning ->
                                                    Parts.label(beginning.type().label()),
                                            state -> Whereto.node(
                                                    state,
                                                    state.model().folder().node(),
                                                    "new/"
                                                            + state.model()
                                                                    .type()
                                                                    .key() + "/")),
                                    Ui.<Beginning>paragraph(beginning -> Parts.label(requireNonNullElse(
                                            beginning.type().declaration().description(), "")))))));

    private static final Screen<Beginning> SCREEN = Screen.of(
            Centre.APPLICATION,
            "narrow",
            beginning -> Words.of("New: %s", "Neu: %s")
                    .with(Parts.label(beginning.type().label())),
            Ui.about(Beginning::folder, OpenFolder.TRAIL),
            Ui.panel(
                    Parts.NOTHING,
                    Form.<Beginning>of(
                                    "editor",
                                    (Component<Beginning>) NewItemScreen::controls,
                                    Fields.<Beginning>choice(
                                            LANGUAGE,
                                            beginning -> beginning.languages().stream()
                                                    .map(tag -> new Widget.Option(tag, Parts.languageName(tag)))
                                                    .toList()),
                                    Ui.<Beginning>group(
                                            "actions",
                                            Fields.button(
                                                    "create",
                                                    Words.of("Create draft", "Entwurf anlegen"),
                                                    Ui.Tone.PRIMARY),
                                            Ui.about(Beginning::folder, OpenFolder.CANCEL)))
                            .on("create", NewItemScreen::create)));

    private NewItemScreen() {}

    public static PageReply chooseType(Visitor visitor) {
        return TYPES.serve(visitor.interaction(), OpenFolder.of(visitor, Role.EDIT));
    }

    public static PageReply serve(Visitor visitor) {
        return offered(OpenFolder.of(visitor, Role.EDIT)).stream()
                .filter(beginning ->
                        beginning.type().key().equals(visitor.arguments().get(1)))
                .findFirst()
                .map(beginning -> SCREEN.serve(visitor.interaction(), beginning))
                .orElseGet(PageReply.Refusal::notFound);
    }

    private static List<Beginning> offered(OpenFolder folder) {
        return folder.editing().catalogue().types().all().stream()
                .filter(type -> !type.declaration().incomplete())
                .sorted(Comparator.<ContentType>comparingInt(type -> -COMMON.indexOf(type.key()))
                        .thenComparing(ContentType::label))
                .map(type -> new Beginning(folder, type))
                .toList();
    }

    private static void controls(State<? extends Beginning> state) {
        OpenFolder folder = state.model().folder();
        List<Field> fields = state.model().needed();
        Typed typed = Typed.read(state.form(), fields);
        Controls controls = Controls.of(
                state,
                folder.editing(),
                folder.section(),
                state.model().languages().getFirst(),
                fields,
                typed);

        controls.title(typed.title());
        fields.forEach(field -> controls.field(
                field, Typed.FIELDS + "." + field.name(), typed.fields().path(field.name())));
        controls.name(
                typed.name(),
                Words.of(
                        "Leave it empty to make it from the title. The name “index” makes this the folder's own page.",
                        "Leer lassen, um ihn aus dem Titel zu bilden. Der Name „index“ macht dies zur Seite des Ordners."));
    }

    private static Outcome create(State<? extends Beginning> state, FormData data) {
        OpenFolder folder = state.model().folder();
        Typed typed = Typed.read(data, state.model().needed());
        var body = new ItemBody(
                state.model().type().key(),
                typed.name().isEmpty() ? folder.nameFor(typed.title()) : typed.name(),
                data.get(LANGUAGE),
                typed.title(),
                typed.fields(),
                folder.node().path(),
                null);
        try {
            Editing editing = folder.editing();
            return Outcome.go(Whereto.node(
                    state,
                    editing.attempt(() -> new SaveItem(editing).create(folder.section(), body, null))
                            .item()));
        } catch (Problem problem) {
            return Typed.refuse(state, data, problem);
        }
    }
}
