package org.masthead.platform.kit;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.url.Percent;

/** The components that stand inside a {@link Form}, at any depth. The form finds its parameters through them. */
public final class Fields {
    static final String BUTTON_PREFIX = "do.";

    private Fields() {}

    public static <M> Component<M> field(Parameter<?> parameter) {
        return state -> write(state, parameter, List.of());
    }

    /** A value that is not among the options is refused. */
    public static <M> Component<M> choice(
            Parameter<String> parameter, Function<? super M, List<Widget.Option>> options) {
        return state -> write(state, parameter, options.apply(state.model()));
    }

    /** Submits the form for the action of that name. */
    public static <M> Component<M> button(String action, Text<? super M> label, Ui.Tone tone) {
        return button(action, label, tone, _ -> "");
    }

    /** @param argument what the action gets as {@link FormData#argument} */
    public static <M> Component<M> button(
            String action, Text<? super M> label, Ui.Tone tone, Function<? super M, Object> argument) {
        return state -> {
            // Multipart decoders tidy punctuation out of names, so the argument is put beyond their reach.
            String name = BUTTON_PREFIX + action + "~"
                    + Percent.encode(argument.apply(state.model()).toString());
            state.interaction().openForm().offer(name);
            state.tree()
                    .open("bebop:formWidget")
                    .attribute("type", "submit")
                    .attribute("name", name)
                    .attribute("value", state.say(label))
                    .attribute("tone", tone)
                    .close();
        };
    }

    /** A checkbox that adds one value to an array, as in each row of a table. Its label is for screen readers. */
    public static <M, T> Component<M> tick(Parameter<T> array, Function<? super M, T> value, Text<? super M> label) {
        return state -> {
            String text = array.print().apply(value.apply(state.model()));
            state.tree()
                    .open("kit:tick")
                    .attribute("name", array.name())
                    .attribute("value", text)
                    .attribute("label", state.say(label))
                    .attribute(
                            "checked",
                            state.interaction()
                                            .openForm()
                                            .declare(array)
                                            .shown(array)
                                            .contains(text)
                                    ? "checked"
                                    : null)
                    .close();
        };
    }

    private static void write(State<?> state, Parameter<?> parameter, List<Widget.Option> options) {
        FormData data = state.interaction().openForm().declare(parameter);
        Widget widget = parameter.widget();
        List<String> shown = widget.is("password") || widget.is("file") ? List.of() : data.shown(parameter);
        if (widget.optionElement().isPresent()
                && data.submitted()
                && !shown.stream()
                        .allMatch(value -> value.isEmpty()
                                || options.stream()
                                        .anyMatch(option -> option.value().equals(value)))) {
            data.refuse(parameter.name(), Words.of("Choose one of the options.", "Wählen Sie eine der Möglichkeiten."));
        }
        if (widget.optionElement().isPresent() || parameter.count() == null) {
            control(state, parameter, shown.isEmpty() ? "" : shown.getFirst());
            options.forEach(option -> option(state, widget, option, shown.contains(option.value())));
            state.tree().close();
        } else {
            for (String value : widget.is("hidden")
                    ? shown
                    : Stream.concat(shown.stream(), Stream.of("")).toList()) {
                control(state, parameter, value).close();
            }
        }
    }

    private static DataTree control(State<?> state, Parameter<?> parameter, String value) {
        Widget widget = parameter.widget();
        DataTree tree = state.tree()
                .open(widget.element())
                .attribute("name", parameter.name())
                .attribute("label", state.say(parameter.label()))
                .attribute("hint", parameter.hint() == null ? null : state.say(parameter.hint()))
                .attribute("required", parameter.mandatory() ? "required" : null)
                .attribute("multiple", parameter.count() != null && widget.is("file") ? "multiple" : null)
                .attribute("value", widget.is("checkbox") ? "true" : value)
                .attribute(
                        "checked",
                        widget.is("checkbox") && !value.isEmpty() && !value.equals("false") ? "checked" : null);
        widget.attributes().forEach(tree::attribute);
        return tree;
    }

    private static void option(State<?> state, Widget widget, Widget.Option option, boolean chosen) {
        String mark = widget.element().equals(Widget.SELECT.element()) ? "selected" : "checked";
        state.tree()
                .open(widget.optionElement().orElseThrow())
                .attribute("value", option.value())
                .attribute("label", state.say(option.label()))
                .attribute(mark, chosen ? mark : null)
                .close();
    }
}
