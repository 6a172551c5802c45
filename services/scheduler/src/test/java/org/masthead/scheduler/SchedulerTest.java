package org.masthead.scheduler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.masthead.platform.config.Settings;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Json;
import org.masthead.platform.mail.Letter;
import org.masthead.platform.mail.Mailbox;
import org.masthead.platform.outbound.OutboundSettings;
import org.masthead.platform.schedule.Transition;
import org.masthead.platform.service.Node;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Service;
import org.masthead.platform.testing.TestClock;
import org.masthead.platform.testing.TestDatabase;
import org.masthead.platform.testing.TestMail;
import org.masthead.platform.testing.TestService;

/** Real replicas on one database, with a stand-in for content and a receiver on loopback. */
class SchedulerTest {
    private static final ObjectId OWNER = ObjectId.parse("accounts.user:2");

    private final TestClock clock = new TestClock(Instant.parse("2030-06-01T00:00:00Z"));
    private final TestMail mail = new TestMail(0);
    private final Settings closed = mail.applyTo(TestDatabase.settings());
    private final Settings settings = closed.with(OutboundSettings.ALLOWED_HOSTS, List.of("127.0.0.1"));
    private final List<Transition> offered = new CopyOnWriteArrayList<>();
    private final AtomicInteger lostAcknowledgements = new AtomicInteger();
    private final AtomicInteger refusals = new AtomicInteger();
    private final List<Request> received = new CopyOnWriteArrayList<>();
    private final List<Node> nodes = new ArrayList<>();
    private HttpServer receiver;

    private record Request(String id, String timestamp, String signature, String body) {}

