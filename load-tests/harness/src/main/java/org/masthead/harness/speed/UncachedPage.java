package org.masthead.harness.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.masthead.harness.Door;
import org.masthead.harness.peers.WordPress;

/** The whole way of a page, with the cache off, beside WordPress with the same article. */
final class UncachedPage {
    private static final int CONNECTIONS = 16;

    /** Visitors who want the same page at once share one fill, so each connection needs pages of its own. */
    private static final int COPIES = 8 * CONNECTIONS;

    private UncachedPage() {}

    static void measure(Bench bench) throws IOException {
        Path folder = bench.folder("wordpress");
        var door = new Door(bench.ports().take());
        try (Site site = Site.start(bench, "uncached", Map.of(), "--set", "cache.max-size=0B");
                var wordPress = WordPress.start(folder, door, Prose.article())) {
            List<String> copies = IntStream.range(0, COPIES)
                    .mapToObj(n -> site.publishArticle("copy-" + n))
                    .toList();
            Wrk own = load(folder, site.door(), copies);
            Wrk peer = load(folder, door, List.of(wordPress.article()));
            peer.run(Bench.TURN);
            long before = site.renders();
            long requests = own.run(bench.warmUp().multipliedBy(3)).requests();
            if (site.renders() - before < requests * 0.99) {
                throw new IOException("Only " + (site.renders() - before) + " renders for " + requests + " requests");
            }
            double[] rates = Wrk.inTurns(Bench.ROUNDS, Bench.TURN, own, peer);
            bench.report(Result.atLeast(15, "x", "Uncached page, to WordPress", rates[0] / rates[1])
                    .with("%,.0f and %,.0f a second", rates[0], rates[1]));
        }
    }

    private static Wrk load(Path folder, Door door, List<String> paths) throws IOException {
        int length = Gzipped.article(door.url(paths.getFirst())).bytes().length;
        return Wrk.ofMany(folder, door, paths, CONNECTIONS, length - 100L, Duration.ZERO);
    }
}
