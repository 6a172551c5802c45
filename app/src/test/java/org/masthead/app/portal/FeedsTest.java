package org.masthead.app.portal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.masthead.app.portal.Board.ADMIN;
import static org.masthead.app.portal.Board.CLOCK;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Outside feeds, from a server of the test's own on loopback. */
class FeedsTest {
    private final HttpServer server;
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final CountDownLatch released = new CountDownLatch(1);
    private volatile String headline = "First";

    FeedsTest() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0);
        server.setExecutor(Thread::startVirtualThread);
        server.createContext("/", exchange -> {
            try (exchange) {
                answer(exchange);
            } catch (InterruptedException e) {
                throw new IOException(e);
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        released.countDown();
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException, InterruptedException {
        String path = exchange.getRequestURI().getPath();
        String etag = '"' + headline + '"';
        String onward = Map.of(
                        "/moved",
                        "/feed",
                        "/circle",
                        "/circle",
                        "/inside",
                        url("/never").replace("127.0.0.1", "localhost"))
                .get(path);
        int status = onward != null
                ? 302
                : headline.isEmpty()
                        ? 500
                        : etag.equals(exchange.getRequestHeaders().getFirst("If-None-Match")) ? 304 : 200;
        if (path.equals("/feed")) {
            released.await();
        }
        requests.add(path + " " + status);
        exchange.getResponseHeaders().add(onward == null ? "ETag" : "Location", requireNonNullElse(onward, etag));
        exchange.sendResponseHeaders(status, status == 200 ? 0 : -1);
        String body = switch (path) {
            case "/huge" -> " ".repeat(3 << 20);
            case "/page" -> "<html><body>Welcome</body></html>";
            default -> """
                    <rss><channel><title>County news</title><item><title>%s</title><link>/1</link>
                    <pubDate>9 Mar 2031 23:30 GMT</pubDate></item></channel></rss>
                    """.formatted(headline);
        };
        if (status == 200) {
            exchange.getResponseBody().write(body.getBytes(UTF_8));
        }
    }

    private String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    /** Saving a workspace that shows a feed wakes the fetcher, which spares the test its pause. */
    private static void nextRound(Board board) {
        CLOCK.advance(Duration.ofMinutes(15));
        ADMIN.post(board.api() + "/portlets/2/move", "{\"cell\":1}").expect(200);
    }

    @Test
    void aFeedIsFetchedInTheBackgroundAndItsLastGoodCopyStays() throws Exception {
        Board board = Board.open("county");
        board.add("feed", "'url':'" + url("/moved") + "'");
        assertThat(board.cached().text()).contains("This feed has not been fetched yet.");

        released.countDown();
        await().untilAsserted(() -> assertThat(
                        board.page().select(".type-feed h2, .type-feed li").eachText())
                .containsExactly("County news", "First 10 March 2031"));
        assertThat(board.cached().select(".type-feed li a").attr("href")).isEqualTo(url("/1"));
        Board.valid(ADMIN, board.path());

        nextRound(board);
        await().until(() -> requests.contains("/feed 304"));
        assertThat(Board.VISITOR.get(board.path()).cache()).isEqualTo("HIT");

        headline = "Second";
        await().untilAsserted(() -> {
            nextRound(board);
            assertThat(board.page().text()).contains("Second");
        });

        headline = "";
        await().untilAsserted(() -> {
            nextRound(board);
            assertThat(ADMIN.get("/county/?mode=edit").text()).contains("The server answered with status 500.");
        });
        assertThat(board.page().text()).contains("Second").doesNotContain("500");
        ADMIN.delete(board.api() + "/portlets/2").expect(204);
    }

    @Test
    void editorsAreToldWhyAFeedCannotBeFetched() {
        Board board = Board.open("faulty");
        List<Integer> portlets = Stream.of("/huge", "/page", "/circle", "/inside")
                .map(path -> board.add("feed", "'url':'" + url(path) + "'"))
                .toList();

        await().untilAsserted(() -> assertThat(Board.html(ADMIN.get("/faulty/?mode=edit"))
                        .select(".portlet-warning")
                        .text())
                .contains(
                        "longer than 2097152 bytes",
                        "a web page",
                        "more than 3 times",
                        "localhost is on a private network"));
        assertThat(requests).noneMatch(request -> request.startsWith("/never"));
        portlets.forEach(id -> ADMIN.delete(board.api() + "/portlets/" + id).expect(204));
    }
}
