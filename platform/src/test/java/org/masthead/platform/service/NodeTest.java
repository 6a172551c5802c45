package org.masthead.platform.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Settings;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.testing.TestService;
import org.slf4j.MDC;

class NodeTest {
    private static final Caller CALLER = new Caller(Identity.anonymous("127.0.0.5"), "request-7");
    private static final Settings SETTINGS = Settings.defaults().with(PlatformSettings.MANAGEMENT_PORT, 0);
    private static Node node;

    @BeforeAll
    static void start() {
        Function<Platform, Service> front = platform -> new TestService(
                "front",
                routes -> routes.get(
                                "/relay",
                                call -> Reply.bytes(
                                        "text/plain",
                                        platform.client()
                                                .get(call.caller(), "back", "/who")
                                                .await()
                                                .body()
                                                .getBytes()))
                        .post("/count", call -> Reply.json(call.bytes(3_000_000).length))
                        .get("/bug", _ -> {
                            throw new IllegalStateException("a secret of the implementation");
                        }));
        Function<Platform, Service> back = _ -> new TestService(
                "back",
                routes -> routes.get(
                        "/who", call -> Reply.json(List.of(call.identity().address(), MDC.get("request")))));
        node = Node.start(SETTINGS, Clock.systemUTC(), List.of(front, back));
    }

    @AfterAll
    static void stop() {
        node.close();
    }

    private static ServiceClient.Answer send(HttpMethod method, String target, int bytes) {
        return node.platform()
                .client()
                .send(CALLER, method, "front", target, Buffer.buffer(new byte[bytes]))
                .await();
    }

    private static HttpResponse<String> plainGet(int port, String path) throws Exception {
        try (HttpClient client = HttpClient.newHttpClient()) {
            return client.send(
                    HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
        }
    }

    @Test
    void identityAndTheLogsRequestIdFollowACallAcrossServices() {
        assertThat(send(HttpMethod.GET, "/relay", 0).body()).hasToString("[\"127.0.0.5\",\"request-7\"]");
    }

    @Test
    void anUnsignedRequestIsRefused() throws Exception {
        assertThat(plainGet(node.internalPort(), "/back/who").statusCode()).isEqualTo(401);
    }

    @Test
    void aBodyIsReadUpToItsLimit() {
        assertThat(send(HttpMethod.POST, "/count", 3_000_000).body()).hasToString("3000000");
        assertThat(send(HttpMethod.POST, "/count", 3_000_001).status()).isEqualTo(413);
        assertThat(send(HttpMethod.POST, "/count", 0).body()).hasToString("0");
    }

    @Test
    void everyErrorIsAProblemDocumentThatHidesTheImplementation() {
        ServiceClient.Answer bug = send(HttpMethod.GET, "/bug", 0);
        assertThat(bug.body().toString())
                .contains("\"status\":500", "request-7")
                .doesNotContain("secret");
        assertThat(List.of(bug, send(HttpMethod.GET, "/nowhere", 0), send(HttpMethod.PUT, "/count", 0)))
                .allSatisfy(answer ->
                        assertThat(answer.headers().get("Content-Type")).isEqualTo(Problem.MEDIA_TYPE))
                .extracting(ServiceClient.Answer::status)
                .containsExactly(500, 404, 405);
    }

    @Test
    void aRoleThatRunsNowhereIsUnavailable() {
        assertThatThrownBy(node.platform().client().get(CALLER, "content", "/")::await)
                .hasMessageContaining("services.content.url");
    }

    @Test
    void readinessFollowsItsChecksWhileLivenessAndMetricsStay() throws Exception {
        send(HttpMethod.GET, "/relay", 0);
        assertThat(plainGet(node.managementPort(), "/readyz").statusCode()).isEqualTo(200);
        node.platform().health().require("disk", () -> {
            throw new IllegalStateException("It is full.");
        });
        HttpResponse<String> unready = plainGet(node.managementPort(), "/readyz");
        assertThat(unready.statusCode()).isEqualTo(503);
        assertThat(unready.body()).contains("disk", "It is full.");
        assertThat(plainGet(node.managementPort(), "/healthz").statusCode()).isEqualTo(200);
        assertThat(plainGet(node.managementPort(), "/metrics").body())
                .contains("masthead_service_requests_seconds_count", "jvm_memory");
    }

    @Test
    void workBeyondTheLimitIsShedAndWorkInHandOutlivesAStop() throws Exception {
        Promise<Void> begun = Promise.promise();
        Promise<Void> release = Promise.promise();
        Function<Platform, Service> slow = _ -> new TestService(
                "content",
                routes -> routes.get("/slow", _ -> {
                    begun.complete();
                    release.future().await();
                    return Reply.json("done");
                }));
        Settings shared = SETTINGS.with(PlatformSettings.SIGNING_SECRET, new Secret("shared"));
        Node callee = Node.start(shared.with(PlatformSettings.MOST_PENDING, 1), Clock.systemUTC(), List.of(slow));
        var address = URI.create("http://127.0.0.1:" + callee.internalPort());
        try (Node caller =
                Node.start(shared.with(PlatformSettings.CONTENT_URL, List.of(address)), Clock.systemUTC(), List.of())) {
            Future<ServiceClient.Answer> first = caller.platform().client().get(CALLER, "content", "/slow");
            begun.future().await();
            ServiceClient.Answer second =
                    caller.platform().client().get(CALLER, "content", "/slow").await();
            assertThat(second.status()).isEqualTo(503);
            assertThat(second.headers().get("Retry-After")).isEqualTo("2");

            Thread stopping = Thread.ofPlatform().start(callee::close);
            await().until(() -> plainGet(callee.managementPort(), "/readyz").statusCode() == 503);
            release.complete();
            assertThat(first.await().json(String.class)).isEqualTo("done");
            stopping.join();
        }
    }

    @Test
    void aTakenPortGetsOneSentence() throws Exception {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Settings settings = SETTINGS.with(PlatformSettings.MANAGEMENT_PORT, taken.getLocalPort());
            assertThatThrownBy(() -> Node.start(settings, Clock.systemUTC(), List.of()))
                    .isInstanceOf(StartFailure.class)
                    .hasMessageStartingWith("Port " + taken.getLocalPort() + " is already in use");
        }
    }
}
