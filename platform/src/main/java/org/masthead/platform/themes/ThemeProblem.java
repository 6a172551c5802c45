package org.masthead.platform.themes;

import java.util.Locale;

/**
 * Something wrong with a theme.
 *
 * @param file a path in the theme
 * @param line counted from 1; 0 when the problem concerns the whole file
 */
public record ThemeProblem(Severity severity, String file, int line, String message) {
    public enum Severity {
        /** A file or a rule cannot be used; pages that need it fall back. */
        ERROR,
        /** Pages render, but probably not as meant. */
        WARNING
    }

    public static ThemeProblem error(String file, int line, String message) {
        return new ThemeProblem(Severity.ERROR, file, line, message);
    }

    public static ThemeProblem warning(String file, int line, String message) {
        return new ThemeProblem(Severity.WARNING, file, line, message);
    }

    /** {@code templates/page.xml:12: warning: ...}, which editors can jump to. */
    @Override
    public String toString() {
        return "%s%s: %s: %s"
                .formatted(file, line > 0 ? ":" + line : "", severity.name().toLowerCase(Locale.ROOT), message);
    }
}
