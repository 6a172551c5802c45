package org.masthead.platform.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpMethod;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.masthead.platform.json.Json;

/**
 * A role's public API, called as the user, for screens that should do and refuse exactly what the API does. Paths are
 * below {@code /api/v1}. Every call waits, and throws the role's {@link Problem}; none belongs in a transaction.
 */
public record RoleApi(ServiceClient client, Caller caller, String role) {
    /** A document, and the ETag that a change to it must present. */
    public record Read<T>(T value, String etag) {}

    public <T> Read<T> read(String path, Class<T> type) {
        ServiceClient.Answer answer = send(HttpMethod.GET, path, Map.of(), new byte[0]);
        return new Read<>(answer.json(type), requireNonNullElse(answer.headers().get("ETag"), ""));
    }

    /** All pages of a listing that is known to be short. */
    public <T> List<T> list(String path, Class<T> type) {
        var all = new ArrayList<T>();
        JsonNode page = NullNode.getInstance();
        do {
            page = read(
                            path + "?limit=" + Slice.MAX_LIMIT + "&cursor="
                                    + page.path("next").asText("0"),
                            JsonNode.class)
                    .value();
            page.path("items").forEach(item -> all.add(Json.read(item.toString(), type)));
        } while (page.has("next"));
        return all;
    }

    public ServiceClient.Answer post(String path, Object body) {
        return send(HttpMethod.POST, path, Map.of(), Json.bytes(body));
    }

    /** @param etag empty for something new */
    public ServiceClient.Answer put(String path, String etag, Object body) {
        return send(HttpMethod.PUT, path, ifMatch(etag), Json.bytes(body));
    }

    public void delete(String path, String etag) {
        send(HttpMethod.DELETE, path, ifMatch(etag), new byte[0]);
    }

    /** Streams a body that is not JSON. */
    public ServiceClient.Answer upload(HttpMethod method, String path, String etag, InputStream content) {
        HttpClientRequest request =
                client.request(caller, method, role, "/api/v1" + path).await();
        request.setChunked(true).headers().addAll(ifMatch(etag));
        Future<ServiceClient.Answer> answer = request.response().compose(ServiceClient.Answer::of);
        try (content) {
            for (byte[] piece = content.readNBytes(1 << 16);
                    piece.length > 0 && !answer.isComplete();
                    piece = content.readNBytes(1 << 16)) {
                request.write(Buffer.buffer(piece)).await();
            }
        } catch (IOException e) {
            request.reset();
            throw new UncheckedIOException(e);
        }
        request.end();
        return answer.await().ok();
    }

    private ServiceClient.Answer send(HttpMethod method, String path, Map<String, String> headers, byte[] body) {
        return client.exchange(caller, method, role, "/api/v1" + path, request -> {
                    request.putHeader("Content-Type", "application/json")
                            .headers()
                            .addAll(headers);
                    return request.send(Buffer.buffer(body)).compose(ServiceClient.Answer::of);
                })
                .await()
                .ok();
    }

    private static Map<String, String> ifMatch(String etag) {
        return etag.isEmpty()
                ? Map.of()
                : Map.of("If-Match", Version.fromEtag(etag).etag());
    }
}
