package org.masthead.platform.kit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.masthead.platform.http.Problem;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.url.Percent;
import org.masthead.platform.url.Query;

/**
 * Takes typed values, and runs an action only when they are valid; otherwise it shows itself again with all that was
 * typed. Its parameters and buttons are the {@link Fields} in its body, so what is not shown cannot be submitted.
 * Each method gives a changed copy.
 *
 * @param name distinct among the forms of a page
 * @param start sets the values of a first display
 * @param check finds faults that lie between fields; it runs once each field is valid in itself
 */
public record Form<M>(
        String name,
        Component<? super M> body,
        BiConsumer<M, FormData> start,
        BiConsumer<M, FormData> check,
        Map<String, Step<M>> steps)
        implements Component<M> {
    private static final String MARK = "form";

    /** May throw {@link Invalid} or a {@link Problem}, which the form then shows. */
    @FunctionalInterface
    public interface Action<M> {
        Outcome run(State<? extends M> state, FormData data);
    }

    /** @param careful false for an action that runs whatever was typed, such as adding a row or cancelling */
    public record Step<M>(Action<M> action, boolean careful) {}

    @SafeVarargs
    public static <M> Form<M> of(String name, Component<? super M>... body) {
        return new Form<>(name, Ui.<M>stack(body), (_, _) -> {}, (_, _) -> {}, Map.of());
    }

    public Form<M> starting(BiConsumer<M, FormData> values) {
        return new Form<>(name, body, values, check, steps);
    }

    public Form<M> checking(BiConsumer<M, FormData> faults) {
        return new Form<>(name, body, start, faults, steps);
    }

    /** What the {@link Fields#button} of that name does. */
    public Form<M> on(String button, Action<M> action) {
        return with(button, new Step<>(action, true));
    }

    public Form<M> onEvenIfInvalid(String button, Action<M> action) {
        return with(button, new Step<>(action, false));
    }

    @Override
    public Optional<Outcome> act(State<? extends M> state) {
        Interaction interaction = state.interaction();
        Submission posted = interaction.submission();
        if (!posted.values().all(MARK).contains(name)) {
            return Optional.empty();
        }
        var data = new FormData(posted.values()::all, posted.uploads());
        interaction.forms().put(name, data);
        OpenForm form = rehearse(state, data);
        String button = posted.values().parameters().stream()
                .map(Query.Parameter::name)
                .filter(form::offers)
                .findFirst()
                .orElse(null);
        if (button == null) {
            data.refuse(
                    null,
                    Words.of(
                            "That can no longer be done here. Check the page and try again.",
                            "Das ist hier nicht mehr möglich. Prüfen Sie die Seite und versuchen Sie es erneut."));
            return Optional.of(new Outcome.Stay());
        }
        String[] pressed = button.substring(Fields.BUTTON_PREFIX.length()).split("~", 2);
        data.argument(Percent.decode(pressed[1]));
        return Optional.of(run(requireNonNull(steps.get(pressed[0]), pressed[0]), state, data));
    }

    @Override
    public void write(State<? extends M> state) {
        FormData data = state.interaction().forms().computeIfAbsent(name, _ -> {
            var first = new FormData(null, Map.of());
            start.accept(state.model(), first);
            return first;
        });

        DataTree tree = state.tree()
                .open("bebop:form")
                .attribute("name", name)
                .attribute("method", "post")
                .attribute("action", state.here());
        int mark = tree.attributeMark();
        writeErrors(state, data);
        tree.open("bebop:pageState")
                .attribute("name", MARK)
                .attribute("value", name)
                .close();
        OpenForm form = state.interaction().inForm(data, () -> body.write(state));
        if (form.takesFiles()) {
            tree.attributeAt(mark, "enctype", "multipart/form-data");
        }
        tree.close();
    }

    static void writeErrors(State<?> state, FormData data) {
        data.formErrors()
                .forEach(error -> state.tree()
                        .open("bebop:formErrors")
                        .attribute("message", state.say(error))
                        .close());
        data.errors()
                .forEach((field, error) -> state.tree()
                        .open("bebop:formErrors")
                        .attribute("id", field)
                        .attribute("message", state.say(error))
                        .close());
    }

    /** Writes the body to nowhere, which makes each field read its value and each button known. */
    private OpenForm rehearse(State<? extends M> state, FormData data) {
        return state.interaction()
                .inForm(
                        data,
                        () -> body.write(new State<M>(state.interaction(), DataTree.page("", ""), state.model())));
    }

    private Outcome run(Step<M> step, State<? extends M> state, FormData data) {
        if (!step.careful()) {
            data.forgetErrors();
        } else if (data.valid()) {
            check.accept(state.model(), data);
        }
        try {
            return data.valid()
                    ? state.interaction().attempt(() -> step.action().run(state, data))
                    : new Outcome.Stay();
        } catch (Invalid invalid) {
            data.refuse(invalid.field(), invalid.words());
        } catch (Problem problem) {
            if (problem.status() >= 500 || problem.status() == 401) {
                throw problem;
            }
            data.refuse(problem, state.interaction().phrasebook());
        }
        return new Outcome.Stay();
    }

    private Form<M> with(String button, Step<M> step) {
        var more = new HashMap<>(steps);
        more.put(button, step);
        return new Form<>(name, body, start, check, Map.copyOf(more));
    }
}
