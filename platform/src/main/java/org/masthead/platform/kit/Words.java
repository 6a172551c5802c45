package org.masthead.platform.kit;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Something that the interface says, in each of its languages. Both may hold {@code %s} for {@link #with}. */
public record Words(String english, String german) implements Text<Object> {
    public static final List<String> LANGUAGES = List.of("en", "de");

    public static Words of(String english, String german) {
        return new Words(english, german);
    }

    /** Users' own text, which is the same in every language. */
    public static Words verbatim(Object text) {
        return new Words(text.toString(), text.toString());
    }

    /** Fills in the blanks. A value that is itself {@code Words} goes in in the same language. */
    public Words with(Object... values) {
        return new Words(fill(english, values, Words::english), fill(german, values, Words::german));
    }

    public String in(String language) {
        return language.startsWith("de") ? german : english;
    }

    @Override
    public Words of(Object model) {
        return this;
    }

    private static String fill(String template, Object[] values, Function<Words, String> side) {
        return template.formatted(Stream.of(values)
                .map(value -> value instanceof Words words ? side.apply(words) : value)
                .toArray());
    }
}
