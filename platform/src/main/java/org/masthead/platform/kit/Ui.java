package org.masthead.platform.kit;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The plain components: containers, and things to read. */
public final class Ui {
    /** What something means, for a theme to colour it by. */
    public enum Tone {
        NEUTRAL,
        PRIMARY,
        GOOD,
        WARNING,
        DANGER;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Shows each of the components that it finds for a model, with a model of its own. */
    private record Nest<M>(
            Function<State<? extends M>, List<? extends Placed<?>>> contents,
            @Nullable Consumer<State<? extends M>> opening)
            implements Component<M> {
        @Override
        public void write(State<? extends M> state) {
            if (opening != null) {
                opening.accept(state);
            }
            contents.apply(state).forEach(placed -> placed.write(state));
            if (opening != null) {
                state.tree().close();
            }
        }

        @Override
        public Optional<Outcome> act(State<? extends M> state) {
            for (Placed<?> placed : contents.apply(state)) {
                Optional<Outcome> outcome = placed.act(state);
                if (outcome.isPresent()) {
                    return outcome;
                }
            }
            return Optional.empty();
        }
    }

    private record Placed<N>(Component<? super N> component, N model) {
        void write(State<?> state) {
            component.write(state.with(model));
        }

        Optional<Outcome> act(State<?> state) {
            return component.act(state.with(model));
        }
    }

    private Ui() {}

    /** One after another, with no element of its own. */
    @SafeVarargs
    public static <M> Component<M> stack(Component<? super M>... children) {
        return Ui.<M>within(null, List.<Component<? super M>>of(children));
    }

    /** Inside an element that {@code opening} opens. */
    public static <M> Component<M> within(
            @Nullable Consumer<State<? extends M>> opening, List<Component<? super M>> children) {
        return new Nest<>(
                state -> children.stream()
                        .map(child -> new Placed<M>(child, state.model()))
                        .toList(),
                opening);
    }

    /** {@code kit:group}, for a theme to lay out by its kind: {@code actions}, {@code columns}, {@code cards}... */
    @SafeVarargs
    public static <M> Component<M> group(String kind, Component<? super M>... children) {
        return Ui.<M>within(
                state -> state.tree().open("kit:group").attribute("kind", kind),
                List.<Component<? super M>>of(children));
    }

    @SafeVarargs
    public static <M> Component<M> panel(Text<? super M> title, Component<? super M>... children) {
        return Ui.<M>within(
                state -> state.tree().open("kit:panel").attribute("title", state.say(title)),
                List.<Component<? super M>>of(children));
    }

    /** A term and what stands beside it; put several in the group {@code facts}. */
    public static <M> Component<M> fact(Words term, Component<? super M> value) {
        return Ui.<M>within(
                state -> state.tree().open("kit:fact").attribute("term", state.say(term)),
                List.<Component<? super M>>of(value));
    }

    /** What to say, and perhaps offer, where there is nothing to show. */
    @SafeVarargs
    public static <M> Component<M> empty(Text<? super M> title, Component<? super M>... children) {
        return Ui.<M>within(
                state -> state.tree().open("kit:empty").attribute("title", state.say(title)),
                List.<Component<? super M>>of(children));
    }

    public static <M> Component<M> when(Predicate<? super M> condition, Component<? super M> content) {
        return choose(model -> condition.test(model) ? content : Ui.<M>stack());
    }

    /** The component that suits the model. */
    public static <M> Component<M> choose(Function<M, Component<? super M>> choice) {
        return new Nest<>(state -> List.of(new Placed<M>(choice.apply(state.model()), state.model())), null);
    }

    /** The content, with another model. */
    public static <M, N> Component<M> about(Function<? super M, N> model, Component<? super N> content) {
        return each(outer -> List.of(model.apply(outer)), content);
    }

    /** The content once for each of several models. For a button in each, put one form around them all. */
    public static <M, N> Component<M> each(Function<? super M, List<N>> models, Component<? super N> content) {
        return new Nest<>(
                state -> models.apply(state.model()).stream()
                        .map(model -> new Placed<N>(content, model))
                        .toList(),
                null);
    }

    public static <M> Component<M> text(Text<? super M> text) {
        return state -> state.tree().element("kit:text", state.say(text));
    }

    public static <M> Component<M> paragraph(Text<? super M> text) {
        return state -> state.tree().element("kit:paragraph", state.say(text));
    }

    public static <M> Component<M> notice(Tone tone, Text<? super M> text) {
        return state -> state.tree()
                .open("kit:notice")
                .attribute("tone", tone)
                .text(state.say(text))
                .close();
    }

    public static <M> Component<M> badge(Function<? super M, Tone> tone, Text<? super M> text) {
        return state -> state.tree()
                .open("kit:badge")
                .attribute("tone", tone.apply(state.model()))
                .text(state.say(text))
                .close();
    }

    /** @param target a {@link Url}, or an address that is known to be safe */
    public static <M> Component<M> link(Text<? super M> label, Function<State<? extends M>, Object> target) {
        return state -> state.tree()
                .open("bebop:link")
                .attribute("href", target.apply(state))
                .text(state.say(label))
                .close();
    }

    /** A link that looks like a button. */
    public static <M> Component<M> linkButton(
            Text<? super M> label, Tone tone, Function<State<? extends M>, Object> target) {
        return state -> state.tree()
                .open("bebop:link")
                .attribute("href", target.apply(state))
                .attribute("tone", tone)
                .text(state.say(label))
                .close();
    }

    /** In the reader's language, with its zone. Null shows nothing. */
    public static <M> Component<M> time(Function<? super M, @Nullable ZonedDateTime> time) {
        return state -> {
            ZonedDateTime value = time.apply(state.model());
            if (value != null) {
                String pattern = state.say(Words.of("d MMM yyyy, HH:mm z", "d. MMM yyyy, HH:mm z"));
                Locale locale = state.interaction().language().startsWith("de") ? Locale.GERMANY : Locale.UK;
                state.tree()
                        .open("kit:time")
                        .attribute("datetime", value.toInstant())
                        .text(DateTimeFormatter.ofPattern(pattern, locale).format(value))
                        .close();
            }
        };
    }
}
