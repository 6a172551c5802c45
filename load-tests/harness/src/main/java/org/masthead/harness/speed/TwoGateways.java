package org.masthead.harness.speed;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.masthead.app.config.Role;
import org.masthead.harness.Door;
import org.masthead.harness.Editor;
import org.masthead.harness.Waiting;
import org.masthead.harness.cluster.Cluster;

/** From the call to publish until two gateways, in processes of their own and both being read, show the change. */
final class TwoGateways {
    private static final int CONNECTIONS = 16;
    private static final Duration PAUSE = Duration.ofMillis(10);
    private static final Duration TIME = Duration.ofSeconds(60);
    private static final List<List<Role>> PROCESSES = List.of(
            List.of(Role.GATEWAY),
            List.of(Role.GATEWAY),
            List.of(Role.RENDERER),
            List.of(Role.ACCOUNTS, Role.CONTENT, Role.SCHEDULER));

    private TwoGateways() {}

    static void measure(Bench bench) throws IOException {
        try (var cluster = new Cluster(bench.folder("cluster"), bench.ports(), PROCESSES, Cluster.LEAN)) {
            cluster.start();
            List<Door> gateways = cluster.running(Role.GATEWAY).stream()
                    .map(Cluster.Member::gateway)
                    .toList();
            var editor = new Editor(gateways::getFirst, cluster.token());
            List<String> ids = IntStream.range(0, 20)
                    .mapToObj(n -> editor.publishNew("page-" + n, "Page"))
                    .toList();
            List<String> paths = IntStream.range(0, ids.size())
                    .mapToObj(n -> "/page-" + n + "/")
                    .toList();
            var publisher = new Publisher(editor);
            var times = new Samples();
            double read = 0;
            for (Duration time : List.of(bench.warmUp().multipliedBy(2), TIME)) {
                var loads = new ArrayList<CompletableFuture<Wrk.Outcome>>();
                for (Door gateway : gateways) {
                    Wrk load = Wrk.ofMany(cluster.folder(), gateway, paths, CONNECTIONS, 500, PAUSE);
                    loads.add(CompletableFuture.supplyAsync(() -> load.run(time), Thread::startVirtualThread));
                }
                times = new Samples();
                while (!loads.getFirst().isDone()) {
                    int page = times.count() % ids.size();
                    String title = publisher.draft(ids.get(page));
                    times.time(() -> {
                        editor.publish(ids.get(page)).ok();
                        gateways.forEach(gateway -> awaitTitle(gateway, paths.get(page), title));
                    });
                    Waiting.pause(Duration.ofMillis(50));
                }
                read = loads.stream().mapToDouble(load -> load.join().rate()).sum();
            }
            bench.report(Result.atMost(100, "ms", "Publish until visible on two gateways, p99", times.percentile(99))
                    .with(
                            "median %.0f ms; %d publications beside %,.0f reads a second",
                            times.median(), times.count(), read));
        }
    }

    private static void awaitTitle(Door gateway, String path, String title) {
        long began = System.nanoTime();
        while (!gateway.get(path).ok().body().contains(title)) {
            if (Waiting.since(began).toSeconds() > 10) {
                throw new IllegalStateException(path + " stays out of date");
            }
        }
    }
}
