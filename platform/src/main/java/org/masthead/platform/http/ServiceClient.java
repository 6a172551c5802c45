package org.masthead.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.VertxException;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.http.StreamResetException;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.masthead.platform.identity.Signer;
import org.masthead.platform.json.Json;
import org.masthead.platform.tracing.Trace;

/** Calls another role's internal routes, in this process or another. No method blocks. */
public final class ServiceClient {
    /** Internal headers carry a page's whole list of tags. */
    public static final int MAX_HEADER_BYTES = 1 << 20;

    public static final Duration DEADLINE = Duration.ofSeconds(30);
    private static final Duration CONNECTING = Duration.ofSeconds(2);
    private static final int ATTEMPTS = 3;
    private static final int CONNECTIONS_PER_REPLICA = 256;
    private static final int WAITING_PER_REPLICA = 4096;

    private final Vertx vertx;
    private final Signer signer;
    private final Peers peers;
    private final MeterRegistry meters;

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

    public ServiceClient(Vertx vertx, Signer signer, Peers peers, MeterRegistry meters) {
        this.vertx = vertx;
        this.signer = signer;
        this.peers = peers;
        this.meters = meters;
    }

    public Peers peers() {
        return peers;
    }

    /**
     * An unsent request, signed and carrying the request id. It fails after {@link #DEADLINE} without progress, and is
     * never sent twice: prefer {@link #exchange}.
     *
     * @param target the encoded path and query below {@code /ROLE}
     */
    public Future<HttpClientRequest> request(Caller caller, HttpMethod method, String role, String target) {
        return new Errand(caller, method, role, target, false).open();
    }

