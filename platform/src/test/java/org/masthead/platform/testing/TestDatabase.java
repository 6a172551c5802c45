package org.masthead.platform.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.awaitility.Awaitility;
import org.masthead.platform.config.Settings;
import org.masthead.platform.service.PlatformSettings;

/** Empty databases on one real PostgreSQL, which starts with the first of them and ends with the JVM. */
public final class TestDatabase {
    private static final Path MEMORY = Path.of("/dev/shm");
    private static final long ROOM_NEEDED = 4L << 30;
    private static final Deque<String> SPARE = new ArrayDeque<>();
    private static int port;
    private static int count;

    static {
        // A test waits for something to happen, not for it to be quick, and shares the machine with others.
        Awaitility.setDefaultTimeout(Duration.ofSeconds(40));
    }

    private TestDatabase() {}

    /** Settings for a node with a database of its own and free ports. */
    public static synchronized Settings settings() {
        String name = SPARE.poll();
        if (name == null) {
            name = "test" + ++count;
            execute("postgres", "create database " + name);
        }
        return Settings.defaults()
                .with(PlatformSettings.DATABASE_URL, URI.create("postgresql://127.0.0.1:" + port + "/" + name))
                .with(PlatformSettings.DATABASE_USER, "postgres")
                .with(PlatformSettings.MANAGEMENT_PORT, 0);
    }

    /** Empties a database for the next test, which is quicker than making another. Its node must be closed. */
    public static synchronized void release(Settings settings) {
        String name = settings.get(PlatformSettings.DATABASE_URL).getPath().substring(1);
        execute(name, """
                do $$ declare name text; begin
                    perform pg_terminate_backend(pid) from pg_stat_activity
                    where datname = current_database() and pid <> pg_backend_pid();
                    for name in select nspname from pg_namespace where nspname !~ '^(pg_|public$|information_schema$)' loop
                        execute format('drop schema %I cascade', name);
                    end loop;
                end $$
                """);
        SPARE.push(name);
    }

    private static void execute(String database, String sql) {
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:postgresql://127.0.0.1:" + port() + "/" + database, "postgres", "");
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("The test database is not working", e);
        }
    }

    private static int port() throws IOException {
        if (port == 0) {
            port = Boolean.getBoolean(TestContainer.WANTED)
                    ? TestContainer.postgres().port()
                    : embedded().getPort();
        }
        return port;
    }

    private static EmbeddedPostgres embedded() throws IOException {
        boolean inMemory =
                Files.isWritable(MEMORY) && Files.getFileStore(MEMORY).getUsableSpace() > ROOM_NEEDED;
        return EmbeddedPostgres.builder()
                .setDataDirectory(
                        inMemory
                                ? Files.createTempDirectory(MEMORY, "masthead")
                                : Files.createTempDirectory("masthead"))
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setLocaleConfig("locale", "C")
                .setLocaleConfig("encoding", "UTF8")
                .setPGStartupWait(Duration.ofSeconds(90))
                .start();
    }
}
