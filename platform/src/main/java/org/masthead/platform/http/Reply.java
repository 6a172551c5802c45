package org.masthead.platform.http;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.json.Json;

/** What a handler answers. */
public record Reply(int status, Map<String, String> headers, Body body) {
    /** Writes the body and ends the response, on the request's virtual thread. */
    @FunctionalInterface
    public interface Body {
        void send(HttpServerResponse response);
    }

    public static Reply empty(int status) {
        return new Reply(status, Map.of(), HttpServerResponse::end);
    }

    public static Reply json(Object value) {
        return bytes("application/json", Json.bytes(value));
    }

    public static Reply bytes(String mediaType, byte[] bytes) {
        return new Reply(200, Map.of("Content-Type", mediaType), response -> response.end(Buffer.buffer(bytes)));
    }

    /** A body of known length, fetched piece by piece as the receiver takes it. */
    public static Reply stream(String mediaType, long length, Iterable<Buffer> pieces) {
        return new Reply(200, Map.of("Content-Type", mediaType, "Content-Length", Long.toString(length)), response -> {
            for (Buffer piece : pieces) {
                response.write(piece).await();
            }
            response.end();
        });
    }

    public static Reply problem(Problem problem, @Nullable String requestId) {
        Reply reply =
                bytes(Problem.MEDIA_TYPE, Json.bytes(problem.body(requestId))).status(problem.status());
        return switch (problem.status()) {
            case 401 -> reply.header("WWW-Authenticate", "Bearer");
            case 503 -> reply.header("Retry-After", "2");
            default -> reply;
        };
    }

    public Reply status(int other) {
        return new Reply(other, headers, body);
    }

    public Reply header(String name, String value) {
        var more = new LinkedHashMap<>(headers);
        more.put(name, value);
        return new Reply(status, more, body);
    }

    public Reply version(long version) {
        return header("ETag", new Version(version).etag());
    }

    public void send(HttpServerResponse response) {
        response.setStatusCode(status).headers().addAll(headers);
        body.send(response);
    }
}
