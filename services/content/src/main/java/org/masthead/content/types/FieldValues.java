package org.masthead.content.types;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.Target;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectType;
import org.masthead.platform.text.Suggestions;

/** Checks the values that a user gave against their declarations, and puts them in the form that is stored. */
public final class FieldValues {
    private static final int ADDRESS_LIMIT = 2000;
    private static final int MOST_DIGITS = 30;

    private final UnaryOperator<String> identify;
    private final List<Problem.FieldError> errors = new ArrayList<>();

    private FieldValues(UnaryOperator<String> identify) {
        this.identify = identify;
    }

    /**
     * Empty values are left out of the result.
     *
     * @param identify turns the address of one of our own pages or files into its {@link Target}, and leaves others
     * @throws Problem with every faulty field
     */
    public static JsonNode check(List<Field> fields, JsonNode given, UnaryOperator<String> identify) {
        var check = new FieldValues(identify);
        ObjectNode values = check.record(fields, given, "fields");
        if (!check.errors.isEmpty()) {
            throw Problem.invalid(check.errors);
        }
        return values;
    }

    private ObjectNode record(List<Field> fields, JsonNode given, String parent) {
        ObjectNode values = JsonNodeFactory.instance.objectNode();
        if (!given.isObject()) {
            errors.add(new Problem.FieldError(parent, "Expected an object."));
            return values;
        }
        List<String> names = fields.stream().map(Field::name).toList();
        given.properties().stream()
                .map(Map.Entry::getKey)
                .filter(name -> !names.contains(name))
                .forEach(name -> errors.add(new Problem.FieldError(
                        parent + "." + name, "This type has no such field." + Suggestions.didYouMean(name, names))));
        for (Field field : fields) {
            String path = parent + "." + field.name();
            try {
                JsonNode raw = given.path(field.name());
                JsonNode value = isEmpty(raw) ? raw : value(field, raw, path);
                if (!isEmpty(value)) {
                    values.set(field.name(), value);
                } else if (field.required()) {
                    throw Problem.invalid(path, "This is required.");
                }
            } catch (Problem problem) {
                errors.addAll(problem.errors());
            }
        }
        return values;
    }

    private static boolean isEmpty(JsonNode value) {
        return value.isMissingNode()
                || value.isNull()
                || (value.isTextual() && value.asText().isBlank())
                || (value.isArray() && value.isEmpty());
    }

    private JsonNode value(Field field, JsonNode raw, String path) {
        return switch (field.kind()) {
            case TEXT -> new TextNode(Names.text(path, text(raw, path), field.lengthLimit()));
            case RICH_TEXT -> new TextNode(richText(field, text(raw, path), path));
            case NUMBER -> number(field, raw, path);
            case DATE -> parsed(raw, path, "\\d{4}-\\d\\d-\\d\\d", LocalDate::parse, "a date such as 2030-01-31");
            case TIME -> parsed(raw, path, "\\d\\d:\\d\\d(:00)?", LocalTime::parse, "a time such as 09:30");
            case BOOLEAN -> expect(raw.isBoolean(), raw, path, "true or false");
            case CHOICE -> {
                List<String> choices = requireNonNullElse(field.choices(), List.of());
                yield expect(
                        raw.isTextual() && choices.contains(raw.asText()),
                        raw,
                        path,
                        "one of " + String.join(", ", choices));
            }
            case PAGE -> target(raw, path, "the id or address of a page", Ids.ITEM, Ids.FOLDER, Ids.CATEGORY);
            case LINK -> new TextNode(address(path, text(raw, path), identify));
            case IMAGE, FILE -> target(raw, path, "the id of a file, such as content.asset:7", Ids.ASSET);
            case PARTS -> entries(field, raw, path, (part, at) -> record(field.partFields(), part, at));
            case GROUP -> entries(field, raw, path, (member, at) -> target(member, at, "the id of an item", Ids.ITEM));
        };
    }

    private String richText(Field field, String html, String path) {
        if (html.length() > field.lengthLimit()) {
            throw Problem.invalid(
                    path, "This has " + html.length() + " characters; the limit is " + field.lengthLimit() + ".");
        }
        return RichText.sanitise(html, identify).html().strip();
    }

    private static JsonNode number(Field field, JsonNode raw, String path) {
        expect(raw.isNumber() && Double.isFinite(raw.doubleValue()), raw, path, "a number");
        BigDecimal number = raw.decimalValue().stripTrailingZeros();
        expect(number.toPlainString().length() <= MOST_DIGITS, raw, path, "at most " + MOST_DIGITS + " digits");
        expect(field.min() == null || number.compareTo(field.min()) >= 0, raw, path, "at least " + field.min());
        return expect(field.max() == null || number.compareTo(field.max()) <= 0, raw, path, "at most " + field.max());
    }

    private static JsonNode parsed(
            JsonNode raw, String path, String form, Function<String, Object> parser, String expected) {
        expect(raw.asText().matches(form), raw, path, expected);
        try {
            return new TextNode(parser.apply(raw.asText()).toString());
        } catch (DateTimeParseException e) {
            throw Problem.invalid(path, "Expected " + expected + ".");
        }
    }

    /** One link's target, checked and as it is stored. */
    public static String address(String path, String text, UnaryOperator<String> identify) {
        String address = Names.text(path, text, ADDRESS_LIMIT);
        if (!(address.startsWith("/") || address.contains(":")) || !RichText.isSafeAddress(address)) {
            throw Problem.invalid(path, "Expected an id, a path, or an http, https, mailto or tel address.");
        }
        return identify.apply(address);
    }

    private JsonNode target(JsonNode raw, String path, String expected, ObjectType... types) {
        return Target.parse(identify.apply(text(raw, path).strip()))
                .filter(target -> List.of(types).contains(target.type()))
                .map(target -> new TextNode(target.toString()))
                .orElseThrow(() -> Problem.invalid(path, "Expected " + expected + "."));
    }

    private static JsonNode entries(
            Field field, JsonNode raw, String path, BiFunction<JsonNode, String, JsonNode> entry) {
        int most =
                field.max() == null ? Field.ENTRY_LIMIT : Math.min(field.max().intValue(), Field.ENTRY_LIMIT);
        expect(raw.isArray() && raw.size() <= most, raw, path, "a list of at most " + most);
        expect(
                field.min() == null || raw.size() >= field.min().intValue(),
                raw,
                path,
                "a list of at least " + field.min());
        ArrayNode entries = JsonNodeFactory.instance.arrayNode();
        for (int i = 0; i < raw.size(); i++) {
            entries.add(entry.apply(raw.get(i), path + "[" + i + "]"));
        }
        return entries;
    }

    private static String text(JsonNode raw, String path) {
        return expect(raw.isTextual(), raw, path, "text").asText();
    }

    private static JsonNode expect(boolean satisfied, JsonNode value, String path, String expected) {
        if (!satisfied) {
            throw Problem.invalid(path, "Expected " + expected + ".");
        }
        return value;
    }
}
