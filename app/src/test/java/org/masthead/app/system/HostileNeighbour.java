package org.masthead.app.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.masthead.platform.pages.DataTree;

/** A server on loopback that offers a feed of {@link Hostile} text, and keeps what webhooks send it. */
final class HostileNeighbour implements AutoCloseable {
    record Delivery(Set<String> headers, String body) {}

    final List<Delivery> deliveries = new CopyOnWriteArrayList<>();
    private final HttpServer server;

    HostileNeighbour() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0);
        server.createContext("/feed", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(feed());
            }
        });
        server.createContext("/hook", exchange -> {
            try (exchange) {
                String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
                deliveries.add(new Delivery(exchange.getRequestHeaders().keySet(), body));
                exchange.sendResponseHeaders(204, -1);
            }
        });
        server.start();
    }

    String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    private static byte[] feed() {
        DataTree feed = DataTree.document("feed", "http://www.w3.org/2005/Atom").element("title", Hostile.LINE);
        for (String type : List.of("text", "html")) {
            feed.open("entry");
            List.of("title", "summary")
                    .forEach(name -> feed.open(name)
                            .attribute("type", type)
                            .text("Next door " + Hostile.LINE)
                            .close());
            feed.open("link")
                    .attribute("href", type.equals("text") ? "/?" + Hostile.LINE : "javascript:evil()")
                    .close()
                    .close();
        }
        return feed.toBytes();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
