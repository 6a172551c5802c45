package org.masthead.harness.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.masthead.harness.Door;
import org.masthead.harness.Editor;
import org.masthead.harness.cluster.Program;
import org.masthead.platform.identity.Tokens;

/** {@code ./masthead serve}, just as users start it. */
record Site(Program program, Door door, Door management, Path data, int databasePort) implements AutoCloseable {
    static final String LAUNCHER = Path.of("masthead").toAbsolutePath().toString();
    static final String TOKEN = Tokens.random();

    /** Blocks until it is ready. A name that was used before has the same data. */
    static Site start(Bench bench, String name, Map<String, String> environment, String... arguments)
            throws IOException {
        Path folder = bench.folder(name);
        var door = new Door(bench.ports().take());
        var management = new Door(bench.ports().take());
        int databasePort = bench.ports().take();
        var command = new ArrayList<>(List.of(LAUNCHER, "serve", "--port", "" + door.port()));
        command.addAll(List.of("--management-port", "" + management.port(), "--set", "admin.token=" + TOKEN));
        command.addAll(List.of("--set", "database.embedded-port=" + databasePort));
        command.addAll(List.of(arguments));
        var program = new Program(
                name,
                folder,
                command,
                environment,
                () -> management.get("/readyz").isOk());
        return new Site(program.started(), door, management, folder.resolve("data"), databasePort);
    }

    Editor editor() {
        return new Editor(() -> door, TOKEN);
    }

    Connection connect() throws IOException, SQLException {
        return DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + databasePort + "/postgres",
                "masthead",
                Files.readString(data.resolve("database-password")));
    }

    long renders() {
        return (long) management.metric("masthead_renderer_pages_seconds_count");
    }

    /** Publishes a copy of the long article, and gives its address. */
    String publishArticle(String name) {
        var article = Map.of(
                "type", "article",
                "name", name,
                "language", "en",
                "title", "The long article",
                "fields", Map.of("body", Prose.article()));
        editor().publish(editor().post("/sections/content/items", article)
                        .json()
                        .get("id")
                        .asText())
                .ok();
        return "/" + name + "/";
    }

    @Override
    public void close() {
        program.close();
    }
}
