package org.masthead.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.platform.http.IncomingBody;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.testing.TestDatabase;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.testing.TestVisitor.Response;

class ApiProxyTest {
    private static final int MOST_PENDING = 4;

    private static TestGateway gateway;
    private static TestVisitor visitor;

    @BeforeAll
    static void start() {
        gateway = new TestGateway(TestDatabase.settings()
                .with(GatewaySettings.PROXIES, 1)
                .with(GatewaySettings.MOST_PENDING, MOST_PENDING));
        visitor = gateway.visitor();
    }

    @AfterAll
    static void stop() {
        gateway.close();
    }

    @AfterEach
    void nothingIsLeftWaiting() {
        await().pollDelay(Duration.ZERO).until(() -> gateway.metric("masthead.gateway.pending") == 0);
    }

    @Test
    void theOwnerGetsTheRequestWithTheTokensIdentityButNoneOfTheVisitorsInternalHeaders() {
        gateway.api = call -> Reply.json(Map.of(
                "who",
                call.identity().name() + " at " + call.identity().address(),
                "asked",
                call.path("*") + " " + call.requiredQuery("q") + " "
                        + call.ifMatch().number(),
                "id",
                call.caller().requestId(),
                "leaked",
                Stream.of("Authorization", "Masthead-Visit", "Cookie")
                        .flatMap(name -> call.header(name).stream())
                        .toList()));

        Response reply = visitor.withToken(TestGateway.MEMBER)
                .with("Masthead-Identity", "forged")
                .with("Masthead-Visit", "forged")
                .with("Cookie", "a=b")
                .with("If-Match", "\"7\"")
                .with("X-Forwarded-For", "192.0.2.66, 192.0.2.1")
                .with("X-Request-Id", "from-the-proxy")
                .put("/api/v1/items/content.item:4?q=a%26b", "{}");

        assertThat(reply.json().get("who").asText()).isEqualTo("member at 192.0.2.1");
        assertThat(reply.json().get("asked").asText()).isEqualTo("items/content.item:4 a&b 7");
        assertThat(reply.json().get("leaked")).isEmpty();
        assertThat(reply.json().get("id").asText())
                .isEqualTo(reply.header("X-Request-Id"))
                .isEqualTo("from-the-proxy");
        assertThat(reply.header("Cache-Control")).contains("no-store");
        assertThat(visitor.get("/api/v1/tokens").text()).contains("from accounts");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/api/v1/../../themes/default", "/api/v1/%2e%2e/%2e%2e/frame", "/api/v1/sites/../../../site-map"
            })
    void dotSegmentsDoNotLeadToInternalRoutes(String address) {
        assertThat(gateway.administrator().get(address).text())
                .doesNotContain("digest\":", "mounts", "class=\"frame\"");
    }

    @Test
    void aTokenIsLookedUpOnceAndStopsWorkingWhenItsEventArrives() {
        gateway.api = _ -> Reply.empty(204);
        gateway.tokens.put(Tokens.digest("brief"), Identity.service("brief"));
        TestVisitor holder = visitor.withToken("brief");
        holder.get("/api/v1/items").expect(204);
        gateway.tokens.remove(Tokens.digest("brief"));
        holder.get("/api/v1/items").expect(204);

        gateway.withdraw("brief");

        Response refused = holder.get("/api/v1/items").expect(401);
        assertThat(refused.header("WWW-Authenticate")).isEqualTo("Bearer");
        assertThat(refused.header("Content-Type")).isEqualTo(Problem.MEDIA_TYPE);
    }

    @Test
    void largeBodiesArriveWholeInBothDirections() {
        byte[] body = new byte[24 << 20];
        new Random(1).nextBytes(body);
        gateway.api = call -> Reply.bytes("application/octet-stream", call.bytes(body.length));

        byte[] echoed =
                visitor.send(HttpMethod.POST, "/api/v1/assets", body).body().getBytes();

        assertThat(Arrays.mismatch(echoed, body)).isEqualTo(-1);
    }

    @Test
    void anUploadIsPassedOnAsItArrivesAndOneThatBreaksOffDoesNotLookComplete() throws IOException {
        var seen = new CopyOnWriteArrayList<String>();
        gateway.api = call -> {
            IncomingBody body = call.stream(100);
            seen.add(body.next().toString());
            try {
                seen.add(body.next() == null ? "complete" : "more");
            } catch (Problem broken) {
                seen.add("broken");
            }
            return Reply.empty(204);
        };
        try (var socket = new Socket("127.0.0.1", gateway.port())) {
            socket.getOutputStream()
                    .write("POST /api/v1/assets HTTP/1.1\r\nHost: x\r\nTransfer-Encoding: chunked\r\n\r\n5\r\nfirst\r\n"
                            .getBytes(UTF_8));
            await().until(() -> seen.contains("first"));
        }
        await().until(() -> seen.size() == 2);
        assertThat(seen).containsExactly("first", "broken");
    }

    @Test
    void aDownloadIsPassedOnAsItArrivesAndEndsAtTheOriginWhenTheVisitorLeaves() throws IOException {
        var ended = new AtomicBoolean();
        Buffer piece = Buffer.buffer(new byte[1 << 16]);
        gateway.api = _ -> new Reply(200, Map.of(), response -> {
            try {
                response.setChunked(true);
                while (!response.closed()) {
                    response.write(piece).await();
                }
            } finally {
                ended.set(true);
            }
        });
        try (var socket = new Socket("127.0.0.1", gateway.port())) {
            socket.getOutputStream().write("GET /api/v1/endless HTTP/1.1\r\nHost: x\r\n\r\n".getBytes(UTF_8));
            assertThat(socket.getInputStream().readNBytes(1 << 20)).hasSize(1 << 20);
        }
        await().until(ended::get);
    }

    @Test
    void aDownloadThatBreaksOffDoesNotLookComplete() {
        gateway.api = _ -> new Reply(200, Map.of(), response -> {
            response.setChunked(true).write("half").await();
            throw Problem.unavailable("The database went away.");
        });

        // It may break off before or after the gateway begins to pass it on.
        for (int i = 0; i < 30; i++) {
            assertThatThrownBy(() -> visitor.get("/api/v1/half")).hasMessageContaining("closed");
            nothingIsLeftWaiting();
        }
    }

    @Test
    void aRefusalReachesAVisitorWhoIsStillUploading() {
        gateway.api = call -> Reply.json(call.bytes(10));

        visitor.send(HttpMethod.POST, "/api/v1/assets", new byte[8 << 20]).expect(413);
        visitor.withToken("unknown")
                .send(HttpMethod.POST, "/api/v1/assets", new byte[8 << 20])
                .expect(401);
        visitor.get("/api/v1/tokens").expect(200);
    }

    @Test
    void overloadIsShedWhileCachedPagesAreStillServed() {
        gateway.page("/cached/", _ -> TestGateway.text("cached"));
        visitor.get("/cached/");
        nothingIsLeftWaiting();
        Promise<Void> gate = Promise.promise();
        gateway.api = _ -> gate.future().map(Reply.empty(204)).await();
        List<Future<Response>> waiting = Stream.generate(
                        () -> visitor.start(HttpMethod.GET, "/api/v1/slow", new byte[0]))
                .limit(MOST_PENDING)
                .toList();
        await().until(() -> gateway.metric("masthead.gateway.pending") == MOST_PENDING);

        assertThat(visitor.get("/api/v1/slow").expect(503).header("Retry-After"))
                .isNotNull();
        visitor.get("/uncached/").expect(503);
        visitor.get("/cached/").expect(200);

        gate.complete();
        waiting.forEach(reply -> reply.await().expect(204));
    }

    @Test
    void theDescriptionIsMergedFromEveryRole() {
        JsonNode description = visitor.get("/api/v1/openapi.json").expect(200).json();

        assertThat(description.get("paths").fieldNames())
                .toIterable()
                .contains("/api/v1/sites", "/api/v1/tokens", "/api/v1/items");
        assertThat(description.at("/info/version").asText()).isNotEmpty();
    }
}
