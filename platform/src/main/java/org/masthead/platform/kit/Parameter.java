package org.masthead.platform.kit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.url.Percent;

/**
 * A typed value that a form takes. Make one with {@link Parameters}; each method gives a changed copy.
 *
 * @param parse gets text that is not blank, and throws {@link Invalid} or a {@link Problem} to refuse it
 * @param count for an array, how many elements it may have
 */
public record Parameter<T>(
        String name,
        Words label,
        @Nullable Words hint,
        Widget widget,
        boolean mandatory,
        Function<String, T> parse,
        Function<T, String> print,
        List<T> defaults,
        @Nullable Count count) {

    public record Count(int least, int most) {}

    public Parameter<T> required() {
        return new Parameter<>(name, label, hint, widget, true, parse, print, defaults, count);
    }

    public Parameter<T> hint(String english, String german) {
        return new Parameter<>(
                name, label, Words.of(english, german), widget, mandatory, parse, print, defaults, count);
    }

    public Parameter<T> shownAs(Widget other) {
        return new Parameter<>(name, label, hint, other, mandatory, parse, print, defaults, count);
    }

    /** What it is at first, and when it is left empty. */
    public Parameter<T> orElse(T value) {
        return new Parameter<>(name, label, hint, widget, mandatory, parse, print, List.of(value), count);
    }

    public Parameter<T> check(Predicate<T> acceptable, Words otherwise) {
        Function<String, T> checked =
                text -> Optional.of(parse.apply(text)).filter(acceptable).orElseThrow(() -> new Invalid(otherwise));
        return new Parameter<>(name, label, hint, widget, mandatory, checked, print, defaults, count);
    }

    /** Takes its name repeated, or {@code NAME[]} once with the value of {@link #encode}. Each element is checked. */
    public Parameter<T> array(int least, int most) {
        return new Parameter<>(name, label, hint, widget, least > 0, parse, print, defaults, new Count(least, most));
    }

    /** An array as one string, for a link or a hidden field. */
    public String encode(List<T> values) {
        return values.stream().map(print).map(Percent::encode).collect(Collectors.joining(","));
    }

    /** @param given the values that came under a name */
    List<String> typed(Function<String, List<String>> given) {
        if (count == null) {
            return given.apply(name).stream().limit(1).toList();
        }
        return Stream.concat(
                        given.apply(name).stream(),
                        given.apply(name + "[]").stream()
                                .flatMap(all -> Stream.of(all.split(",")))
                                .map(Percent::decode))
                .toList();
    }

    List<T> read(List<String> typed) {
        List<String> filled = typed.stream().filter(text -> !text.isBlank()).toList();
        if (filled.isEmpty() && (!mandatory || !defaults.isEmpty())) {
            return defaults;
        }
        if (count != null && (filled.size() < count.least() || filled.size() > count.most())) {
            throw new Invalid(
                    filled.size() < count.least()
                            ? Words.of("Choose at least %s.", "Wählen Sie mindestens %s.")
                                    .with(count.least())
                            : Words.of("Choose at most %s.", "Wählen Sie höchstens %s.")
                                    .with(count.most()));
        }
        if (filled.isEmpty()) {
            throw new Invalid(Words.of("This is required.", "Diese Angabe ist erforderlich."));
        }
        return filled.stream().map(parse).toList();
    }
}
