package org.masthead.platform.identity;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Whose token or session this is. The accounts role answers {@code POST} and a {@link Request} with it, or with 401.
 * The gateway may reuse the answer until it expires or an event names one of its tags.
 *
 * @param language the user's choice for the interface, if they have made one
 * @param scopes what a token is limited to (see {@link Scopes}); null if it has all its owner's rights
 */
public record Authentication(
        Identity identity,
        String displayName,
        @Nullable String language,
        @Nullable List<String> scopes,
        Set<String> tags,
        @Nullable Instant expires) {
    /** For API tokens. */
    public static final String ROUTE = "/authenticate";

    public static final String SESSION_ROUTE = "/authenticate-session";

    /** @param digest {@link Tokens#digest} of the secret, which itself goes no further than the gateway */
    public record Request(String digest) {}
}
