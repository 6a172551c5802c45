package org.masthead.harness.speed;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.masthead.harness.Door;
import org.masthead.harness.Waiting;

/** The same pages and screens, uncached and one at a time, on a site and on one with ten times as much. */
final class TenTimes {
    private static final int SAMPLES = 150;
    private static final String[] ARGUMENTS = {
        "--set", "cache.max-size=0B", "--role", "gateway,accounts,content,renderer,forum,portal"
    };

    /** @param target for any of the first 500 items, which both sites have */
    private record Page(String name, IntFunction<String> target) {}

    private static final List<Page> PAGES = List.of(
            new Page("item page", Generated::path),
            new Page("category list", n -> "/topics/topic-0/topic-" + (8 + n % 8) + "/"),
            new Page("folder list", n -> "/f" + n % 2 + "/"),
            new Page("front page", _ -> "/"),
            new Page("editor's dashboard", _ -> "/admin/"),
            new Page("editor's folder", n -> "/admin/folders/" + (100 + n % 2) + "/"),
            new Page("editor's item", n -> "/admin/items/" + Generated.id(n) + "/"));

    private TenTimes() {}

    static void measure(Bench bench) throws IOException, SQLException {
        try (Site small = new Generated(bench, bench.items() / 10).start(ARGUMENTS);
                Site large = new Generated(bench, bench.items()).start(ARGUMENTS)) {
            long began = System.nanoTime();
            for (int n = 0; Waiting.since(began).compareTo(bench.warmUp()) < 0; n++) {
                for (Page page : PAGES) {
                    fetch(small, page, n);
                    fetch(large, page, n);
                }
            }
            for (Page page : PAGES) {
                var before = new Samples();
                var after = new Samples();
                IntStream.range(0, SAMPLES).forEach(n -> {
                    before.time(() -> fetch(small, page, n));
                    after.time(() -> fetch(large, page, n));
                });
                bench.report(
                        Result.atMost(1.3, "x", "Ten times the size: " + page.name(), after.median() / before.median())
                                .with(
                                        "%.1f to %.1f ms; %d to %d queries",
                                        before.median(), after.median(), queries(small, page), queries(large, page)));
            }
        }
    }

    private static void fetch(Site site, Page page, int n) {
        String target = page.target().apply(n % 500);
        var request = site.door().request(target);
        Door.send(target.startsWith("/admin/") ? request.header("Authorization", "Bearer " + Site.TOKEN) : request)
                .ok();
    }

    /** The fewest of several tries, since work in the background is counted too. */
    private static long queries(Site site, Page page) {
        String counter = "masthead_database_statements_total{schema=\"content\"";
        return IntStream.range(0, 9)
                .mapToLong(_ -> {
                    double before = site.management().metric(counter);
                    fetch(site, page, 1);
                    return (long) (site.management().metric(counter) - before);
                })
                .min()
                .orElseThrow();
    }
}
