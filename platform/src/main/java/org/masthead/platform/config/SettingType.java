package org.masthead.platform.config;

import java.util.function.Function;

/** How a setting's value is read from text and written back. Parsing what was printed gives an equal value. */
public final class SettingType<T> {
    private final String name;
    private final Function<String, T> parser;
    private final Function<T, String> printer;

    /**
     * @param name what the documentation calls this type
     * @param parser throws {@link IllegalArgumentException} with a sentence that says what it expected
     */
    public SettingType(String name, Function<String, T> parser, Function<T, String> printer) {
        this.name = name;
        this.parser = parser;
        this.printer = printer;
    }

    public String name() {
        return name;
    }

    /** @throws IllegalArgumentException with a sentence that says what was expected */
    public T parse(String text) {
        return parser.apply(text);
    }

    public String print(T value) {
        return printer.apply(value);
    }
}
