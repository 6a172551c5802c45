package org.masthead.platform.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.URI;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.masthead.platform.config.Settings;
import org.masthead.platform.service.PlatformSettings;

/** Empty databases on one real PostgreSQL, which starts with the first of them and ends with the JVM. */
public final class TestDatabase {
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static EmbeddedPostgres postgres;

    private TestDatabase() {}

    /** Settings for a node with a database of its own and free ports. */
    public static synchronized Settings settings() {
        String name = "test" + COUNT.incrementAndGet();
        try {
            if (postgres == null) {
                postgres = EmbeddedPostgres.builder()
                        .setServerConfig("listen_addresses", "127.0.0.1")
                        .setLocaleConfig("locale", "C")
                        .setLocaleConfig("encoding", "UTF8")
                        .setPGStartupWait(Duration.ofSeconds(90))
                        .start();
            }
            try (var connection = postgres.getPostgresDatabase().getConnection();
                    var statement = connection.createStatement()) {
                statement.execute("create database " + name);
            }
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("PostgreSQL did not start", e);
        }
        return Settings.defaults()
                .with(
                        PlatformSettings.DATABASE_URL,
                        URI.create("postgresql://127.0.0.1:" + postgres.getPort() + "/" + name))
                .with(PlatformSettings.DATABASE_USER, "postgres")
                .with(PlatformSettings.MANAGEMENT_PORT, 0);
    }
}
