package org.masthead.platform.url;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parameters of a URL, decoded and in order. A name may repeat. */
public record Query(List<Parameter> parameters) {
    public static final Query EMPTY = new Query(List.of());

    public record Parameter(String name, String value) {}

    public Query {
        parameters = List.copyOf(parameters);
    }

    /** Reads what follows the question mark. Never fails. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Query parse(String text) {
        var parameters = new ArrayList<Parameter>();
        for (String pair : text.replace('+', ' ').split("&")) {
            if (!pair.isEmpty()) {
                String[] parts = pair.split("=", 2);
                parameters.add(
                        new Parameter(Percent.decode(parts[0]), parts.length > 1 ? Percent.decode(parts[1]) : ""));
            }
        }
        return new Query(parameters);
    }

    public List<String> all(String name) {
        return parameters.stream()
                .filter(parameter -> parameter.name().equals(name))
                .map(Parameter::value)
                .toList();
    }

    public Optional<String> first(String name) {
        return all(name).stream().findFirst();
    }

    /** Replaces every value of that name; with no values, removes it. */
    public Query with(String name, String... values) {
        return new Query(Stream.concat(
                        parameters.stream()
                                .filter(parameter -> !parameter.name().equals(name)),
                        Stream.of(values).map(value -> new Parameter(name, value)))
                .toList());
    }

    @JsonValue
    @Override
    public String toString() {
        return parameters.stream()
                .map(parameter -> Percent.encode(parameter.name()) + "=" + Percent.encode(parameter.value()))
                .collect(Collectors.joining("&"));
    }
}
