package org.masthead.harness.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.masthead.harness.Door;
import org.masthead.harness.Waiting;
import org.masthead.harness.cluster.OpenSearch;

/** One visitor searching the large site, on each engine. */
record Searching(Bench bench, Site site, String engine) {
    private static final int QUERIES = 1000;
    private static final Duration PATIENCE = Duration.ofMinutes(30);

    static void onLucene(Bench bench) throws IOException, SQLException {
        var generated = new Generated(bench, bench.items());
        try (Site site = generated.start()) {
            generated.awaitIndex(site);
            new Searching(bench, site, "Lucene").measure();
            long old = Generated.index(site).get("generation").asLong();
            site.editor().post("/search/index/rebuild", Map.of()).ok();
            Duration took = Waiting.until("the rebuild", PATIENCE, () -> {
                Waiting.pause(Duration.ofMillis(500));
                return Generated.index(site).get("generation").asLong() > old;
            });
            bench.report(Result.atMost(180, "s", "Rebuild on Lucene", (double) took.toSeconds()));
        }
    }

    static void onOpenSearch(Bench bench) throws IOException, SQLException {
        var generated = new Generated(bench, bench.items());
        var node = new Door(bench.ports().take());
        try (var _ = OpenSearch.at(bench.folder(), node, List.of("-Xmx1g")).started();
                Site site = generated.start("--set", "search.opensearch.url=" + node.url(""))) {
            generated.awaitIndex(site);
            new Searching(bench, site, "OpenSearch").measure();
        }
    }

    private void measure() {
        warmUp();
        Samples page = searches("/search/", 2, QUERIES);
        Samples api = searches("/api/v1/search", 3, QUERIES);
        bench.report(Result.atMost(50, "ms", "Search page on " + engine + ", p95", page.percentile(95))
                .with(
                        "median %.0f ms; by the API %.0f ms, p95 %.0f ms",
                        page.median(), api.median(), api.percentile(95)));
        Samples found = untilFound();
        bench.report(Result.atMost(2000, "ms", "Publish until found on " + engine + ", worst", found.percentile(100))
                .with("median %.0f ms, of %d", found.median(), found.count()));
    }

    /** A JVM compiles by the number of calls, which one visitor alone would take minutes to reach. */
    private void warmUp() {
        long began = System.nanoTime();
        var seeds = new AtomicLong(10);
        Runnable visitor = () -> {
            while (Waiting.since(began).compareTo(bench.warmUp().multipliedBy(2)) < 0) {
                searches("/search/", seeds.incrementAndGet(), 20);
            }
        };
        Stream.generate(() -> CompletableFuture.runAsync(visitor, Thread::startVirtualThread))
                .limit(3)
                .toList()
                .forEach(CompletableFuture::join);
    }

    /** Of ten queries, five are one word, three are two, one is a phrase and one is misspelt. */
    private Samples searches(String path, long seed, int queries) {
        var prose = new Prose(seed);
        var times = new Samples();
        for (int i = 0; i < queries; i++) {
            String terms = switch (i % 10) {
                case 0 -> "\"" + prose.words(2) + "\"";
                case 1 -> prose.words(1) + "xq";
                case 2, 3, 4 -> prose.words(2);
                default -> prose.words(1);
            };
            String target =
                    path + "?terms=" + URLEncoder.encode(terms, UTF_8) + (i % 7 == 0 ? "&type=article&date=year" : "");
            times.time(() -> {
                if (site.door().get(target).ok().body().contains("Search is unavailable")) {
                    throw new IllegalStateException(target + " failed");
                }
            });
        }
        return times;
    }

    private Samples untilFound() {
        var times = new Samples();
        for (int i = 0; i < 20; i++) {
            String name = "fresh" + Long.toString(System.nanoTime(), Character.MAX_RADIX);
            String id = site.editor().create(name, name).json().get("id").asText();
            times.time(() -> {
                site.editor().publish(id).ok();
                Waiting.until(
                        name,
                        PATIENCE,
                        () -> site.door()
                                        .get("/api/v1/search?terms=" + name)
                                        .json()
                                        .get("total")
                                        .asInt()
                                == 1);
            });
        }
        return times;
    }
}
