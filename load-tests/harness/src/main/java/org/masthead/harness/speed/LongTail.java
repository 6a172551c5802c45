package org.masthead.harness.speed;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.masthead.harness.Waiting;

/** The large site, read as visitors do (a few pages often, most of them seldom) while an editor keeps publishing. */
record LongTail(Bench bench, Site site, Prose draws, Publisher publisher) {
    private static final int CONNECTIONS = 16;
    private static final Duration PAUSE = Duration.ofMillis(10);
    private static final Duration BETWEEN_PUBLICATIONS = Duration.ofMillis(100);
    private static final Duration TIME = Duration.ofSeconds(30);

    private record Round(Wrk.Outcome read, int publications, int stale, double renders) {}

    static void measure(Bench bench) throws IOException, SQLException {
        var generated = new Generated(bench, bench.items());
        try (Site site = generated.start()) {
            generated.awaitIndex(site);
            var scenario = new LongTail(bench, site, new Prose(1), new Publisher(site.editor()));
            scenario.round(bench.warmUp());
            Round round = scenario.round(TIME);
            bench.report(Result.atMost(
                            50, "ms", "Long-tail reading, p99", round.read().p99())
                    .with(
                            "%,.0f reads a second, %.0f %% of them uncached",
                            round.read().rate(),
                            100 * round.renders() / round.read().requests()));
            bench.report(Result.atMost(0, "", "Stale pages meanwhile", round.stale())
                    .with(
                            "%.1f publications a second, each read at once",
                            round.publications() / round.read().seconds()));
        }
    }

    /** Spreads the popular items over all folders and categories. */
    private int draw() {
        return (int) (draws.rank(bench.items()) * 7919L % bench.items());
    }

    private Round round(Duration time) throws IOException {
        List<String> paths =
                Stream.generate(() -> Generated.path(draw())).limit(300_000).toList();
        Wrk load = Wrk.ofMany(bench.folder(), site.door(), paths, CONNECTIONS, 1500, PAUSE);
        long renders = site.renders();
        var reading = CompletableFuture.supplyAsync(() -> load.run(time), Thread::startVirtualThread);
        var stale = new ArrayList<String>();
        long began = System.nanoTime();
        int publications = 0;
        while (!reading.isDone()) {
            int item = draw();
            String id = "content.item:" + Generated.id(item);
            String title = publisher.draft(id);
            site.door().get(Generated.path(item)).ok();
            site.editor().publish(id).ok();
            if (!site.door().get(Generated.path(item)).ok().body().contains(title)) {
                stale.add(id);
            }
            Waiting.pause(BETWEEN_PUBLICATIONS.multipliedBy(++publications).minus(Waiting.since(began)));
        }
        return new Round(reading.join(), publications, stale.size(), (double) (site.renders() - renders));
    }
}
