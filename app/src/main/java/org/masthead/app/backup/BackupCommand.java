package org.masthead.app.backup;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.app.cli.CommandFailure;
import org.masthead.app.config.SettingsOptions;
import org.masthead.app.serve.SiteDatabase;
import org.masthead.platform.db.DatabaseAddress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** An archive gets its name only once it is whole and on the disk. */
@Command(name = "backup", description = "Write the whole site to one archive, whether or not it is running.")
public final class BackupCommand implements Runnable {
    private static final DateTimeFormatter DATED =
            DateTimeFormatter.ofPattern("'masthead-'uuuuMMdd'T'HHmmss'Z.zip'").withZone(ZoneOffset.UTC);

    /** No backup that is still being written has been silent for so long. */
    private static final Duration ABANDONED = Duration.ofDays(1);

    @Spec
    private CommandSpec command;

    @Mixin
    private SettingsOptions options;

    @Parameters(
            paramLabel = "TARGET",
            description = "A new file; a folder, in which it is named after the time; or - for standard output.")
    private Path target;

    @Option(names = "--keep", paramLabel = "N", description = "Afterwards, delete all but the folder's latest N.")
    private @Nullable Integer keep;

    @Override
    public void run() {
        boolean piped = target.toString().equals("-");
        boolean folder = !piped && Files.isDirectory(target);
        if (keep != null && (keep < 1 || !folder)) {
            throw new ParameterException(
                    command.commandLine(), "--keep needs a number from 1 up, and a folder that exists as the target.");
        }
        Path file = folder ? target.resolve(DATED.format(Instant.now())) : target;
        if (!piped && Files.exists(file)) {
            throw new CommandFailure(file + " exists already; choose another name, or name a folder.");
        }
        try (SiteDatabase database = SiteDatabase.existing(options.load())) {
            if (piped) {
                // System.out would swallow the error of a full disk or a closed pipe.
                String held = TakeBackup.of(database.address(), new FileOutputStream(FileDescriptor.out));
                command.commandLine().getErr().println("Wrote " + held + ".");
            } else {
                command.commandLine().getOut().println("Wrote " + file + ": " + write(database.address(), file) + ".");
            }
            if (keep != null) {
                prune(keep);
            }
        } catch (IOException e) {
            String reason = e instanceof FileSystemException problem
                    ? Objects.requireNonNullElse(problem.getReason(), "its folder is missing or closed to this user")
                    : e.getMessage();
            throw new CommandFailure("Cannot write " + file + ": " + reason + ".", e);
        } catch (SQLException e) {
            throw new CommandFailure("The backup failed: " + e.getMessage(), e);
        }
    }

    /** A temporary file is readable by its owner alone, as befits password hashes and unpublished pages. */
    private static String write(DatabaseAddress address, Path file) throws IOException, SQLException {
        Path partial = Files.createTempFile(file.toAbsolutePath().getParent(), "masthead-", ".partial");
        try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
            String held = TakeBackup.of(address, Channels.newOutputStream(channel));
            channel.force(true);
            Files.move(partial, file);
            return held;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private void prune(int count) throws IOException {
        for (Path old :
                named("masthead-\\d{8}T\\d{6}Z\\.zip").stream().skip(count).toList()) {
            Files.delete(old);
            command.commandLine().getOut().println("Deleted " + old + ".");
        }
        for (Path partial : named("masthead-\\d+\\.partial")) {
            if (Files.getLastModifiedTime(partial).toInstant().plus(ABANDONED).isBefore(Instant.now())) {
                Files.delete(partial);
            }
        }
    }

    /** Latest first. */
    private List<Path> named(String pattern) throws IOException {
        try (Stream<Path> files = Files.list(target)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }
}
