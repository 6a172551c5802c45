package org.masthead.harness.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.masthead.harness.Waiting;

/** A WordPress export into a new site that runs every role. The site and the command each have a heap of 256 MB. */
final class LargeImport {
    private static final Map<String, String> HEAP = Map.of("MASTHEAD_JAVA_OPTS", "-Xmx256m");

    private LargeImport() {}

    static void measure(Bench bench) throws IOException, SQLException {
        int posts = bench.items() * 21 / 20;
        double fifth = rate(bench, posts / 5);
        double whole = rate(bench, posts);
        bench.report(Result.atLeast(500, "a second", "Import", whole)
                .with("%,d posts, %d MB", posts, Files.size(export(bench, posts)) / 1_000_000));
        bench.report(Result.atMost(1.1, "x", "Import, time for each post at five times the size", fifth / whole)
                .with("%,.0f a second for %,d posts", fifth, posts / 5));
    }

    private static Path export(Bench bench, int posts) {
        return bench.folder().resolve("export-" + posts + ".xml");
    }

    private static double rate(Bench bench, int posts) throws IOException, SQLException {
        Path export = export(bench, posts);
        LargeExport.write(posts, export);
        try (Site site = Site.start(bench, "import-" + posts, HEAP)) {
            Path log = site.data().resolveSibling("command.log");
            var command = new ProcessBuilder(
                            Site.LAUNCHER,
                            "import",
                            "wordpress",
                            export.toString(),
                            "--url",
                            site.door().url("/"))
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            command.environment().putAll(HEAP);
            command.environment().put("MASTHEAD_TOKEN", Site.TOKEN);
            long began = System.nanoTime();
            int status = command.start().onExit().join().exitValue();
            double seconds = Waiting.since(began).toMillis() / 1000.0;
            if (status != 0 || published(site) != posts) {
                throw new IOException("The import is incomplete; see " + log);
            }
            return posts / seconds;
        }
    }

    private static long published(Site site) throws IOException, SQLException {
        try (Connection connection = site.connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("select count(distinct item_id) from content.publication")) {
            return rows.next() ? rows.getLong(1) : 0;
        }
    }
}