    @BeforeEach
    void listen() throws IOException {
        receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0, "/", exchange -> {
            var headers = exchange.getRequestHeaders();
            received.add(new Request(
                    headers.getFirst("webhook-id"),
                    headers.getFirst("webhook-timestamp"),
                    headers.getFirst("webhook-signature"),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            exchange.sendResponseHeaders(refusals.getAndDecrement() > 0 ? 500 : 204, -1);
            exchange.close();
        });
        receiver.start();
    }

    @AfterEach
    void stop() {
        nodes.forEach(Node::close);
        receiver.stop(0);
        mail.close();
    }

    private void startReplica(Settings chosen) {
        Function<Platform, Service> content = _ -> new TestService(
                "content",
                routes -> routes.get(
                                Transition.DUE_ROUTE,
                                _ -> Reply.json(new Transition.Batch(
                                        offered.stream().limit(7).toList())))
                        .post(Transition.DONE_ROUTE, call -> {
                            List<Long> done = call.json(Transition.Done.class).ids();
                            if (lostAcknowledgements.getAndDecrement() > 0) {
                                throw Problem.unavailable("Lost on the way.");
                            }
                            offered.removeIf(transition -> done.contains(transition.id()));
                            return Reply.empty(204);
                        }));
        Function<Platform, Service> accounts = _ -> new TestService(
                "accounts",
                routes -> routes.post(
                        Mailbox.ROUTE,
                        call -> Reply.json(new Mailbox.All(
                                call.json(Letter.Recipients.class).users().contains(OWNER)
                                        ? List.of(new Mailbox("owner@example.org", "en"))
                                        : List.of()))));
        nodes.add(Node.start(chosen, clock, List.of(content, accounts, SchedulerService::new)));
    }

    private ServiceClient.Answer api(HttpMethod method, String path, Object body) {
        return nodes.getLast()
                .platform()
                .client()
                .send(
                        Caller.service("test"),
                        method,
                        "scheduler",
                        "/api/v1/webhooks" + path,
                        Buffer.buffer(Json.bytes(body)))
                .await();
    }

    private ServiceClient.Answer addWebhook() {
        return api(
                HttpMethod.POST,
                "",
                Map.of("url", "http://127.0.0.1:" + receiver.getAddress().getPort() + "/hook"));
    }

    private JsonNode latestDelivery() {
        return api(HttpMethod.GET, "/scheduler.webhook:1/deliveries", Map.of())
                .json(JsonNode.class)
                .at("/items/0");
    }

    private void offer(long id, Transition.Kind kind, boolean restricted) {
        Instant due = kind == Transition.Kind.EXPIRY_NOTICE ? Instant.parse("2030-06-08T08:00:00Z") : null;
        offered.add(new Transition(
                id,
                kind,
                clock.instant(),
                ObjectId.parse("content.item:" + id),
                "content",
                "en",
                "Page " + id,
                "/page/",
                restricted,
                null,
                due,
                ZoneId.of("Europe/London"),
                Set.of(OWNER)));
    }

    private static void eventually(org.awaitility.core.ThrowingRunnable assertion) {
        await().atMost(Duration.ofSeconds(60)).untilAsserted(assertion);
    }

    @Test
    void replicasCatchUpInOrderAndActOnceEvenWhenAcknowledgementsAreLost() {
        startReplica(settings);
        addWebhook().ok();
        nodes.removeLast().close();
        LongStream.rangeClosed(1, 40)
                .forEach(id -> offer(id, id == 20 ? Transition.Kind.EXPIRY_NOTICE : Transition.Kind.PUBLISHED, false));
        lostAcknowledgements.set(4);
        IntStream.range(0, 3).forEach(_ -> startReplica(settings));

        eventually(() -> assertThat(offered).isEmpty());
        eventually(() -> assertThat(latestDelivery().path("state").asText()).isEqualTo("delivered"));
        assertThat(received)
                .extracting(Request::id)
                .isEqualTo(LongStream.rangeClosed(1, 40)
                        .filter(id -> id != 20)
                        .mapToObj(id -> "msg_" + id)
                        .toList());
        assertThat(mail.expect(1)).singleElement().satisfies(letter -> {
            assertThat(letter.to() + " " + letter.subject()).isEqualTo("owner@example.org Expires soon: Page 20");
            assertThat(letter.body()).contains("8 June 2030", "09:00 (Europe/London)", "/page/");
        });
    }

    @Test
    void aRequestIsSignedAndKeepsARestrictedPageToItself() throws Exception {
        startReplica(settings);
        String secret = addWebhook().json(JsonNode.class).get("secret").asText();
        offer(1, Transition.Kind.EXPIRED, true);
        eventually(() -> assertThat(received).hasSize(1));

        Request request = received.getFirst();
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.replace("whsec_", "")), "HmacSHA256"));
        byte[] expected =
                mac.doFinal((request.id() + "." + request.timestamp() + "." + request.body()).getBytes(UTF_8));
        assertThat(request.signature()).isEqualTo("v1," + Base64.getEncoder().encodeToString(expected));
        assertThat(request.body()).contains("item.expired", "content.item:1").doesNotContain("Page 1", "/page/");
        assertThat(api(HttpMethod.GET, "", Map.of()).body().toString()).doesNotContain(secret);
    }

    @Test
    void aRefusedDeliveryIsTriedEightTimesAndThenOnRequest() {
        startReplica(settings);
        addWebhook().ok();
        refusals.set(8);
        offer(1, Transition.Kind.PUBLISHED, false);
        for (int attempt = 1; attempt < 8; attempt++) {
            int made = attempt;
            eventually(() -> assertThat(nodes.getLast()
                            .platform()
                            .meters()
                            .counter("masthead.webhook.attempts", "outcome", "waiting")
                            .count())
                    .isEqualTo(made));
            clock.advance(Duration.ofDays(1));
        }
        eventually(() -> assertThat(latestDelivery().toString()).contains("\"failed\"", "\"attempts\":8", "HTTP 500"));
        api(HttpMethod.POST, "/scheduler.webhook:1/retry", Map.of()).ok();
        eventually(() -> assertThat(latestDelivery().path("state").asText()).isEqualTo("delivered"));
        assertThat(received).extracting(Request::id).hasSize(9).containsOnly("msg_1");
    }

    @Test
    void aPrivateAddressIsRefusedWhenAddedAndAgainWhenCalled() {
        startReplica(settings);
        addWebhook().ok();
        nodes.removeLast().close();
        startReplica(closed);
        assertThat(addWebhook().body().toString()).contains("422", "private network");
        offer(1, Transition.Kind.PUBLISHED, false);
        eventually(
                () -> assertThat(latestDelivery().path("lastResult").asText()).contains("private network"));
        assertThat(received).isEmpty();
    }
}
