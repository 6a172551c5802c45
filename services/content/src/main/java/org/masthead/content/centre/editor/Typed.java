package org.masthead.content.centre.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Target;
import org.masthead.content.types.Field;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Json;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Phrasebook;
import org.masthead.platform.kit.State;

/**
 * An item's contents as the editor's form holds them.
 *
 * <p>A field's name in the form is its path in the API, such as {@code fields.images[0].caption}, so that refusals
 * find their field. A list sends its entries' keys under its own name, in their order; so the browser can add, drop
 * and sort entries without renaming anything.
 */
record Typed(String title, String name, JsonNode fields, List<String> categories) {
    static final String TITLE = "title";
    static final String NAME = "name";
    static final String FIELDS = "fields";
    static final String CATEGORIES = "categories";

    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final Pattern NUMBER =
            Pattern.compile("-?(0|[1-9][0-9]{0,40})(\\.[0-9]{1,40})?([eE][-+]?[0-9]{1,2})?");

    static Typed read(FormData data, List<Field> fields) {
        return new Typed(text(data, TITLE), text(data, NAME), record(data, fields, FIELDS), members(data, CATEGORIES));
    }

    static String text(FormData data, String name) {
        return data.raw(name).stream()
                .findFirst()
                .orElse("")
                .replace("\r\n", "\n")
                .strip();
    }

    /** Shows each of a refusal's errors at its field, and gives what a form's action then returns. */
    static Outcome refuse(State<?> state, FormData data, Problem problem) {
        if (problem.status() >= 500 || problem.status() == 401) {
            throw problem;
        }
        Phrasebook phrases = state.interaction().phrasebook();
        if (problem.errors().isEmpty()) {
            data.refuse(null, phrases.translate(problem.detail()));
        }
        problem.errors().forEach(error -> data.refuse(error.field(), phrases.translate(error.message())));
        return new Outcome.Stay();
    }

    List<ObjectId> categoryIds() {
        return categories.stream()
                .map(text -> Target.parse(text)
                        .filter(target -> target.is(Ids.CATEGORY))
                        .orElseThrow(() -> Problem.invalid(CATEGORIES, "There is no " + text + "."))
                        .objectId())
                .toList();
    }

    private static ObjectNode record(FormData data, List<Field> fields, String parent) {
        ObjectNode values = JSON.objectNode();
        for (Field field : fields) {
            value(data, field, parent + "." + field.name()).ifPresent(value -> values.set(field.name(), value));
        }
        return values;
    }

    /** What is not of its kind stays text, for the type's own check to refuse and for the form to show again. */
    private static Optional<? extends JsonNode> value(FormData data, Field field, String path) {
        Optional<String> text = Optional.of(text(data, path)).filter(typed -> !typed.isEmpty());
        return switch (field.kind()) {
            case PARTS ->
                list(keys(data, path)
                        .<JsonNode>map(key -> record(data, field.partFields(), path + "[" + key + "]"))
                        .filter(part -> !part.isEmpty()));
            case GROUP -> list(members(data, path).stream().map(JSON::textNode));
            case BOOLEAN ->
                Optional.of(JSON.booleanNode(text.isPresent())).filter(flag -> flag.asBoolean() || field.required());
            case NUMBER ->
                text.map(typed ->
                        NUMBER.matcher(typed).matches() ? Json.read(typed, JsonNode.class) : JSON.textNode(typed));
            default -> text.map(JSON::textNode);
        };
    }

    private static Optional<ArrayNode> list(Stream<JsonNode> entries) {
        return Optional.of(JSON.arrayNode().addAll(entries.toList())).filter(list -> !list.isEmpty());
    }

    private static List<String> members(FormData data, String path) {
        return keys(data, path)
                .map(key -> text(data, path + "[" + key + "]"))
                .filter(id -> !id.isEmpty())
                .toList();
    }

    /** One more than a list may have, so that too many are refused and not cut off. */
    private static Stream<String> keys(FormData data, String path) {
        return data.raw(path).stream().distinct().limit(Field.ENTRY_LIMIT + 1L);
    }
}
