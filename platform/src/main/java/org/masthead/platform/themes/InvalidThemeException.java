package org.masthead.platform.themes;

/** A folder or archive that cannot be taken as a theme. The message is a sentence for whoever supplied it. */
public final class InvalidThemeException extends RuntimeException {
    public InvalidThemeException(String message) {
        super(message);
    }

    public InvalidThemeException(String message, Throwable cause) {
        super(message, cause);
    }
}
