package org.masthead.search.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.masthead.platform.testing.TestContainer;

/** A real OpenSearch node on loopback, in a JVM and with a class path of its own, or in a {@link TestContainer}. */
public final class OpenSearchNode implements AutoCloseable {
    private final int port;
    private final Runnable stop;

    /** @param port 0 for a free one */
    public OpenSearchNode(int port) throws IOException {
        if (Boolean.getBoolean(TestContainer.WANTED)) {
            TestContainer container = TestContainer.openSearch(port);
            this.port = container.port();
            this.stop = container::kill;
        } else {
            Path home =
                    Files.createTempDirectory(Path.of("target"), "opensearch").toAbsolutePath();
            Process process = start(home, port);
            this.port = Integer.parseInt(Files.readString(home.resolve("port")));
            this.stop = () -> process.destroyForcibly().onExit().join();
        }
    }

    private static Process start(Path home, int port) throws IOException {
        Path module = Stream.of("test-node", "../services/search/test-node")
                .map(Path::of)
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
        Path classPath = module.resolve("target/class-path");
        assertThat(classPath)
                .as("the node's class path, which a build with -Dquick makes only if given -Popensearch")
                .exists();
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        Files.readString(classPath).strip(),
                        module.resolve("SingleNode.java").toString(),
                        home.toString(),
                        Integer.toString(port))
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("log").toFile())
                .start();
        await().atMost(Duration.ofMinutes(3)).until(() -> Files.exists(home.resolve("port")) || !process.isAlive());
        assertThat(process.isAlive()).as(Files.readString(home.resolve("log"))).isTrue();
        return process;
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + port);
    }

    @Override
    public void close() {
        stop.run();
    }
}
