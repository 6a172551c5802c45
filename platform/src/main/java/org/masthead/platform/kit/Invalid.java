package org.masthead.platform.kit;

import org.jspecify.annotations.Nullable;

/** Refuses a value or a whole form, in words for the user. */
public final class Invalid extends RuntimeException {
    private final transient Words words;
    private final @Nullable String field;

    /** From a parameter's check, about that parameter; from an action, about the whole form. */
    public Invalid(Words words) {
        this(null, words);
    }

    public Invalid(@Nullable String field, Words words) {
        super(words.english(), null, false, false);
        this.words = words;
        this.field = field;
    }

    Words words() {
        return words;
    }

    @Nullable
    String field() {
        return field;
    }
}
