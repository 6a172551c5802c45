package org.masthead.platform.json;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.masthead.platform.http.Problem;
import org.masthead.platform.text.Suggestions;
import org.masthead.platform.text.TextFile;

/**
 * Reads a record from what a user sent, strictly. Every fault is a {@link Problem} that names the field: an unknown
 * property, a value of the wrong kind, or a missing component that is not {@code @Nullable}.
 */
public final class Input {
    static final ObjectMapper YAML = new ObjectMapper(YAMLFactory.builder()
            .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES)
            .enable(YAMLGenerator.Feature.ALWAYS_QUOTE_NUMBERS_AS_STRINGS)
            .enable(YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
            .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
            .streamReadConstraints(Json.LIMITS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build());

    private static final Pattern KEY = Pattern.compile("(?m)^[-\\h]*+[\\w-]++:\\h?");

    private Input() {}

    /** JSON in UTF-8, -16 or -32, with or without a byte-order mark. An empty body is an empty object. */
    public static <T> T json(byte[] bytes, Class<T> type) {
        try {
            return bind(Json.MAPPER.readTree(bytes), type);
        } catch (IOException e) {
            throw malformed("JSON", e);
        }
    }

    /** YAML in any encoding that {@link TextFile} reads. */
    public static <T> T yaml(byte[] bytes, Class<T> type) {
        return file(bytes, "", type);
    }

    /** A file that somebody wrote by hand: JSON if its media type says so, and otherwise YAML. */
    public static <T> T file(byte[] bytes, String mediaType, Class<T> type) {
        boolean json = mediaType.contains("json");
        try {
            String text = TextFile.decode(bytes, mediaType);
            return bind(json ? Json.MAPPER.readTree(text) : YAML.readTree(withPlainSpaces(text)), type);
        } catch (IOException e) {
            throw malformed(json ? "JSON" : "YAML", e);
        }
    }

    /** Text copied from a web page has no-break spaces where YAML needs plain ones: before and after its keys. */
    private static String withPlainSpaces(String yaml) {
        return KEY.matcher(yaml).replaceAll(key -> key.group().replace('\u00a0', ' '));
    }

    public static <T> T bind(JsonNode tree, Class<T> type) {
        if (!tree.isObject() && !tree.isMissingNode()) {
            throw Problem.badRequest("The body must be an object with named properties.");
        }
        JsonNode object = tree.isObject() ? tree : JsonNodeFactory.instance.objectNode();
        RequiredFields.check(object, type);
        try {
            return Json.MAPPER
                    .reader()
                    .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .treeToValue(object, type);
        } catch (JsonMappingException e) {
            throw e.getCause() instanceof Problem problem ? problem : Problem.invalid(field(e), explain(e));
        } catch (JacksonException e) {
            throw malformed("JSON", e);
        }
    }

    private static Problem malformed(String format, IOException e) {
        if (e instanceof StreamConstraintsException) {
            return Problem.badRequest(
                    "The " + format + " nests deeper than " + Json.MAX_DEPTH + " levels, or has too long a value.");
        }
        if (e instanceof JacksonException syntax && syntax.getLocation() != null) {
            return Problem.badRequest("The %s is not well-formed at line %d, column %d: %s"
                    .formatted(
                            format,
                            syntax.getLocation().getLineNr(),
                            syntax.getLocation().getColumnNr(),
                            syntax.getOriginalMessage().replaceAll("(?s) ?\\((start marker|bound as).*", "")));
        }
        return Problem.badRequest("The " + format + " cannot be read: " + e.getMessage());
    }

    private static String field(JsonMappingException e) {
        String path = e.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining());
        return path.isEmpty() ? "body" : path.substring(1);
    }

    private static String explain(JsonMappingException e) {
        if (e instanceof UnrecognizedPropertyException unknown) {
            List<String> known =
                    unknown.getKnownPropertyIds().stream().map(String::valueOf).toList();
            return "There is no such property." + Suggestions.didYouMean(unknown.getPropertyName(), known);
        }
        if (e instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return "Expected " + describe(mismatch.getTargetType()) + ".";
        }
        return e.getCause() instanceof IllegalArgumentException cause
                ? String.valueOf(cause.getMessage())
                : "This value cannot be read.";
    }

    private static String describe(Class<?> type) {
        if (type.isEnum()) {
            return "one of " + Arrays.toString(type.getEnumConstants()).toLowerCase(Locale.ROOT);
        }
        if (Collection.class.isAssignableFrom(type)) {
            return "a list";
        }
        return switch (type.getSimpleName()) {
            case "String" -> "text";
            case "int", "long", "Integer", "Long" -> "a whole number";
            case "boolean", "Boolean" -> "true or false";
            case "Instant" -> "an instant such as 2030-01-31T09:00:00Z";
            case "Duration", "Period" -> "a length of time such as P30D";
            case "ZoneId" -> "a time zone such as Europe/London";
            case "ObjectId" -> "an id such as content.item:42";
            default -> "an object";
        };
    }
}
