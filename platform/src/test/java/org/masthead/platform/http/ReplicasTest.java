package org.masthead.platform.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerRequest;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.masthead.platform.identity.Signer;

/** Calls to a role whose replicas are servers on two loopback addresses, behind one name. */
class ReplicasTest {
    private static final Caller CALLER = Caller.service("test");

    private final Vertx vertx = Vertx.vertx();
    private final List<String> addresses = new CopyOnWriteArrayList<>(List.of("127.0.0.1", "127.0.0.2"));
    private final SimpleMeterRegistry meters = new SimpleMeterRegistry();
    private final Peers peers = new Peers(vertx, meters, role -> role, this::lookUp);
    private final ServiceClient client = new ServiceClient(vertx, new Signer("s", Clock.systemUTC()), peers, meters);
    private Server first;
    private Server second;

    private enum Mood {
        WELL,
        UNREADY,
        BUSY,
        BREAKING,
        FROZEN
    }

    private final class Server {
        private final AtomicInteger calls = new AtomicInteger();
        private final HttpServer http;
        private volatile Mood mood = Mood.WELL;

        Server(String host, int port) {
            http = vertx.createHttpServer()
                    .requestHandler(this::answer)
                    .listen(port, host)
                    .await();
        }

        private void answer(HttpServerRequest request) {
            boolean probe = request.path().equals(Peers.PROBE_ROUTE);
            calls.addAndGet(probe ? 0 : 1);
            if (mood == Mood.BREAKING && !probe) {
                request.connection().close();
            } else if (mood != Mood.FROZEN) {
                request.response()
                        .setStatusCode(mood == (probe ? Mood.UNREADY : Mood.BUSY) ? 503 : 200)
                        .end();
            }
        }
    }

    private List<String> lookUp(String name) throws UnknownHostException {
        if (addresses.isEmpty()) {
            throw new UnknownHostException(name);
        }
        return addresses;
    }

    @BeforeEach
    void start() {
        first = new Server("127.0.0.1", 0);
        second = new Server("127.0.0.2", first.http.actualPort());
        peers.addRemote("role", List.of(URI.create("http://role:" + first.http.actualPort())));
        awaitReplicas(Replica.State.CLOSED, 2);
    }

    @AfterEach
    void stop() {
        peers.close();
        vertx.close().await();
    }

    private void awaitReplicas(Replica.State state, int count) {
        await().atMost(Duration.ofSeconds(40)).until(() -> peers.of("role").count(state) == count);
    }

    private List<Integer> get(int times) {
        return IntStream.range(0, times)
                .mapToObj(_ -> client.get(CALLER, "role", "/").await().status())
                .toList();
    }

    @Test
    void aNewReplicaGetsItsShareOnceItIsReadyThoughConnectionsAreKeptAlive() {
        assertThat(get(20)).containsOnly(200);
        assertThat(List.of(first.calls.get(), second.calls.get())).allMatch(calls -> calls >= 5);

        var third = new Server("127.0.0.3", first.http.actualPort());
        third.mood = Mood.UNREADY;
        addresses.add("127.0.0.3");
        await().atMost(Duration.ofSeconds(40))
                .until(() -> peers.of("role").members().size() == 3);
        get(20);
        assertThat(third.calls).hasValue(0);

        third.mood = Mood.WELL;
        awaitReplicas(Replica.State.CLOSED, 3);
        get(30);
        assertThat(third.calls.get()).isBetween(5, 15);
    }

    @Test
    void aNameThatStopsResolvingKeepsItsReplicas() {
        addresses.clear();
        peers.of("role").lookUp(this::lookUp);
        assertThat(get(2)).containsOnly(200);
    }

    @Test
    void aReadThatIsBrokenOffOrShedGoesToAnotherReplica() {
        first.mood = Mood.BUSY;
        assertThat(get(4)).containsOnly(200);
        int shed = first.calls.get();
        first.mood = Mood.BREAKING;
        assertThat(get(4)).containsOnly(200);
        assertThat(shed).isPositive().isLessThan(first.calls.get());
    }

    @Test
    void aWriteIsNeverSentTwice() {
        first.mood = Mood.BREAKING;
        second.mood = Mood.BREAKING;
        assertThatThrownBy(client.send(CALLER, HttpMethod.POST, "role", "/", Buffer.buffer("x"))::await)
                .hasMessageContaining("closed");
        assertThat(first.calls.get() + second.calls.get()).isEqualTo(1);
    }

    @Test
    void callsThatWaitForAFrozenReplicaAreTakenBack() {
        first.mood = Mood.FROZEN;
        List<Future<ServiceClient.Answer>> calls = IntStream.range(0, 6)
                .mapToObj(_ -> client.ask(CALLER, "role", "/", Buffer.buffer("x")))
                .toList();
        assertThat(calls).allSatisfy(call -> assertThat(call.await().status()).isEqualTo(200));
        assertThat(first.calls.get()).isPositive();
    }

    @Test
    void withEveryReplicaGoneCallsAreRefusedUntriedUntilOneIsBack() {
        int port = first.http.actualPort();
        first.http.close().await();
        second.http.close().await();
        awaitReplicas(Replica.State.OPEN, 2);
        assertThat(client.get(CALLER, "role", "/").cause())
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.status()).isEqualTo(503));

        second = new Server("127.0.0.2", port);
        awaitReplicas(Replica.State.CLOSED, 1);
        assertThat(get(4)).containsOnly(200);
    }
}
