package org.masthead.app.wordpress.export;

/** A file that cannot be imported. The message is a sentence for the user. */
public final class BadExportException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadExportException(String message) {
        super(message);
    }

    public BadExportException(String message, Throwable cause) {
        super(message, cause);
    }
}
