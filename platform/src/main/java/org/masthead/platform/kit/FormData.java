package org.masthead.platform.kit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Problem;

/** One form in one request: what was typed, the values that it gave, and what is wrong with them. */
public final class FormData {
    private final @Nullable Function<String, List<String>> given;
    private final Map<String, List<Upload>> uploads;
    private final Map<String, List<String>> typed = new HashMap<>();
    private final Map<String, List<?>> values = new HashMap<>();
    private final Map<String, Words> errors = new LinkedHashMap<>();
    private final List<Words> formErrors = new ArrayList<>();
    private String argument = "";

    /** @param given null at a first display */
    FormData(@Nullable Function<String, List<String>> given, Map<String, List<Upload>> uploads) {
        this.given = given;
        this.uploads = uploads;
    }

    /** False at a first display. */
    public boolean submitted() {
        return given != null;
    }

    public boolean valid() {
        return errors.isEmpty() && formErrors.isEmpty();
    }

    /** The value of a parameter that is required or has a default. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow(() -> new IllegalStateException(parameter.name() + " has no value."));
    }

    public <T> Optional<T> find(Parameter<T> parameter) {
        return all(parameter).stream().findFirst();
    }

    @SuppressWarnings("unchecked") // Only a parameter's own parser, or set(), stores under its name.
    public <T> List<T> all(Parameter<T> parameter) {
        return (List<T>) values.getOrDefault(parameter.name(), parameter.defaults());
    }

    public List<Upload> uploads(Parameter<String> file) {
        return uploads.getOrDefault(file.name(), List.of());
    }

    /** What was sent under a name, unchecked: for parts of a form whose number varies. */
    public List<String> raw(String name) {
        return given == null ? List.of() : given.apply(name);
    }

    /** What the button that was pressed stands for, such as the id of its row. */
    public String argument() {
        return argument;
    }

    /** Sets what the form shows. */
    public <T> FormData set(Parameter<T> parameter, @Nullable T value) {
        return setAll(parameter, value == null ? List.of() : List.of(value));
    }

    public <T> FormData setAll(Parameter<T> parameter, List<T> all) {
        values.put(parameter.name(), all);
        typed.put(parameter.name(), all.stream().map(parameter.print()).toList());
        return this;
    }

    /** @param field null for the whole form */
    public void refuse(@Nullable String field, Words why) {
        if (field == null) {
            formErrors.add(why);
        } else {
            errors.putIfAbsent(field, why);
        }
    }

    /** Shows each of a problem's errors at the field of that name, or of its last word; the rest are the form's. */
    public void refuse(Problem problem, Phrasebook phrasebook) {
        if (problem.errors().isEmpty()) {
            refuse(null, phrasebook.translate(problem.detail()));
        }
        for (Problem.FieldError error : problem.errors()) {
            String field = Stream.of(error.field(), error.field().replaceAll(".*\\.", ""))
                    .filter(typed::containsKey)
                    .findFirst()
                    .orElse(null);
            refuse(field, phrasebook.translate(error.message()));
        }
    }

    <T> void read(Parameter<T> parameter, Phrasebook phrasebook) {
        if (given == null || typed.containsKey(parameter.name())) {
            return;
        }
        List<String> texts = parameter.widget().is("file")
                ? uploads.getOrDefault(parameter.name(), List.of()).stream()
                        .map(Upload::name)
                        .toList()
                : parameter.typed(given);
        typed.put(parameter.name(), texts);
        try {
            values.put(parameter.name(), parameter.read(texts));
        } catch (Invalid invalid) {
            refuse(parameter.name(), invalid.words());
        } catch (Problem problem) {
            refuse(
                    parameter.name(),
                    phrasebook.translate(
                            problem.errors().isEmpty()
                                    ? problem.detail()
                                    : problem.errors().getFirst().message()));
        }
    }

    <T> List<String> shown(Parameter<T> parameter) {
        return typed.getOrDefault(
                parameter.name(),
                parameter.defaults().stream().map(parameter.print()).toList());
    }

    Map<String, Words> errors() {
        return errors;
    }

    List<Words> formErrors() {
        return formErrors;
    }

    void argument(String value) {
        argument = value;
    }

    void forgetErrors() {
        errors.clear();
        formErrors.clear();
    }
}
