package org.masthead.harness.speed;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.masthead.harness.Waiting;

/** The large site, read as visitors do (a few pages often, most of them seldom) while editors keep publishing. */
record LongTail(Bench bench, Site site, Prose draws, Publisher publisher) {
    private static final int CONNECTIONS = 16;

    /** With this pause the readers ask for about 400 pages a second, which leaves two cores some room. */
    private static final Duration STEADY = Duration.ofMillis(35);

    /** With this one they take all that two cores can give, and their times are mostly those of the queue. */
    private static final Duration CROWDED = Duration.ofMillis(10);

    private static final Duration BETWEEN_PUBLICATIONS = Duration.ofMillis(100);
    private static final Duration TIME = Duration.ofSeconds(30);

    /** @param shown for each publication, whether the next request showed it */
    private record Round(Wrk.Outcome read, List<Boolean> shown, double renders) {}

    static void measure(Bench bench) throws IOException, SQLException {
        var generated = new Generated(bench, bench.items());
        try (Site site = generated.start()) {
            generated.awaitIndex(site);
            var scenario = new LongTail(bench, site, new Prose(1), new Publisher(site.editor()));
            Round warming = scenario.round(bench.warmUp().multipliedBy(2), CROWDED);
            Round steady = scenario.round(TIME, STEADY);
            Round crowded = scenario.round(TIME, CROWDED);
            scenario.report("Long-tail reading, p99", steady);
            scenario.report("Long-tail reading with the cores full, p99", crowded);
            List<Boolean> shown = Stream.of(warming, steady, crowded)
                    .flatMap(round -> round.shown().stream())
                    .toList();
            bench.report(Result.atMost(0, "", "Stale pages meanwhile", Collections.frequency(shown, false))
                    .with("of %,d publications, each read at once", shown.size()));
        }
    }

    private void report(String measure, Round round) {
        Wrk.Outcome read = round.read();
        bench.report(Result.atMost(50, "ms", measure, read.p99())
                .with(
                        "%,.0f reads a second, %.0f %% of them uncached; %.1f publications a second",
                        read.rate(),
                        100 * round.renders() / read.requests(),
                        round.shown().size() / read.seconds()));
    }

    /** Spreads the popular items over all folders and categories. */
    private int draw() {
        return (int) (draws.rank(bench.items()) * 7919L % bench.items());
    }

    private Round round(Duration time, Duration pause) throws IOException {
        List<String> paths =
                Stream.generate(() -> Generated.path(draw())).limit(300_000).toList();
        Wrk load = Wrk.ofMany(bench.folder(), site.door(), paths, CONNECTIONS, 1500, pause);
        long renders = site.renders();
        var reading = CompletableFuture.supplyAsync(() -> load.run(time), Thread::startVirtualThread);
        var edits = new ArrayList<CompletableFuture<Boolean>>();
        Set<Integer> open = ConcurrentHashMap.newKeySet();
        long began = System.nanoTime();
        while (!reading.isDone()) {
            int item = draw();
            // Each edit begins on time, however slow the others are, but never on an item that one of them has open.
            if (open.add(item)) {
                edits.add(CompletableFuture.supplyAsync(() -> republish(item), Thread::startVirtualThread)
                        .whenComplete((_, _) -> open.remove(item)));
                Waiting.pause(BETWEEN_PUBLICATIONS.multipliedBy(edits.size()).minus(Waiting.since(began)));
            }
        }
        List<Boolean> shown = edits.stream().map(CompletableFuture::join).toList();
        return new Round(reading.join(), shown, (double) (site.renders() - renders));
    }

    private boolean republish(int item) {
        String id = "content.item:" + Generated.id(item);
        String title = publisher.draft(id);
        site.door().get(Generated.path(item)).ok();
        site.editor().publish(id).ok();
        return site.door().get(Generated.path(item)).ok().body().contains(title);
    }
}
