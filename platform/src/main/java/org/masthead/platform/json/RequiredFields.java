package org.masthead.platform.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Problem;

/** Holds input to the nullness that a record declares, before any constructor meets a null. */
final class RequiredFields {
    private static final ClassValue<List<Property>> PROPERTIES = new ClassValue<>() {
        @Override
        protected List<Property> computeValue(Class<?> record) {
            return Stream.of(record.getRecordComponents()).map(Property::of).toList();
        }
    };

    private final List<Problem.FieldError> errors = new ArrayList<>();

    private RequiredFields() {}

    static void check(JsonNode input, Class<?> type) {
        var fields = new RequiredFields();
        fields.visit(input, type, "");
        if (!fields.errors.isEmpty()) {
            throw Problem.invalid(fields.errors);
        }
    }

    private void visit(JsonNode node, Type type, String path) {
        if (node.isNull() || node.isMissingNode()) {
            errors.add(new Problem.FieldError(path, "This is required."));
        } else if (node.isArray() && type instanceof ParameterizedType list) {
            for (int i = 0; i < node.size(); i++) {
                visit(node.get(i), list.getActualTypeArguments()[0], path + "[" + i + "]");
            }
        } else if (node.isObject() && type instanceof Class<?> record && record.isRecord()) {
            for (Property property : PROPERTIES.get(record)) {
                String name = property.name();
                if (!property.optional() || node.hasNonNull(name)) {
                    visit(node.path(name), property.type(), path.isEmpty() ? name : path + "." + name);
                }
            }
        }
    }

    private record Property(String name, Type type, boolean optional) {
        static Property of(RecordComponent component) {
            JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
            return new Property(
                    renamed == null ? component.getName() : renamed.value(),
                    component.getGenericType(),
                    component.getType() == boolean.class
                            || component.getAnnotatedType().isAnnotationPresent(Nullable.class));
        }
    }
}
