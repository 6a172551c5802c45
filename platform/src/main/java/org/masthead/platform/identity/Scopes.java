package org.masthead.platform.identity;

import java.util.List;
import java.util.stream.Stream;
import org.masthead.platform.http.Problem;

/** Limits an API token to parts of the API. A scope only ever takes away from its owner's rights. */
public final class Scopes {
    /** Writing includes reading. */
    public static final List<String> ALL = Stream.of("content", "themes", "sites", "webhooks", "accounts")
            .flatMap(area -> Stream.of(area + ":read", area + ":write"))
            .toList();

    private Scopes() {}

    /**
     * @param collection the first segment below {@code /api/v1/}
     * @throws Problem 403 unless the scopes cover the request
     */
    public static void require(List<String> scopes, String collection, boolean read) {
        if (collection.equals("tokens")) {
            // It could make itself one with more rights.
            throw Problem.forbidden("A token with scopes cannot manage tokens.");
        }
        String area = switch (collection) {
            case "users", "groups" -> "accounts";
            case "themes", "sites", "webhooks" -> collection;
            default -> "content";
        };
        if (!allow(scopes, area, read)) {
            throw Problem.forbidden(
                    "This needs the scope " + area + (read ? ":read" : ":write") + ", which the token lacks.");
        }
    }

    public static boolean allow(List<String> scopes, String area, boolean read) {
        return scopes.contains(area + ":write") || (read && scopes.contains(area + ":read"));
    }
}
