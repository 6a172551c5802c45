package org.masthead.content.administration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.content.centre.Centre;
import org.masthead.content.core.Names;
import org.masthead.content.types.Declaration;
import org.masthead.content.types.Field;
import org.masthead.platform.http.Problem;
import org.masthead.platform.json.Input;
import org.masthead.platform.json.Json;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Outcome;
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

/** The content types, each as its declaration in YAML. */
final class TypeScreens {
    private static final Words TITLE = Words.of("Content types", "Inhaltstypen");
    private static final String EXAMPLE = """
            key: job
            label: Job
            extends: article
            fields:
              - {name: closes, label: Closing date, kind: date, required: true}
            """;
    private static final Parameter<String> YAML = Parameters.text(
                    "declaration", Words.of("Declaration", "Deklaration"), 256 << 10)
            .required()
            .shownAs(Widget.TEXT_AREA.with("rows", "18").with("widget", "code"))
            .hint(
                    "Kinds of field: text, rich-text, number, date, time, boolean, choice, page, link, image, file, parts and group.",
                    "Feldarten: text, rich-text, number, date, time, boolean, choice, page, link, image, file, parts und group.");

    private record Shown(String key, Declaration declaration, List<Field> fields) {}

    private static final Table<Shown> TABLE = Parts.table(
            "types",
            TITLE,
            TITLE,
            Parts.link(Parts.NAME, type -> type.declaration().label(), type -> "/types/" + type.key() + "/"),
            Table.Column.text(
                    Words.of("Description", "Beschreibung"),
                    type -> type.declaration().description()));

    private static final Form<Page<List<Shown>>> CREATE = Form.<Page<List<Shown>>>of(
                    "create", Fields.field(YAML), Parts.submit("add", Parts.ADD))
            .starting((_, data) -> data.set(YAML, EXAMPLE))
            .on("add", (state, data) -> declare(state, state.model(), data, null, ""));

    private static final Screen<Page<List<Shown>>> LIST = Parts.screen(
            TITLE,
            Parts.backToSettings(),
            Ui.<Page<List<Shown>>, List<Shown>>about(Page::value, TABLE),
            Ui.panel(Words.of("New type", "Neuer Typ"), CREATE));

    private static final Table<Field> FIELDS = Parts.table(
            "fields",
            Words.of("Fields, with those that it inherits", "Felder, mit den geerbten"),
            Words.of("It has no fields.", "Er hat keine Felder."),
            Table.Column.text(Parts.NAME, Field::name),
            Table.Column.text(Words.of("Label", "Beschriftung"), Field::label),
            Table.Column.text(Words.of("Kind", "Art"), Field::kind));

    private static final Form<Page<Shown>> CHANGE = Parts.<Shown>form(
                    "change",
                    (type, data) -> data.set(YAML, Json.yaml(type.declaration())),
                    Fields.field(YAML),
                    Parts.submit("save", Parts.SAVE))
            .on(
                    "save",
                    (state, data) -> declare(
                            state, state.model(), data, state.model().value().key(), data.get(Parts.SEEN)));

    private static final Screen<Page<Shown>> ONE = Parts.screen(
            Text.<Page<Shown>>from(page -> page.value().declaration().label()),
            Parts.back(TITLE, "/types/"),
            Ui.panel(Words.of("Change the type", "Typ ändern"), CHANGE),
            Ui.panel(
                    FIELDS.caption(),
                    Ui.<Page<Shown>, List<Field>>about(page -> page.value().fields(), FIELDS)));

    private TypeScreens() {}

    static PageReply list(Office office) {
        return LIST.serve(office.interaction(), Page.list(office, "/types", Shown.class));
    }

    static PageReply one(Office office) {
        return ONE.serve(office.interaction(), Page.read(office, "/types/" + office.key(), Shown.class));
    }

    /** Each fault is shown with its place in the declaration, since the form has but one field. */
    private static Outcome declare(State<?> state, Page<?> page, FormData data, @Nullable String known, String etag) {
        try {
            Declaration declaration = Input.yaml(data.get(YAML).getBytes(UTF_8), Declaration.class);
            String key = known == null ? Names.key("key", declaration.key()) : known;
            page.api().put("/types/" + key, etag, declaration);
            return Outcome.go(state.at("/types/" + key + "/"), Parts.SAVED);
        } catch (Problem problem) {
            if (problem.errors().isEmpty()) {
                throw problem;
            }
            problem.errors()
                    .forEach(error -> data.refuse(
                            null,
                            Words.of("%s: %s", "%s: %s")
                                    .with(error.field(), Centre.PHRASES.translate(error.message()))));
            return new Outcome.Stay();
        }
    }
}
