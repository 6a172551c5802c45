package org.masthead.harness.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.masthead.harness.Door;
import org.masthead.harness.Waiting;

/** The demo with all roles in one process: how soon it is ready again, and what memory it takes once it has been used. */
final class StartUp {
    private static final Pattern LISTED = Pattern.compile("<loc>https?://[^/]+(/[^<]*)</loc>");

    private StartUp() {}

    static void measure(Bench bench) throws IOException {
        Site.start(bench, "demo", Map.of(), "--demo").close();
        var seconds = new Samples();
        var java = new Samples();
        var database = new Samples();
        for (int round = 0; round < 3; round++) {
            long began = System.nanoTime();
            try (Site site = Site.start(bench, "demo", Map.of())) {
                seconds.add(Waiting.since(began).toMillis() / 1000.0);
                use(site);
                java.add(megabytes(site.program().handle(), "Rss:"));
                String id = Files.readAllLines(site.data().resolve("database/cluster/postmaster.pid"))
                        .getFirst();
                ProcessHandle postgres = ProcessHandle.of(Long.parseLong(id)).orElseThrow();
                // Its processes share most of their memory, which their proportional sizes count once.
                database.add(Stream.concat(Stream.of(postgres), postgres.children())
                        .mapToDouble(process -> megabytes(process, "Pss:"))
                        .sum());
            }
        }
        bench.report(Result.atMost(5, "s", "Ready, on an existing site", seconds.median())
                .with(
                        "the launcher, PostgreSQL, the theme and the front page included; worst of three %.1f s",
                        seconds.percentile(100)));
        bench.report(Result.atMost(600, "MB", "Resident with the demo", java.median() + database.median())
                .with("JVM %.0f MB, PostgreSQL %.0f MB", java.median(), database.median()));
    }

    private static void use(Site site) {
        Door door = site.door();
        LISTED.matcher(door.get("/sitemap.xml").ok().body())
                .results()
                .forEach(page -> door.get(page.group(1)).ok());
        List.of("/search/?terms=council", "/forum/", "/portal/")
                .forEach(page -> door.get(page).ok());
        Door.send(door.request("/admin/").header("Authorization", "Bearer " + Site.TOKEN))
                .ok();
    }

    private static double megabytes(ProcessHandle process, String kind) {
        try {
            return Files.readAllLines(Path.of("/proc", "" + process.pid(), "smaps_rollup")).stream()
                    .filter(line -> line.startsWith(kind))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) * 1024 / 1e6)
                    .sum();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
