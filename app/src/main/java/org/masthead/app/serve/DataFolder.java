package org.masthead.app.serve;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.masthead.app.cli.CommandFailure;
import org.masthead.app.config.NodeSettings;
import org.masthead.app.postgres.EmbeddedPostgres;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Settings;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.service.PlatformSettings;

/** A data folder that this process has to itself, with its database running. Every method blocks. */
final class DataFolder implements AutoCloseable {
    private static final String LOCK = "masthead.lock";
    private static final String PASSWORD = "database-password";

    /** Closing any handle of a file ends this process's lock on it, so a second attempt must not get that far. */
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel lock;
    private final Secret password;
    private final EmbeddedPostgres database;

    private DataFolder(Path folder, FileChannel lock, int databasePort) throws IOException {
        this.folder = folder;
        this.lock = lock;
        this.password = passwordOf(folder);
        this.database = EmbeddedPostgres.start(folder, password, databasePort);
    }

    /** Creates the folder and its database if they are new. The system ends the lock when the process dies. */
    static DataFolder open(Settings settings) {
        Path named = settings.get(NodeSettings.DATA).toAbsolutePath().normalize();
        try {
            Path folder = Files.createDirectories(named).toRealPath();
            if (!OPEN.add(folder)) {
                throw inUse(named);
            }
            FileChannel lock = null;
            try {
                lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (lock.tryLock() == null) {
                    throw inUse(named);
                }
                return new DataFolder(folder, lock, settings.get(NodeSettings.EMBEDDED_DATABASE_PORT));
            } catch (IOException | RuntimeException e) {
                release(folder, lock);
                throw e;
            }
        } catch (IOException e) {
            throw unusable(named, e);
        }
    }

    /** Settings that lead to the database of a server which is running on the folder now, if one is. */
    static Optional<Settings> ofRunningServer(Settings settings) {
        Path folder = settings.get(NodeSettings.DATA).toAbsolutePath().normalize();
        if (!EmbeddedPostgres.existsIn(folder)) {
            throw new CommandFailure("There is no site in " + folder + "; name its folder with --data.");
        }
        try {
            Secret password = passwordOf(folder);
            return EmbeddedPostgres.runningPort(folder).map(port -> leadingTo(settings, port, password));
        } catch (IOException e) {
            throw unusable(folder, e);
        }
    }

    /** The same settings, with this folder's database. */
    Settings applyTo(Settings settings) {
        return leadingTo(settings, database.port(), password);
    }

    @Override
    public void close() {
        database.close();
        try {
            release(folder, lock);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Settings leadingTo(Settings settings, int port, Secret password) {
        URI url = URI.create("postgresql://127.0.0.1:" + port + "/" + EmbeddedPostgres.DATABASE);
        return settings.with(PlatformSettings.DATABASE_URL, url)
                .with(PlatformSettings.DATABASE_USER, EmbeddedPostgres.USER)
                .with(PlatformSettings.DATABASE_PASSWORD, password);
    }

    private static Secret passwordOf(Path folder) throws IOException {
        Path file = folder.resolve(PASSWORD);
        if (!EmbeddedPostgres.existsIn(folder)) {
            Files.deleteIfExists(file);
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            Files.writeString(file, Tokens.random(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        } else if (Files.notExists(file)) {
            throw new CommandFailure(file + " is missing, and the database cannot be opened without it.");
        }
        return new Secret(Files.readString(file).strip());
    }

    private static void release(Path folder, @Nullable FileChannel lock) throws IOException {
        try (lock) {
            OPEN.remove(folder);
        }
    }

    private static CommandFailure inUse(Path folder) {
        return new CommandFailure("Another Masthead is already running on " + folder
                + "; stop it, or choose another folder with --data.");
    }

    private static CommandFailure unusable(Path folder, IOException e) {
        String reason = switch (e) {
            case FileAlreadyExistsException _ -> "it is a file";
            case FileSystemException problem -> requireNonNullElse(problem.getReason(), "permission denied");
            default -> String.valueOf(e.getMessage());
        };
        return new CommandFailure("The data folder " + folder + " cannot be used: " + reason + ".", e);
    }
}
