package org.masthead.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.masthead.app.Main;

/** The masthead command in a process of its own, with no MASTHEAD_ variables but those given. */
public final class MastheadProcess implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Process process;
    private final Path out;
    private final Path err;

    public MastheadProcess(Map<String, String> environment, Object... arguments) {
        var command = new ArrayList<>(List.of(
                ProcessHandle.current().info().command().orElseThrow(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "--sun-misc-unsafe-memory-access=allow",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        try {
            out = Files.createTempFile("masthead", ".out");
            err = Files.createTempFile("masthead", ".err");
            var builder =
                    new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
            builder.environment()
                    .keySet()
                    .removeIf(name -> name.startsWith("MASTHEAD_") || name.equals("JAVA_TOOL_OPTIONS"));
            builder.environment().putAll(environment);
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a command that must succeed, and gives what it printed. */
    public static String output(Map<String, String> environment, Object... arguments) {
        try (var command = new MastheadProcess(environment, arguments)) {
            assertThat(command.exitCode()).as(command::err).isZero();
            return command.out();
        }
    }

    /** Waits until the output matches, and gives the first group. */
    public String awaitOutput(String regex) {
        Pattern pattern = Pattern.compile(regex);
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || pattern.matcher(out()).find());
        Matcher matcher = pattern.matcher(out());
        assertThat(matcher.find()).as(() -> regex + " in " + out() + err()).isTrue();
        return matcher.group(1);
    }

    /** Waits for the end. */
    public int exitCode() {
        return process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    /** Sends SIGTERM, and gives the exit code. */
    public int terminate() {
        process.destroy();
        return exitCode();
    }

    /** Sends SIGKILL to the JVM and, if asked, first to what it started to clean up after it. */
    public void kill(boolean withChildren) {
        if (withChildren) {
            process.children().forEach(ProcessHandle::destroyForcibly);
        }
        process.destroyForcibly();
        exitCode();
    }

    public String out() {
        return read(out);
    }

    public String err() {
        return read(err);
    }

    @Override
    public void close() {
        terminate();
        assertThat(out.toFile().delete() && err.toFile().delete()).isTrue();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
