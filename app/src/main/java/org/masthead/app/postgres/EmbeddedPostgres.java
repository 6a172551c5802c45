package org.masthead.app.postgres;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;
import org.masthead.app.cli.CommandFailure;
import org.masthead.platform.config.Secret;

/**
 * A PostgreSQL server inside a data folder: durable, on loopback only, and closed to anybody without the password. The
 * caller must have the folder to itself. Every method blocks.
 */
public final class EmbeddedPostgres implements AutoCloseable {
    public static final String USER = "masthead";
    public static final String DATABASE = "postgres";

    private static final String CONFIGURATION = """
            # Written at every start. Put your own settings at the end of postgresql.conf.
            listen_addresses = '127.0.0.1'
            unix_socket_directories = ''
            fsync = on
            synchronous_commit = on
            full_page_writes = on
            dynamic_shared_memory_type = mmap
            jit = off
            max_connections = 200
            timezone = 'UTC'
            log_checkpoints = off
            """;

    private final Programs programs;
    private final Path cluster;
    private final int port;
    private final Process watchdog;

    private EmbeddedPostgres(Programs programs, Path cluster, int port, Process watchdog) {
        this.programs = programs;
        this.cluster = cluster;
        this.port = port;
        this.watchdog = watchdog;
    }

    /**
     * Starts the server, creating its database the first time.
     *
     * @param wantedPort 0 for any free one
     */
    public static EmbeddedPostgres start(Path dataFolder, Secret password, int wantedPort) throws IOException {
        Path cluster = clusterIn(dataFolder.toRealPath());
        Path folder = Files.createDirectories(cluster.getParent());
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        Programs programs = Programs.in(Binaries.unpackInto(folder.resolveSibling("programs")), folder);
        if (!Files.exists(cluster)) {
            create(programs, cluster, password);
        }
        stopLeftover(programs, cluster);

        int port = wantedPort == 0 ? freePort() : wantedPort;
        Path log = folder.resolve("postgres.log");
        Files.deleteIfExists(log);
        Files.writeString(cluster.resolve("masthead.conf"), CONFIGURATION + "port = " + port + "\n");
        var outcome =
                programs.run("pg_ctl", "start", "-w", "-t", "600", "-D", cluster.toString(), "-l", log.toString());
        if (!outcome.succeeded()) {
            String reason = Files.exists(log) ? Files.readString(log, StandardCharsets.ISO_8859_1) : outcome.output();
            throw new CommandFailure("The embedded database did not start:\n" + reason.strip());
        }
        long pid = Postmaster.of(cluster).orElseThrow().pid();
        return new EmbeddedPostgres(programs, cluster, port, watch(pid));
    }

    /** Whether a database has been created in this data folder. */
    public static boolean existsIn(Path dataFolder) {
        return !Files.notExists(clusterIn(dataFolder));
    }

    /** The port of the server that is running in this data folder, if one is. */
    public static Optional<Integer> runningPort(Path dataFolder) throws IOException {
        return Postmaster.of(clusterIn(dataFolder.toRealPath())).map(Postmaster::port);
    }

    public int port() {
        return port;
    }

    @Override
    public void close() {
        watchdog.destroyForcibly();
        stop(programs, cluster);
    }

    private static Path clusterIn(Path dataFolder) {
        return dataFolder.resolve("database").resolve("cluster");
    }

    /** The cluster gets its name last, so an interrupted creation is never mistaken for a database. */
    private static void create(Programs programs, Path cluster, Secret password) throws IOException {
        Path partial = cluster.resolveSibling("partial");
        if (Files.exists(partial)) {
            PathUtils.deleteDirectory(partial);
        }
        Path passwordFile = Files.writeString(cluster.resolveSibling("first-password"), password.reveal());
        Files.setOwner(passwordFile, Files.getOwner(passwordFile.getParent()));
        var outcome = programs.run(
                "initdb",
                "--pgdata=" + partial,
                "--username=" + USER,
                "--pwfile=" + passwordFile,
                "--auth=scram-sha-256",
                // The password is long and random, so stretching it would only slow each new connection.
                "--set=scram_iterations=64",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8");
        Files.delete(passwordFile);
        if (!outcome.succeeded()) {
            throw new CommandFailure("The embedded database could not be created:\n"
                    + outcome.output().strip());
        }
        Files.writeString(partial.resolve("postgresql.conf"), "include 'masthead.conf'\n", StandardOpenOption.APPEND);
        Files.setOwner(Files.createFile(partial.resolve("masthead.conf")), Files.getOwner(partial));
        Files.move(partial, cluster);
    }

    /** After a crash, the old server may still run, or its process id may by now be somebody else's. */
    private static void stopLeftover(Programs programs, Path cluster) throws IOException {
        if (Postmaster.of(cluster).isPresent()) {
            stop(programs, cluster);
        }
        if (Postmaster.of(cluster).isEmpty()) {
            Files.deleteIfExists(cluster.resolve(Postmaster.FILE));
        }
    }

    private static void stop(Programs programs, Path cluster) {
        programs.run("pg_ctl", "stop", "-w", "-m", "fast", "-D", cluster.toString());
    }

    /** A shell that waits for our end of its input to close, which even SIGKILL brings about, and stops the server. */
    private static Process watch(long pid) throws IOException {
        return new ProcessBuilder("sh", "-c", "trap '' INT TERM HUP; read -r _; kill -INT " + pid)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private record Postmaster(long pid, int port) {
        static final String FILE = "postmaster.pid";

        /** What the lock file says, if the process that it names is really this cluster's server. */
        static Optional<Postmaster> of(Path cluster) throws IOException {
            List<String> lines;
            try {
                lines = Files.readAllLines(cluster.resolve(FILE), StandardCharsets.ISO_8859_1);
            } catch (NoSuchFileException _) {
                return Optional.empty();
            }
            if (lines.size() < 4 || !lines.getFirst().matches("\\d+")) {
                return Optional.empty();
            }
            var named = new Postmaster(Long.parseLong(lines.getFirst()), Integer.parseInt(lines.get(3)));
            return ProcessHandle.of(named.pid())
                    .flatMap(process -> process.info().commandLine())
                    .filter(line -> line.contains("postgres") && line.contains(cluster.toString()))
                    .map(_ -> named);
        }
    }
}
