package org.masthead.renderer.engine;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line for the log, from a theme or about it. */
public record ThemeMessage(Level level, String text) {
    private static final Pattern LEVELLED = Pattern.compile("(?s)\\[Foundry (DEBUG|INFO|WARNING|ERROR)] (.*)");
    private static final int LONGEST = 1_000;

    public enum Level {
        DEBUG,
        INFO,
        WARNING,
        ERROR
    }

    /** A theme's words stay on one line, so that they cannot pass for another log entry. */
    public ThemeMessage {
        text = text.substring(0, Math.min(text.length(), LONGEST))
                .replaceAll("[\\s\\p{Cc}\\u2028\\u2029]+", " ")
                .strip();
    }

    /** What {@code xsl:message} wrote. */
    static ThemeMessage parse(String message) {
        Matcher levelled = LEVELLED.matcher(message);
        return levelled.matches()
                ? new ThemeMessage(Level.valueOf(levelled.group(1)), levelled.group(2))
                : new ThemeMessage(Level.INFO, message);
    }

    @Override
    public String toString() {
        return "[Foundry " + level + "] " + text;
    }
}
