package org.masthead.platform.service;

import org.jspecify.annotations.Nullable;

/** The process cannot start, for a reason that its message gives in one sentence to the operator. */
public final class StartFailure extends RuntimeException {
    public StartFailure(String sentence, @Nullable Throwable cause) {
        super(sentence, cause);
    }

    /** For a port that could not be opened; {@code remedy} names the flag or setting that chooses another. */
    public static StartFailure port(String host, int port, String remedy, Throwable cause) {
        String reason = String.valueOf(cause.getMessage());
        return new StartFailure(
                reason.contains("already in use")
                        ? "Port " + port + " is already in use; stop what uses it, or choose another with " + remedy
                                + "."
                        : "Cannot listen on " + host + ":" + port + " (" + reason + ").",
                cause);
    }
}
