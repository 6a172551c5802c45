package org.masthead.platform.service;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.json.Json;

/** Fills in each schema that names a Java record as its {@code x-record}, so that it cannot drift from the code. */
final class RecordSchemas {
    private static final String MARK = "x-record";

    private final Map<Class<?>, String> named = new HashMap<>();

    private RecordSchemas() {}

    static void expand(JsonNode schemas) {
        var expander = new RecordSchemas();
        for (var schema : schemas.properties()) {
            if (schema.getValue().has(MARK)) {
                expander.named.put(
                        load(((ObjectNode) schema.getValue()).remove(MARK).asText()), schema.getKey());
            }
        }
        expander.named.forEach((type, name) -> expander.describe(type, (ObjectNode) schemas.get(name)));
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("The API description names a record that is not there: " + name, e);
        }
    }

    private ObjectNode describe(Class<?> record, ObjectNode schema) {
        schema.put("type", "object");
        for (RecordComponent component : record.getRecordComponents()) {
            if (component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
                describe(component.getType(), schema);
                continue;
            }
            JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
            String name = renamed == null ? component.getName() : renamed.value();
            schema.withObjectProperty("properties").set(name, of(component.getGenericType()));
            if (component.getType() != boolean.class
                    && !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                schema.withArrayProperty("required").add(name);
            }
        }
        return schema;
    }

    private ObjectNode of(Type type) {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        if (type instanceof ParameterizedType list && Collection.class.isAssignableFrom((Class<?>) list.getRawType())) {
            return schema.put("type", "array").set("items", of(list.getActualTypeArguments()[0]));
        }
        if (!(type instanceof Class<?> plain) || plain == JsonNode.class) {
            return schema.put("type", "object");
        }
        if (named.containsKey(plain)) {
            return schema.put("$ref", "#/components/schemas/" + named.get(plain));
        }
        if (plain.isEnum()) {
            return schema.put("type", "string").set("enum", Json.tree(plain.getEnumConstants()));
        }
        if (plain.isRecord()
                && Stream.of(plain.getMethods()).noneMatch(method -> method.isAnnotationPresent(JsonValue.class))) {
            return describe(plain, schema);
        }
        return switch (plain.getSimpleName()) {
            case "int", "long", "Integer", "Long" -> schema.put("type", "integer");
            case "double", "BigDecimal" -> schema.put("type", "number");
            case "boolean", "Boolean" -> schema.put("type", "boolean");
            case "Instant" -> schema.put("type", "string").put("format", "date-time");
            default -> schema.put("type", "string");
        };
    }
}
