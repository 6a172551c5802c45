package org.masthead.harness.speed;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.masthead.harness.Door;
import org.masthead.harness.peers.Nginx;
import org.masthead.harness.peers.Varnish;

/** One page from the cache, beside nginx and Varnish with the same bytes; and a crowd for one that is not there yet. */
final class CachedPage {
    private static final int CONNECTIONS = 64;
    private static final int CROWD = 1000;

    private CachedPage() {}

    static void measure(Bench bench) throws IOException {
        try (Site site = Site.start(bench, "cached", Map.of())) {
            besidePeers(bench, site);
            crowd(bench, site);
        }
    }

    private static void besidePeers(Bench bench, Site site) throws IOException {
        String own = site.door().url(site.publishArticle("article"));
        Gzipped page = Gzipped.article(own);
        Path folder = bench.folder("peers");
        Files.write(folder.resolve("article.html.gz"), page.bytes());
        var nginx = new Door(bench.ports().take());
        var varnish = new Door(bench.ports().take());
        try (var _ = Nginx.start(folder, nginx, "gzip_static always;");
                var _ = Varnish.start(folder, varnish, nginx)) {
            var loads = new ArrayList<Wrk>();
            for (String url : List.of(own, nginx.url("/article.html"), varnish.url("/article.html"))) {
                if (!Arrays.equals(Gzipped.article(url).bytes(), page.bytes())) {
                    throw new IOException(url + " gives other bytes");
                }
                loads.add(Wrk.ofOne(folder, url, CONNECTIONS, page.bytes().length));
                loads.getLast().run(url.equals(own) ? bench.warmUp().dividedBy(4) : Bench.TURN);
            }
            double[] rates = Wrk.inTurns(Bench.ROUNDS, Bench.TURN, loads.toArray(Wrk[]::new));
            bench.report(Result.atLeast(0.8, "x", "Cached page, to nginx", rates[0] / rates[1])
                    .with(
                            "%,.0f and %,.0f a second; %,d bytes, %,d gzipped",
                            rates[0], rates[1], page.text().length(), page.bytes().length));
            bench.report(Result.atLeast(1, "x", "Cached page, to Varnish", rates[0] / rates[2])
                    .with("%,.0f and %,.0f a second", rates[0], rates[2]));
        }
    }

    /** All connect first, so that the requests leave together. */
    private static void crowd(Bench bench, Site site) throws IOException {
        byte[] request = "GET %s HTTP/1.1\r\nHost: site\r\nConnection: close\r\n\r\n"
                .formatted(site.publishArticle("cold"))
                .getBytes(US_ASCII);
        long before = site.renders();
        var visitors = new ArrayList<Socket>();
        for (int i = 0; i < CROWD; i++) {
            visitors.add(
                    new Socket(InetAddress.getLoopbackAddress(), site.door().port()));
        }
        for (Socket visitor : visitors) {
            visitor.getOutputStream().write(request);
        }
        int waited = 0;
        for (Socket visitor : visitors) {
            try (visitor) {
                visitor.setSoTimeout(60_000);
                var reply = new String(visitor.getInputStream().readAllBytes(), US_ASCII);
                if (!reply.startsWith("HTTP/1.1 200") || !reply.contains("</html>")) {
                    throw new IOException("One of the crowd got: " + reply);
                }
                waited += reply.contains("X-Cache: MISS") ? 1 : 0;
            }
        }
        bench.report(Result.atMost(1, "", "Renders for 1,000 requests at once", (double) (site.renders() - before))
                .with("%d of them arrived before it was done", waited));
    }
}
