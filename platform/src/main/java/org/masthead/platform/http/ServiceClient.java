package org.masthead.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.masthead.platform.identity.Signer;
import org.masthead.platform.json.Json;

/** Calls another role's internal routes, in this process or another. No method blocks. */
public final class ServiceClient {
    /** Internal headers carry a page's whole list of tags. */
    public static final int MAX_HEADER_BYTES = 1 << 20;

    public static final Duration DEADLINE = Duration.ofSeconds(30);
    private static final int CONNECTIONS_PER_ROLE = 256;

    private final Vertx vertx;
    private final Signer signer;
    private final Function<String, URI> addresses;

    // One pool for each role, so that callers who hold a connection to one cannot starve their calls to another.
    private final Map<String, HttpClient> pools = new ConcurrentHashMap<>();

    /** A whole response. */
    public record Answer(int status, MultiMap headers, Buffer body) {
        /** @throws Problem the one that the other role sent, unless the status is 2xx */
        public Answer ok() {
            if (status / 100 == 2) {
                return this;
            }
            if (Problem.MEDIA_TYPE.equals(headers.get("Content-Type")) && body.length() > 0) {
                Problem.Body sent = Json.read(body.toString(UTF_8), Problem.Body.class);
                throw new Problem(status, sent.detail(), requireNonNullElse(sent.errors(), List.of()));
            }
            throw new Problem(502, "A service answered with status " + status + ".");
        }

        public <T> T json(Class<T> type) {
            return Json.read(ok().body.toString(UTF_8), type);
        }

        /** Reads a response whole. Call it in the turn in which the response arrives, as in {@code compose}. */
        public static Future<Answer> of(HttpClientResponse response) {
            return response.body().map(body -> new Answer(response.statusCode(), response.headers(), body));
        }
    }

    /** @param addresses gives the internal address of a role */
    public ServiceClient(Vertx vertx, Signer signer, Function<String, URI> addresses) {
        this.vertx = vertx;
        this.signer = signer;
        this.addresses = addresses;
    }

    /**
     * An unsent request, signed and carrying the request id. It fails after {@link #DEADLINE} without progress.
     *
     * @param target the encoded path and query below {@code /ROLE}
     */
    public Future<HttpClientRequest> request(Caller caller, HttpMethod method, String role, String target) {
        URI address;
        try {
            address = addresses.apply(role);
        } catch (Problem unknown) {
            return Future.failedFuture(unknown);
        }
        return pools.computeIfAbsent(role, _ -> newPool())
                .request(new RequestOptions()
                        .setMethod(method)
                        .setHost(address.getHost())
                        .setPort(address.getPort() < 0 ? 80 : address.getPort())
                        .setURI("/" + role + target)
                        .setConnectTimeout(DEADLINE.toMillis())
                        .setIdleTimeout(DEADLINE.toMillis())
                        .putHeader(Signer.HEADER, signer.sign(caller.identity()))
                        .putHeader(Caller.REQUEST_ID_HEADER, caller.requestId()));
    }

    /**
     * As {@link #request}, for a caller that blocks and has an HTTP client of its own. Send it at once.
     *
     * @throws Problem 503 if the role's address is not known
     */
    public java.net.http.HttpRequest.Builder signed(Caller caller, String role, String target) {
        return java.net.http.HttpRequest.newBuilder(addresses.apply(role).resolve("/" + role + target))
                .header(Signer.HEADER, signer.sign(caller.identity()))
                .header(Caller.REQUEST_ID_HEADER, caller.requestId());
    }

    public Future<Answer> get(Caller caller, String role, String target) {
        return send(caller, HttpMethod.GET, role, target, Buffer.buffer());
    }

    public Future<Answer> send(Caller caller, HttpMethod method, String role, String target, Buffer body) {
        return request(caller, method, role, target)
                .compose(request -> (body.length() == 0 ? request.send() : request.send(body)).compose(Answer::of));
    }

    private HttpClient newPool() {
        return vertx.createHttpClient(
                new HttpClientOptions().setMaxHeaderSize(MAX_HEADER_BYTES).setMaxChunkSize(1 << 16),
                new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_ROLE));
    }
}
