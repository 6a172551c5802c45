package org.masthead.platform.tracing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Settings;

/** How a trace crosses roles is tested on a whole cluster, in the module helm. */
class TracingTest {
    private static final String PARENT = "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01";

    private static Settings sendingTo(int port, String path) {
        return Settings.defaults().with(TracingSettings.ENDPOINT, URI.create("http://127.0.0.1:" + port + path));
    }

    @Test
    void withoutAnEndpointNoSpanIsMadeAndNoHeaderSent() {
        try (Tracing off = Tracing.of(Settings.defaults(), "1")) {
            Trace call = off.begin("content", "GET", "/page", PARENT).call("GET", "accounts");
            var headers = new HashMap<String, String>();
            call.passOn(headers::put);

            assertThat(call).isSameAs(Trace.NONE);
            assertThat(headers).isEmpty();
        }
    }

    @Test
    void aCollectorThatNeverAnswersHoldsUpNoRequestAndAShareOfThemIsTraced() throws Exception {
        try (var deaf = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Tracing tracing =
                        Tracing.of(sendingTo(deaf.getLocalPort(), "").with(TracingSettings.PERCENT, 25), "1")) {
            long traced = IntStream.range(0, 20_000)
                    .mapToObj(_ -> tracing.begin("gateway", "GET", "/*", null))
                    .filter(trace -> trace.endAfter(() -> !trace.equals(Trace.NONE)))
                    .count();

            assertThat(traced).isBetween(4_000L, 6_000L);
        }
    }

    @Test
    void theLastSpansAreSentAtTheEndWithTheKindOfAFailureButNotItsText() throws Exception {
        List<String> received = new CopyOnWriteArrayList<>();
        HttpServer collector = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        collector.createContext("/", exchange -> {
            received.add(exchange.getRequestURI() + " "
                    + exchange.getRequestHeaders().getFirst("Authorization") + " "
                    + new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1));
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        collector.start();
        Settings settings = sendingTo(collector.getAddress().getPort(), "/otlp/v1/traces")
                .with(TracingSettings.AUTHORIZATION, new Secret("Bearer key"));
        try (Tracing tracing = Tracing.of(settings, "1")) {
            Trace request = tracing.begin("content", "GET", "/page", PARENT);
            assertThatThrownBy(() ->
                            request.within(() -> Trace.current().step("render").endAfter(() -> {
                                throw new IllegalStateException("what a user wrote");
                            })))
                    .hasMessage("what a user wrote");
        } finally {
            collector.stop(0);
        }

        assertThat(received)
                .singleElement()
                .asString()
                .startsWith("/otlp/v1/traces Bearer key ")
                .contains("masthead-content", "render", "IllegalStateException")
                .doesNotContain("what a user wrote");
    }
}
