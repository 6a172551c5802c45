package org.masthead.content.centre.editor;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Titles;
import org.masthead.content.centre.Whereto;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Target;
import org.masthead.content.sections.Section;
import org.masthead.content.types.Field;
import org.masthead.content.types.FieldKind;
import org.masthead.content.types.Reference;
import org.masthead.platform.json.Json;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.url.Url;

/** Writes the form's controls for a type's fields, under the names that {@link Typed} reads. */
record Controls(State<?> state, Section section, String language, Titles titles) {
    private static final JsonNode NONE = JsonNodeFactory.instance.missingNode();

    static Controls of(
            State<?> state, Editing editing, Section section, String language, List<Field> fields, Typed typed) {
        List<Target> targets = Stream.concat(
                        Reference.in(fields, typed.fields()).stream().map(Reference::target),
                        typed.categories().stream().flatMap(id -> Target.parse(id).stream()))
                .toList();
        return new Controls(state, section, language, Titles.of(editing, targets));
    }

    void title(String value) {
        plain(Typed.TITLE, Parts.TITLE, value)
                .attribute("required", "required")
                .attribute("widget", "title")
                .attribute("lang", language)
                .attribute("dir", "auto")
                .close();
    }

    void name(String value, Words hint) {
        plain(Typed.NAME, Words.of("Name in the address", "Name in der Adresse"), value)
                .attribute("hint", state.say(hint))
                .close();
    }

    void hidden(String name, Object value) {
        state.tree()
                .open("bebop:pageState")
                .attribute("name", name)
                .attribute("value", value)
                .close();
    }

    void categories(List<String> chosen) {
        Words label = Step.CATEGORIES.label();
        Words hint = Words.of(
                "The first gives the page its place in the menu. Categories are the same for all languages, and Save applies them to the site at once.",
                "Die erste bestimmt den Platz im Menü. Kategorien gelten für alle Sprachen, und „Speichern“ überträgt sie sofort auf die Website.");
        open("kit:list", Typed.CATEGORIES, label).attribute("hint", state.say(hint));
        entries(
                Typed.CATEGORIES,
                Json.tree(chosen),
                (path, value) -> picker(
                        open("kit:picker", path, Words.of("Category", "Kategorie")),
                        "categories",
                        null,
                        value.asText()));
    }

    void field(Field field, String path, JsonNode value) {
        String text = value.asText();
        switch (field.kind()) {
            case TEXT -> text(field, path, text);
            case RICH_TEXT ->
                written(open("bebop:textarea", field, path), text)
                        .attribute("widget", "rich-text")
                        .attribute("section", section.key())
                        .attribute("rows", 12)
                        .close();
            case NUMBER ->
                input(field, path, "number", text).attribute("step", "any").close();
            case DATE, TIME -> input(field, path, field.kind().toString(), text).close();
            case BOOLEAN ->
                input(field, path, "checkbox", "true")
                        .attribute("checked", value.asBoolean() ? "checked" : null)
                        .close();
            case CHOICE -> choice(field, path, text);
            case PAGE, LINK, IMAGE, FILE -> picker(open("kit:picker", field, path), field.kind() + "s", null, text);
            case GROUP -> {
                open("kit:list", field, path).attribute("most", field.max());
                entries(
                        path,
                        value,
                        (at, member) ->
                                picker(open("kit:picker", at, Parts.PAGE), "items", field.types(), member.asText()));
            }
            case PARTS -> {
                open("kit:list", field, path).attribute("most", field.max());
                entries(
                        path,
                        value,
                        (at, part) -> field.partFields().stream()
                                .sorted(Comparator.comparing(own -> own.kind() != FieldKind.IMAGE
                                        && own.kind() != FieldKind.FILE
                                        && own.kind() != FieldKind.LINK))
                                .forEach(own -> field(own, at + "." + own.name(), part.path(own.name()))));
            }
        }
    }

    /** Ends with the blank entry that the browser copies. Its key differs at each depth, since lists nest. */
    private void entries(String path, JsonNode values, BiConsumer<String, JsonNode> content) {
        DataTree tree = state.tree();
        for (int i = 0; i < values.size(); i++) {
            tree.open("kit:entry").attribute("key", i);
            content.accept(path + "[" + i + "]", values.get(i));
            tree.close();
        }
        String blank = "_blank" + path.chars().filter(c -> c == '[').count() + "_";
        tree.open("kit:blank").attribute("key", blank);
        content.accept(path + "[" + blank + "]", NONE);
        tree.close().close();
    }

    private void text(Field field, String path, String text) {
        // A one-line control would drop the line breaks of a value that came through the API.
        DataTree tree = field.multiline() || text.contains("\n")
                ? open("bebop:textarea", field, path).attribute("rows", 3)
                : open("bebop:formWidget", field, path).attribute("type", "text");
        written(tree, text).close();
    }

    private DataTree written(DataTree control, String text) {
        return control.attribute("value", text).attribute("lang", language).attribute("dir", "auto");
    }

    private void choice(Field field, String path, String chosen) {
        DataTree tree = open("bebop:select", field, path);
        Stream.of(List.of(""), requireNonNullElse(field.choices(), List.<String>of()), List.of(chosen))
                .flatMap(List::stream)
                .distinct()
                .forEach(option -> tree.open("bebop:option")
                        .attribute("value", option)
                        .attribute("label", option.isEmpty() ? "–" : state.say(Parts.label(option)))
                        .attribute("selected", option.equals(chosen) ? "selected" : null)
                        .close());
        tree.close();
    }

    private void picker(DataTree tree, String kind, @Nullable List<String> types, String value) {
        Url source = state.at("/pick/" + kind + "/")
                .with("section", section.key())
                .with("types", requireNonNullElse(types, List.<String>of()).toArray(String[]::new));
        Optional<Url> image = Target.parse(value)
                .filter(target -> kind.equals("images") && target.is(Ids.ASSET))
                .map(target -> Whereto.thumbnail(state, target.id()));
        tree.attribute("source", source)
                .attribute("value", value)
                .attribute("title", titles.of(value))
                .attribute("image", image.orElse(null))
                .close();
    }

    private DataTree plain(String name, Words label, String value) {
        return open("bebop:formWidget", name, label).attribute("type", "text").attribute("value", value);
    }

    private DataTree input(Field field, String path, String type, String value) {
        return open("bebop:formWidget", field, path).attribute("type", type).attribute("value", value);
    }

    private DataTree open(String element, Field field, String path) {
        return open(element, path, Parts.label(field))
                .attribute("hint", field.help())
                .attribute("required", field.required() ? "required" : null);
    }

    private DataTree open(String element, String name, Words label) {
        return state.tree().open(element).attribute("name", name).attribute("label", state.say(label));
    }
}
