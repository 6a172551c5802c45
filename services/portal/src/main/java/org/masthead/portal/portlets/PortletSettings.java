package org.masthead.portal.portlets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.masthead.platform.http.Problem;
import org.masthead.platform.json.Json;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Invalid;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Words;
import org.masthead.platform.text.Suggestions;

/** The stored settings of one portlet, read through the parameters that its type declares. */
public record PortletSettings(JsonNode json) {
    /** The value of a setting that is required or has a default. */
    public <T> T get(Parameter<T> setting) {
        return find(setting).orElseThrow(() -> new IllegalStateException(setting.name() + " has no value."));
    }

    public <T> Optional<T> find(Parameter<T> setting) {
        String text = json.path(setting.name()).asText("");
        return text.isBlank()
                ? setting.defaults().stream().findFirst()
                : Optional.of(setting.parse().apply(text));
    }

    /** What was typed into a form that is valid. */
    public static PortletSettings of(PortletType type, FormData data) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        type.settings().forEach(setting -> take(setting, data, json));
        return new PortletSettings(json);
    }

    /** Makes a form show these as they are stored, so that one which its type no longer accepts can be mended. */
    public void fill(FormData data) {
        json.forEachEntry((name, value) -> data.set(Parameters.hidden(name), value.asText()));
    }

    /** @throws Problem 422 with every fault */
    public static PortletSettings check(PortletType type, JsonNode given) {
        if (!given.isObject()) {
            throw Problem.invalid("settings", "Expected an object.");
        }
        var faults = new ArrayList<Problem.FieldError>();
        List<String> names = type.settings().stream().map(Parameter::name).toList();
        given.forEachEntry((name, value) -> {
            if (!names.contains(name)) {
                faults.add(fault(name, "This type has no such setting." + Suggestions.didYouMean(name, names)));
            } else if (value.isContainerNode()) {
                faults.add(fault(name, "Expected text, a number, true or false."));
            }
        });
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        for (Parameter<?> setting : type.settings()) {
            try {
                new PortletSettings(given).copy(setting, json);
            } catch (Invalid invalid) {
                faults.add(fault(setting.name(), String.valueOf(invalid.getMessage())));
            }
        }
        if (!faults.isEmpty()) {
            throw Problem.invalid(faults);
        }
        // Read back, so that it equals what comes from the database.
        return new PortletSettings(Json.read(json.toString(), JsonNode.class));
    }

    private <T> void copy(Parameter<T> setting, ObjectNode into) {
        Optional<T> value = find(setting);
        if (value.filter(Boolean.class::isInstance).isPresent()
                && !json.path(setting.name()).asText("").matches("true|false|")) {
            throw new Invalid(Words.verbatim("Expected true or false."));
        }
        value.ifPresent(parsed -> put(setting, parsed, into));
        // What is stored is parsed again for each page, and tidying may have made it longer than is allowed.
        new PortletSettings(into).find(setting);
        if (setting.mandatory() && into.path(setting.name()).asText("").isBlank()) {
            throw new Invalid(Words.verbatim("This is required."));
        }
    }

    private static <T> void take(Parameter<T> setting, FormData data, ObjectNode into) {
        data.find(setting).ifPresent(value -> put(setting, value, into));
    }

    private static <T> void put(Parameter<T> setting, T value, ObjectNode into) {
        into.set(
                setting.name(),
                Json.tree(
                        value instanceof Number || value instanceof Boolean
                                ? value
                                : setting.print().apply(value)));
    }

    private static Problem.FieldError fault(String setting, String message) {
        return new Problem.FieldError("settings." + setting, message);
    }
}
