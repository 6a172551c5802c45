package org.masthead.harness.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.app.postgres.EmbeddedPostgres;
import org.masthead.platform.config.Secret;

/** A PostgreSQL that syncs every commit, standing outside all of Masthead's processes. */
public final class Postgres implements Part {
    private final Path folder;
    private final Secret password;
    private final int port;
    private volatile @Nullable EmbeddedPostgres server;

    public Postgres(Path folder, Secret password, int port) {
        this.folder = folder;
        this.password = password;
        this.port = port;
    }

    @Override
    public String name() {
        return "PostgreSQL";
    }

    /** The variables that lead Masthead here. */
    public Map<String, String> environment() {
        return Map.of("MASTHEAD_DATABASE_URL", url(), "MASTHEAD_DATABASE_PASSWORD", password.reveal());
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:" + url(), EmbeddedPostgres.USER, password.reveal());
    }

    private String url() {
        return "postgresql://127.0.0.1:" + port + "/" + EmbeddedPostgres.DATABASE;
    }

    @Override
    public void start() {
        try {
            server = EmbeddedPostgres.start(folder, password, port);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starting has waited already. */
    @Override
    public void awaitReady() {}

    @Override
    public void kill() {
        try {
            String id = Files.readAllLines(folder.resolve("database/cluster/postmaster.pid"))
                    .getFirst();
            ProcessHandle master = ProcessHandle.of(Long.parseLong(id)).orElseThrow();
            List<ProcessHandle> all =
                    Stream.concat(Stream.of(master), master.descendants()).toList();
            all.forEach(ProcessHandle::destroyForcibly);
            all.forEach(process -> process.onExit().join());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        close();
    }

    @Override
    public void close() {
        EmbeddedPostgres running = server;
        server = null;
        if (running != null) {
            running.close();
        }
    }
}
