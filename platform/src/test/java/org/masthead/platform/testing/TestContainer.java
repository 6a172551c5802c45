package org.masthead.platform.testing;

import static org.awaitility.Awaitility.await;

import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Pattern;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.utility.DockerImageName;

/**
 * A server from its official image, which the fixtures use under {@code -Pcontainers}. Its port on loopback is fixed,
 * so that it can come back where it was; Docker must therefore run on this machine. It is removed when the JVM ends.
 */
public final class TestContainer {
    /** The system property that the profile sets. Only the profile puts Testcontainers on every module's class path. */
    public static final String WANTED = "containers";

    private final GenericContainer<?> container;
    private final Pattern ready;
    private final int port;

    /** @param ready what it logs each time that it has started */
    private record Server(String image, int port, String ready, Map<String, String> environment, String... command) {}

    private TestContainer(Server server, int wantedPort) {
        this.port = wantedPort > 0 ? wantedPort : freePort();
        this.ready = Pattern.compile(server.ready(), Pattern.DOTALL);
        this.container = new GenericContainer<>(DockerImageName.parse(server.image()));
        var inside = ExposedPort.tcp(server.port());
        container.withEnv(server.environment()).withCommand(server.command());
        container.withCreateContainerCmdModifier(create -> create.withExposedPorts(inside)
                .getHostConfig()
                .withPortBindings(new PortBinding(Ports.Binding.bindIpAndPort("127.0.0.1", port), inside)));
        container.start();
        awaitStarts(1);
    }

    /** Its user postgres needs no password. */
    public static TestContainer postgres() {
        // The image's set-up first runs a server that takes no connections over TCP.
        return new TestContainer(
                new Server(
                        "postgres:18",
                        5432,
                        "listening on IPv4.*?ready to accept connections",
                        Map.of(
                                "POSTGRES_HOST_AUTH_METHOD",
                                "trust",
                                "POSTGRES_INITDB_ARGS",
                                "--locale=C --encoding=UTF8"),
                        "postgres",
                        "--fsync=off",
                        "--max_connections=300"),
                0);
    }

    /** @param port 0 or less for a free one */
    public static TestContainer nats(int port) {
        return new TestContainer(
                new Server("nats:2.11", 4222, "Server is ready", Map.of(), "--jetstream", "--store_dir=/data"), port);
    }

    /** @param port 0 or less for a free one */
    public static TestContainer openSearch(int port) {
        Map<String, String> environment = Map.of(
                "discovery.type", "single-node",
                "cluster.routing.allocation.disk.threshold_enabled", "false",
                "DISABLE_SECURITY_PLUGIN", "true",
                "DISABLE_INSTALL_DEMO_CONFIG", "true",
                "OPENSEARCH_JAVA_OPTS", "-Xms512m -Xmx512m");
        return new TestContainer(
                new Server("opensearchproject/opensearch:3.9.0", 9200, "] started", environment, "opensearch"), port);
    }

    public int port() {
        return port;
    }

    /** Sends SIGKILL, unless it has stopped already, and keeps its files. */
    public void kill() {
        if (container.isRunning()) {
            container
                    .getDockerClient()
                    .killContainerCmd(container.getContainerId())
                    .exec();
            await().until(() -> !container.isRunning());
        }
    }

    /** Starts one that was killed. */
    public void startAgain() {
        long before = starts();
        container
                .getDockerClient()
                .startContainerCmd(container.getContainerId())
                .exec();
        awaitStarts(before + 1);
    }

    private void awaitStarts(long count) {
        await(container.getDockerImageName()).atMost(Duration.ofMinutes(3)).until(() -> starts() >= count);
    }

    private long starts() {
        return ready.matcher(container.getLogs()).results().count();
    }

    private static int freePort() {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
