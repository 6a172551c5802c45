package org.masthead.platform.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.masthead.platform.json.Json;

/** Sends requests to a port on loopback exactly as written, and follows no redirect. Immutable; calls block. */
public record TestVisitor(int port, Map<String, String> headers) {
    private static final HttpClient HTTP = Vertx.vertx(
                    new VertxOptions().setUseDaemonThread(true).setEventLoopPoolSize(1))
            .createHttpClient(new HttpClientOptions().setKeepAliveTimeout(10), new PoolOptions().setHttp1MaxSize(250));

    public record Response(int status, MultiMap headers, Buffer body) {
        public String text() {
            return body.toString(UTF_8);
        }

        public JsonNode json() {
            return Json.read(text(), JsonNode.class);
        }

        /** Null if it is absent. */
        public String header(String name) {
            return headers.get(name);
        }

        /** HIT, MISS, STALE or PASS. */
        public String cache() {
            return header("X-Cache");
        }

        /** Fails the test, showing the body, unless the status is this one. */
        public Response expect(int expected) {
            assertThat(status).as(this::text).isEqualTo(expected);
            return this;
        }
    }

    public TestVisitor(int port) {
        this(port, Map.of());
    }

    public TestVisitor with(String header, String value) {
        var more = new HashMap<>(headers);
        more.put(header, value);
        return new TestVisitor(port, more);
    }

    public TestVisitor withToken(String token) {
        return with("Authorization", "Bearer " + token);
    }

    public Response get(String target) {
        return send(HttpMethod.GET, target, new byte[0]);
    }

    /** @param json a string that holds JSON, or an object to write as JSON */
    public Response post(String target, Object json) {
        return with("Content-Type", "application/json").send(HttpMethod.POST, target, bytes(json));
    }

    /** @param json as for {@link #post} */
    public Response put(String target, Object json) {
        return with("Content-Type", "application/json").send(HttpMethod.PUT, target, bytes(json));
    }

    public Response delete(String target) {
        return send(HttpMethod.DELETE, target, new byte[0]);
    }

    public Response send(HttpMethod method, String target, byte[] body) {
        return start(method, target, body).await();
    }

    /** Does not wait for the response. */
    public Future<Response> start(HttpMethod method, String target, byte[] body) {
        var options = new RequestOptions()
                .setMethod(method)
                .setHost("127.0.0.1")
                .setPort(port)
                .setURI(target);
        headers.forEach(options::putHeader);
        return HTTP.request(options)
                .compose(request -> (body.length == 0 ? request.send() : request.send(Buffer.buffer(body)))
                        .compose(response -> response.body()
                                .map(whole -> new Response(response.statusCode(), response.headers(), whole))))
                .timeout(60, TimeUnit.SECONDS);
    }

    private static byte[] bytes(Object json) {
        return json instanceof String text ? text.getBytes(UTF_8) : Json.bytes(json);
    }
}
