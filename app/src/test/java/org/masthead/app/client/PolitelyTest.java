package org.masthead.app.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class PolitelyTest {
    @Test
    void aCommandThatIsToldToWaitSendsItsRequestAgain() throws IOException {
        List<Integer> lengths = new CopyOnWriteArrayList<>();
        HttpServer site = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        site.createContext("/", exchange -> {
            lengths.add(exchange.getRequestBody().readAllBytes().length);
            exchange.getResponseHeaders().set("Retry-After", "0");
            exchange.sendResponseHeaders(lengths.size() < 3 ? 429 : 204, -1);
            exchange.close();
        });
        site.start();
        URI address = URI.create("http://127.0.0.1:" + site.getAddress().getPort());
        try (var api = new ApiClient(address, "token")) {
            api.put("things", List.of(1));
        } finally {
            site.stop(0);
        }

        assertThat(lengths).containsExactly(3, 3, 3);
    }
}
