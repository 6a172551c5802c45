package org.masthead.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Probe;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.VolumeMount;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.masthead.chart.Manifests.Endpoint;
import org.masthead.platform.service.PlatformSettings;
import org.masthead.platform.testing.TestDatabase;
import org.masthead.platform.testing.TestNats;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.search.testing.OpenSearchNode;

/**
 * Runs rendered pods as processes: the image's entry point, with the containers' own arguments and environment. Only
 * addresses and mounts are replaced, by ports on loopback and by folders. The test fixtures play the bundled servers.
 */
final class LocalCluster implements AutoCloseable {
    static final Pattern SERVICE = Pattern.compile("([a-z0-9-]+)\\.web\\.svc\\.cluster\\.local:(\\d+)");

    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Manifests rendered;
    private final Image image;
    private final Path folder;
    private final Map<Endpoint, Integer> ports = new HashMap<>();
    private final Map<String, Process> processes = new HashMap<>();
    private final Deque<Runnable> stops = new ArrayDeque<>();

    /** Below the range from which the system takes ports, so that one stays free until its process has started. */
    private int nextPort = ThreadLocalRandom.current().nextInt(20_000, 30_000);

    LocalCluster(Manifests rendered, Image image, Path folder) {
        this.rendered = rendered;
        this.image = image;
        this.folder = folder;
    }

    /** Blocks until every role passes its probes. */
    void start() throws Exception {
        createDatabase();
        TestNats nats = TestNats.start();
        stops.push(nats::close);
        ports.put(client("nats"), nats.url().getPort());
        // As in a cluster, the roles start without waiting for it.
        int searchPort = port(client("opensearch"));
        for (String role : ChartTest.ROLES) {
            processes.put(role, run(role, pod(role).getArgs()));
        }
        stops.push(new OpenSearchNode(searchPort)::close);
        for (String role : ChartTest.ROLES) {
            for (Probe probe : List.of(
                    pod(role).getStartupProbe(),
                    pod(role).getLivenessProbe(),
                    pod(role).getReadinessProbe())) {
                awaitProbe(role, probe);
            }
        }
    }

    /** With the names that the bundled server is told to create. */
    private void createDatabase() throws Exception {
        Map<String, String> told = environment(pod("postgresql"));
        assertThat(environment(pod("content")))
                .containsEntry("MASTHEAD_DATABASE_PASSWORD", told.get("POSTGRES_PASSWORD"))
                .containsEntry("MASTHEAD_NATS_TOKEN", environment(pod("nats")).get("TOKEN"));
        var server = TestDatabase.empty();
        URI url = server.get(PlatformSettings.DATABASE_URL);
        try (Connection connection = DriverManager.getConnection("jdbc:" + url, "postgres", "");
                Statement statement = connection.createStatement()) {
            statement.execute("create role " + told.get("POSTGRES_USER") + " login");
            statement.execute("create database " + told.get("POSTGRES_DB") + " owner " + told.get("POSTGRES_USER"));
        }
        ports.put(client("postgresql"), url.getPort());
    }

    private void awaitProbe(String role, Probe probe) {
        TestVisitor kubelet = visitor(role, probe.getHttpGet().getPort().getStrVal());
        await(role + " " + probe.getHttpGet().getPath())
                .atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(250))
                .failFast(() -> assertThat(processes.get(role).isAlive())
                        .as(() -> log(role))
                        .isTrue())
                .ignoreExceptions()
                .until(() -> kubelet.get(probe.getHttpGet().getPath()).status() == 200);
    }

    /** Runs a pod's own command to its end, and gives its exit code. */
    int complete(String component) throws IOException {
        return run(component, pod(component).getArgs()).onExit().join().exitValue();
    }

    /** Sends a role SIGTERM, and gives its exit code. */
    int terminate(String role) {
        processes.get(role).destroy();
        return processes.get(role).onExit().join().exitValue();
    }

    private Process run(String component, List<String> arguments) throws IOException {
        Process process = command(component, arguments)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(component + ".log").toFile())
                .start();
        stops.push(() -> process.destroyForcibly().onExit().join());
        return process;
    }

    /** The image's entry point with these arguments, in that pod's surroundings. */
    ProcessBuilder command(String component, List<String> arguments) throws IOException {
        Container container = pod(component);
        assertThat(container.getImage()).isEqualTo(image.name());
        var command = new ArrayList<>(List.of(image.entryPoint().toString()));
        arguments.forEach(argument -> command.add(local(component, argument)));
        var builder = new ProcessBuilder(command).directory(image.root().toFile());
        Map<String, String> variables = builder.environment();
        // These two are the base image's to give.
        variables.keySet().retainAll(List.of("PATH"));
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        variables.put("JAVA_TOOL_OPTIONS", "-Djava.io.tmpdir=" + local(component, "/tmp"));
        environment(container)
                .forEach((name, value) -> variables.put(
                        name,
                        name.endsWith("_PORT")
                                ? "" + port(declared(component, Integer.parseInt(value)))
                                : local(component, value)));
        return builder;
    }

    private Map<String, String> environment(Container container) {
        var values = new HashMap<String, String>();
        for (EnvVar variable : container.getEnv()) {
            var reference = variable.getValueFrom() == null
                    ? null
                    : variable.getValueFrom().getSecretKeyRef();
            values.put(
                    variable.getName(),
                    reference == null ? variable.getValue() : secret(reference.getName(), reference.getKey()));
        }
        return values;
    }

    String secret(String name, String key) {
        return new String(
                Base64.getDecoder()
                        .decode(rendered.one(Secret.class, name).getData().get(key)),
                UTF_8);
    }

    /** The same value, with any address or mounted path in it replaced. */
    String local(String component, String value) {
        for (VolumeMount mount : pod(component).getVolumeMounts()) {
            if ((value + "/").startsWith(mount.getMountPath() + "/")) {
                return volume(component + "-" + mount.getName())
                        + value.substring(mount.getMountPath().length());
            }
        }
        String replaced = SERVICE.matcher(value.equals("0.0.0.0") ? "127.0.0.1" : value)
                .replaceAll(address ->
                        "127.0.0.1:" + port(rendered.behind(address.group(1), Integer.parseInt(address.group(2)))));
        assertThat(replaced).as("an address that is not on loopback").doesNotContainPattern("://(?!127\\.0\\.0\\.1:)");
        return replaced;
    }

    private Path volume(String name) {
        try {
            return Files.createDirectories(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Endpoint declared(String component, int port) {
        assertThat(pod(component).getPorts()).anyMatch(declared -> declared.getContainerPort() == port);
        return new Endpoint(component, port);
    }

    private Endpoint client(String server) {
        return Manifests.named(rendered.pod(server), "client");
    }

    private int port(Endpoint endpoint) {
        return ports.computeIfAbsent(endpoint, _ -> freePort());
    }

    private int freePort() {
        try (var socket = new ServerSocket(nextPort++, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException taken) {
            return freePort();
        }
    }

    TestVisitor visitor(String component, String portName) {
        PodTemplateSpec pod = rendered.pod(component);
        return new TestVisitor(port(Manifests.named(pod, portName)));
    }

    String log(String component) {
        return Chart.read(folder.resolve(component + ".log"));
    }

    private Container pod(String component) {
        return rendered.pod(component).getSpec().getContainers().getFirst();
    }

    @Override
    public void close() {
        stops.forEach(Runnable::run);
    }
}
