package org.masthead.search.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;

/** A real OpenSearch node on loopback, in a JVM and with a class path of its own. Its data is below target/. */
public final class OpenSearchNode implements AutoCloseable {
    private final Path home =
            Files.createTempDirectory(Path.of("target"), "opensearch").toAbsolutePath();
    private final Process process;

    /** @param port 0 for a free one */
    public OpenSearchNode(int port) throws IOException {
        Path module = Stream.of("test-node", "../services/search/test-node")
                .map(Path::of)
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
        Path classPath = module.resolve("target/class-path");
        assertThat(classPath)
                .as("the node's class path, which a build with -Dquick makes only if given -Popensearch")
                .exists();
        process = new ProcessBuilder(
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
    }

    public URI address() throws IOException {
        return URI.create("http://127.0.0.1:" + Files.readString(home.resolve("port")));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
