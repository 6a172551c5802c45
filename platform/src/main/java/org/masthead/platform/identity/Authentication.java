package org.masthead.platform.identity;

import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Whose token this is. The accounts role answers {@code POST} {@link #ROUTE} and a {@link Request} with it, or with 401.
 * The gateway may reuse the answer until it expires or an event names one of its tags.
 */
public record Authentication(
        Identity identity, Set<String> tags, @Nullable Instant expires) {
    public static final String ROUTE = "/authenticate";

    /** @param digest {@link Tokens#digest} of the token, which itself goes no further than the gateway */
    public record Request(String digest) {}
}
