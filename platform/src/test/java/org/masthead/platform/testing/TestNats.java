package org.masthead.platform.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A real nats-server with JetStream, on loopback. Its data is below target/, or it is a {@link TestContainer}. */
public final class TestNats implements AutoCloseable {
    private static final Pattern LISTENING = Pattern.compile("client connections on 127\\.0\\.0\\.1:(\\d+)");

    private Path folder;
    private int port = -1;
    private Process process;
    private TestContainer container;

    private TestNats() {}

    public static TestNats start() {
        var nats = new TestNats();
        nats.startEmpty();
        return nats;
    }

    public URI url() {
        return URI.create("nats://127.0.0.1:" + port);
    }

    /** Starts it on its old port, without what it had stored. */
    public void startEmpty() {
        if (Boolean.getBoolean(TestContainer.WANTED)) {
            container = TestContainer.nats(port);
            port = container.port();
            return;
        }
        try {
            folder = Files.createTempDirectory(Path.of("target"), "nats").toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        startAgain();
    }

    /** Starts it on its old port, with what it had stored. */
    public void startAgain() {
        if (container != null) {
            container.startAgain();
            return;
        }
        Path log = folder.resolve("log");
        // Debian installs it where only root's PATH looks.
        String program = Files.isExecutable(Path.of("/usr/sbin/nats-server")) ? "/usr/sbin/nats-server" : "nats-server";
        try {
            process = new ProcessBuilder(program, "-js", "-a", "127.0.0.1", "-p", "" + port, "-sd", folder.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> Files.readString(log).contains("Server is ready") || !process.isAlive());
            Matcher listening = LISTENING.matcher(Files.readString(log));
            assertThat(listening.find()).as(Files.readString(log)).isTrue();
            port = Integer.parseInt(listening.group(1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Kills it. */
    @Override
    public void close() {
        if (container != null) {
            container.kill();
        } else {
            process.destroyForcibly().onExit().join();
        }
    }
}
