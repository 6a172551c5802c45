package org.masthead.forum.core;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Problem;

/** Tidies and checks what people type. */
public final class Texts {
    /** Control characters but tab and line feed, and the marks that reverse the text around them. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\u202A-\\u202E\\uFEFF\\uFFFE\\uFFFF&&[^\\t\\n]]");

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private Texts() {}

    /** Trimmed, with Unix line ends and nothing unprintable. */
    public static String tidy(String text) {
        return UNPRINTABLE
                .matcher(text.replace("\r\n", "\n").replace('\r', '\n'))
                .replaceAll("")
                .strip();
    }

    public static String oneLine(String text) {
        return SPACES.matcher(tidy(text)).replaceAll(" ").strip();
    }

    /** @throws Problem 422 if it is missing or too long */
    public static String line(String field, @Nullable String text, int limit) {
        return required(field, within(field, oneLine(requireNonNullElse(text, "")), limit));
    }

    public static String required(String field, String text) {
        if (text.isEmpty()) {
            throw Problem.invalid(field, "This is required.");
        }
        return text;
    }

    public static String within(String field, String text, int limit) {
        if (text.length() > limit) {
            throw Problem.invalid(field, "This has " + text.length() + " characters; the limit is " + limit + ".");
        }
        return text;
    }
}
