package org.masthead.renderer;

import org.masthead.renderer.engine.ThemeMessage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Writes what themes have to say to the log. */
final class ThemeLog {
    private static final Logger LOG = LoggerFactory.getLogger(ThemeLog.class);

    private ThemeLog() {}

    static void write(String theme, ThemeMessage message) {
        // The theme's own log-level has already decided whether a debug message is wanted.
        Level level = switch (message.level()) {
            case DEBUG, INFO -> Level.INFO;
            case WARNING -> Level.WARN;
            case ERROR -> Level.ERROR;
        };
        LOG.atLevel(level).log("{} (theme {})", message, theme);
    }
}
