package org.masthead.gateway.origins;

import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import java.util.Locale;
import java.util.Set;
import org.masthead.gateway.cache.Terms;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.json.Json;
import org.masthead.platform.pages.Dependencies;

/** Reading the replies of other roles. */
public final class Replies {
    private static final String INTERNAL_PREFIX = "masthead-";
    private static final Set<String> OF_ONE_HOP =
            Set.of("connection", "keep-alive", "transfer-encoding", "upgrade", "trailer", "date", "x-request-id");

    private Replies() {}

    /** The headers that may go on to a visitor. */
    public static MultiMap publicHeaders(MultiMap internal) {
        MultiMap headers = HttpHeaders.headers();
        internal.forEach((name, value) -> {
            String lower = name.toLowerCase(Locale.ROOT);
            if (!lower.startsWith(INTERNAL_PREFIX) && !OF_ONE_HOP.contains(lower)) {
                headers.add(name, value);
            }
        });
        return headers;
    }

    /** A reply that does not say what it depends on is not shared. */
    static Terms terms(MultiMap headers) {
        String header = headers.get(Dependencies.HEADER);
        return header == null ? Terms.PRIVATE : Terms.of(Json.read(header, Dependencies.class));
    }

    /** A reply that is no fault of the visitor's, whatever its status. The detail is for the log. */
    static Problem failure(String role, ServiceClient.Answer answer) {
        String body = answer.body().getString(0, Math.min(answer.body().length(), 500));
        return new Problem(answer.status() == 503 ? 503 : 500, role + " answered " + answer.status() + ": " + body);
    }
}
