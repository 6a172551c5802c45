package org.masthead.app.client;

import org.jspecify.annotations.Nullable;

/** A call that the site refused or never answered. The message is a sentence for the user. */
public final class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String body;

    /** The site gave no usable answer, or was never asked. */
    public ApiException(String message, @Nullable Throwable cause) {
        super(message, cause);
        this.status = 0;
        this.body = "";
    }

    /** The site answered with an error. */
    public ApiException(String message, int status, String body) {
        super(message);
        this.status = status;
        this.body = body;
    }

    /** The HTTP status, or 0 if there was no answer. */
    public int status() {
        return status;
    }

    /** The answer as it came, usually an RFC 9457 problem; empty if there was none. */
    public String body() {
        return body;
    }

    /** Whether the fault lies in what this one call sent, so that other calls may still succeed. */
    public boolean isAboutTheRequest() {
        return status == 400 || status == 409 || status == 413 || status == 415 || status == 422;
    }
}
