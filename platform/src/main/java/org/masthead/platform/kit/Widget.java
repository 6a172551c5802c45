package org.masthead.platform.kit;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * How a parameter is shown.
 *
 * @param element of the data tree
 * @param attributes further ones for a theme: {@code type}, {@code autocomplete}, {@code rows}, or a {@code widget} that
 *     a script enhances
 */
public record Widget(String element, Map<String, String> attributes) {
    public static final Widget TEXT_AREA = new Widget("bebop:textarea", Map.of("rows", "4"));
    public static final Widget SELECT = new Widget("bebop:select", Map.of());
    public static final Widget RADIO_BUTTONS = new Widget("bebop:radioGroup", Map.of());
    public static final Widget CHECKBOXES = new Widget("bebop:checkboxGroup", Map.of());
    public static final Widget HIDDEN = input("hidden");

    /** One of the options of a select, or of a group of radio buttons or checkboxes. */
    public record Option(String value, Words label) {}

    public static Widget input(String type) {
        return new Widget("bebop:formWidget", Map.of("type", type));
    }

    public Widget with(String attribute, String value) {
        var more = new TreeMap<>(attributes);
        more.put(attribute, value);
        return new Widget(element, Collections.unmodifiableMap(more));
    }

    boolean is(String type) {
        return type.equals(attributes.get("type"));
    }

    /** The element of each option, if it has options. */
    Optional<String> optionElement() {
        return Optional.ofNullable(Map.of(
                        SELECT.element,
                        "bebop:option",
                        RADIO_BUTTONS.element,
                        "bebop:radio",
                        CHECKBOXES.element,
                        "bebop:checkbox")
                .get(element));
    }
}
