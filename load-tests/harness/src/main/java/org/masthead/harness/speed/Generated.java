package org.masthead.harness.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import org.masthead.harness.Waiting;
import org.masthead.platform.service.Resources;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/** A site of pages of 250 words, with one category for every 20. It is written once, and kept for later scenarios. */
record Generated(Bench bench, int items) {
    private static final int FIRST_ID = 10_000;

    static String path(int item) {
        return "/f" + item / 500 + "/p" + item + "/";
    }

    static long id(int item) {
        return FIRST_ID + (long) item;
    }

    Site start(String... arguments) throws IOException, SQLException {
        String name = "site-" + items;
        if (Files.notExists(bench.folder().resolve(name))) {
            try (Site empty = Site.start(bench, name, Map.of(), "--role", "gateway,accounts,content,renderer");
                    Connection connection = empty.connect()) {
                fill(connection);
            }
        }
        return Site.start(bench, name, Map.of(), arguments);
    }

    void awaitIndex(Site site) {
        Waiting.until("the search index", Duration.ofMinutes(30), () -> {
            Waiting.pause(Duration.ofSeconds(1));
            return !index(site).has("rebuild")
                    && site.door().get("/api/v1/search?terms=everywhere").body().contains("\"total\":" + items + ",");
        });
    }

    static JsonNode index(Site site) {
        return site.editor().get("/search/index").json().get("index");
    }

    private void fill(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("create temporary table page (n integer, age integer, title text, lead text, body text)");
            CopyIn copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn("copy page from stdin");
            var prose = new Prose(0);
            for (int n = 0; n < items; n++) {
                byte[] row = "%d\t%d\t%s\t%s\t%s\n"
                        .formatted(n, 1 + prose.below(40_000), prose.words(5), prose.words(20), prose.words(225))
                        .getBytes(UTF_8);
                copy.writeToCopy(row, 0, row.length);
            }
            copy.endCopy();
            statement.execute(new String(Resources.bytes("harness/fill.sql"), UTF_8));
            statement.execute("vacuum analyze");
        }
    }
}