    /**
     * Has {@code send} complete and send a request like that of {@link #request}. If it is a GET or a HEAD, and its
     * replica breaks off, stops answering or is too busy, then {@code send} is called again for another.
     */
    public <T> Future<T> exchange(
            Caller caller, HttpMethod method, String role, String target, Function<HttpClientRequest, Future<T>> send) {
        boolean repeatable = method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD);
        return new Errand(caller, method, role, target, repeatable).run(send);
    }

    /**
     * As {@link #request}, for a caller that blocks and has an HTTP client of its own. Send it at once.
     *
     * @throws Problem 503 if no replica of the role can be called
     */
    public java.net.http.HttpRequest.Builder signed(Caller caller, String role, String target) {
        Replica replica = peers.of(role).choose(List.of()).orElseThrow(() -> noReplica(role));
        return java.net.http.HttpRequest.newBuilder(URI.create("http://" + replica.address() + "/" + role + target))
                .header(Signer.HEADER, signer.sign(caller.identity()))
                .header(Caller.REQUEST_ID_HEADER, caller.requestId());
    }

    public Future<Answer> get(Caller caller, String role, String target) {
        return send(caller, HttpMethod.GET, role, target, Buffer.buffer());
    }

    public Future<Answer> send(Caller caller, HttpMethod method, String role, String target, Buffer body) {
        return exchange(caller, method, role, target, sending(body));
    }

    /** A POST that changes nothing, and so may be repeated like a GET. */
    public Future<Answer> ask(Caller caller, String role, String target, Buffer body) {
        return new Errand(caller, HttpMethod.POST, role, target, true).run(sending(body));
    }

    /** One GET to each replica of a role, whatever its state, by its address. None is tried again. */
    public Map<String, Future<Answer>> getFromEach(Caller caller, String role, String target, Duration patience) {
        var answers = new TreeMap<String, Future<Answer>>();
        for (Replica replica : peers.of(role).members()) {
            RequestOptions options = options(caller, HttpMethod.GET, replica, "/" + role + target, patience.toMillis());
            answers.put(
                    replica.address().toString(),
                    pool(role)
                            .request(options)
                            .compose(request ->
                                    request.exceptionHandler(_ -> {}).send().compose(Answer::of)));
        }
        return answers;
    }

    private RequestOptions options(Caller caller, HttpMethod method, Replica replica, String uri, long millis) {
        return new RequestOptions()
                .setMethod(method)
                .setHost(replica.address().host())
                .setPort(replica.address().port())
                .setURI(uri)
                .setConnectTimeout(millis)
                .setIdleTimeout(millis)
                .putHeader(Signer.HEADER, signer.sign(caller.identity()))
                .putHeader(Caller.SITE_MAP_HEADER, Long.toString(caller.siteMapVersion()))
                .putHeader(Caller.REQUEST_ID_HEADER, caller.requestId());
    }

    private HttpClient pool(String role) {
        return pools.computeIfAbsent(role, _ -> newPool());
    }

    private static Function<HttpClientRequest, Future<Answer>> sending(Buffer body) {
        return request -> (body.length() == 0 ? request.send() : request.send(body)).compose(Answer::of);
    }

    private static Problem noReplica(String role) {
        return Problem.unavailable("No replica of the " + role + " role is answering. Try again shortly.");
    }

    private HttpClient newPool() {
        return vertx.createHttpClient(
                new HttpClientOptions()
                        .setMaxHeaderSize(MAX_HEADER_BYTES)
                        .setMaxChunkSize(1 << 16)
                        .setConnectTimeout((int) CONNECTING.toMillis()),
                new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_REPLICA).setMaxWaitQueueSize(WAITING_PER_REPLICA));
    }

    /** One call, through all its attempts. They follow each other, so it needs no lock. */
    private final class Errand {
        private final Caller caller;
        private final HttpMethod method;
        private final String role;
        private final String target;
        private final boolean repeatable;
        private final List<Replica> tried = new ArrayList<>();
        private final long began = System.nanoTime();

        Errand(Caller caller, HttpMethod method, String role, String target, boolean repeatable) {
            this.caller = caller;
            this.method = method;
            this.role = role;
            this.target = target;
            this.repeatable = repeatable;
        }

        <T> Future<T> run(Function<HttpClientRequest, Future<T>> send) {
            return open().compose(request -> send.apply(request).transform(result -> {
                if (!repeatable || !mayTryAgain() || !(result.failed() ? isBreak(result.cause()) : isShed(request))) {
                    return result.failed()
                            ? Future.failedFuture(result.cause())
                            : Future.succeededFuture(result.result());
                }
                request.reset();
                count("retried");
                return run(send);
            }));
        }

        /** Until it has a connection nothing has been sent, so any request may go on to another replica. */
        Future<HttpClientRequest> open() {
            Replica replica;
            try {
                replica = peers.of(role).choose(tried).orElseThrow(() -> noReplica(role));
            } catch (Problem refused) {
                count("refused");
                return Future.failedFuture(refused);
            }
            tried.add(replica);
            long left =
                    Math.max(1, DEADLINE.minusNanos(System.nanoTime() - began).toMillis());
            RequestOptions options = options(caller, method, replica, "/" + role + target, left);
            Trace attempt = caller.trace()
                    .call(method.name(), role)
                    .note("server.address", replica.address().host());
            attempt.passOn(options::putHeader);
            return pool(role)
                    .request(options)
                    .compose(request -> Future.succeededFuture(watch(replica, request, attempt)), failure -> {
                        attempt.end(failure);
                        if (failure instanceof IOException && !peers.isLocal(role)) {
                            replica.refusedConnection();
                        }
                        if (isBreak(failure) && mayTryAgain()) {
                            count("retried");
                            return open();
                        }
                        count("failed");
                        return Future.failedFuture(failure);
                    });
        }

        private HttpClientRequest watch(Replica replica, HttpClientRequest request, Trace attempt) {
            replica.began(request, repeatable);
            request.response().onComplete(response -> attempt.end(response.statusCode()), attempt::end);
            request.exceptionHandler(_ -> {}).response().onComplete((_, failure) -> {
                replica.ended(request);
                count(failure == null ? "ok" : "failed");
                if (failure != null && !(failure instanceof StreamResetException)) {
                    replica.brokeOff();
                }
            });
            return request;
        }

        private boolean mayTryAgain() {
            return tried.size() < ATTEMPTS && System.nanoTime() - began < DEADLINE.toNanos();
        }

        private boolean isShed(HttpClientRequest request) {
            HttpClientResponse response = request.response().result();
            return response != null
                    && response.statusCode() == 503
                    && peers.of(role).hasReadyBesides(tried);
        }

        private static boolean isBreak(Throwable failure) {
            return failure instanceof IOException || failure instanceof VertxException;
        }

        private void count(String outcome) {
            meters.counter("masthead.calls", "role", role, "outcome", outcome).increment();
        }
    }
}
