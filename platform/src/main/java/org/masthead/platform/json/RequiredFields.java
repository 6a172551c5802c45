package org.masthead.platform.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Problem;

/** Holds input to the nullness that a record declares, before any constructor meets a null. */
final class RequiredFields {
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
            for (RecordComponent component : record.getRecordComponents()) {
                JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
                String name = renamed == null ? component.getName() : renamed.value();
                boolean optional = component.getType() == boolean.class
                        || component.getAnnotatedType().isAnnotationPresent(Nullable.class);
                if (!optional || node.hasNonNull(name)) {
                    visit(node.path(name), component.getGenericType(), path.isEmpty() ? name : path + "." + name);
                }
            }
        }
    }
}
