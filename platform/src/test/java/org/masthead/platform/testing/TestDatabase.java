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
import org.awaitility.Awaitility;
import org.masthead.platform.config.Settings;
import org.masthead.platform.db.DatabaseAddress;
import org.masthead.platform.db.Migrations;
import org.masthead.platform.service.PlatformSettings;

/** Databases on one real PostgreSQL, which starts with the first of them and ends with the JVM. */
public final class TestDatabase {
    private static final Path MEMORY = Path.of("/dev/shm");
    private static final long ROOM_NEEDED = 4L << 30;
    private static String template;
    private static int port;
    private static int count;

    static {
        // A test waits for something to happen, not for it to be quick, and shares the machine with others.
        Awaitility.setDefaultTimeout(Duration.ofSeconds(40));
    }

    private TestDatabase() {}

    /** Settings for a node with free ports and a database of its own: a copy of one with every role's new schema. */
    public static synchronized Settings settings() {
        if (template == null) {
            Settings first = empty();
            var address = DatabaseAddress.of(first.get(PlatformSettings.DATABASE_URL), "postgres", "");
            PlatformSettings.roles().stream()
                    .filter(role -> TestDatabase.class.getResource("/db/" + role) != null)
                    .forEach(role -> Migrations.apply(address, role));
            template = nameOf(first);
        }
        return copyOf(template);
    }

    /** As {@link #settings}, but with no schema at all. */
    public static Settings empty() {
        return copyOf("template1");
    }

    private static synchronized Settings copyOf(String original) {
        String name = "test" + ++count;
        execute("create database " + name + " template " + original + " strategy file_copy");
        return Settings.defaults()
                .with(PlatformSettings.DATABASE_URL, URI.create("postgresql://127.0.0.1:" + port + "/" + name))
                .with(PlatformSettings.DATABASE_USER, "postgres")
                .with(PlatformSettings.MANAGEMENT_PORT, 0);
    }

    /** Frees the room that a database takes. Its node must be closed. */
    public static synchronized void release(Settings settings) {
        execute("drop database " + nameOf(settings) + " with (force)");
    }

    private static String nameOf(Settings settings) {
        return settings.get(PlatformSettings.DATABASE_URL).getPath().substring(1);
    }

    private static void execute(String sql) {
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:postgresql://127.0.0.1:" + port() + "/postgres", "postgres", "");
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
