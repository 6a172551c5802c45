package org.masthead.harness.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.masthead.app.config.Role;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "scripts/cluster",
        description = "Run every role in a process of its own, with two gateways and two renderers, on loopback.",
        mixinStandardHelpOptions = true,
        showDefaultValues = true)
public final class ClusterCommand implements Callable<Integer> {
    @Option(names = "--data", defaultValue = "data/cluster", description = "The folder for data, secrets and logs.")
    private Path folder;

    @Option(names = "--port", defaultValue = "8080", description = "The first port; the free ones after it are taken.")
    private int port;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new ClusterCommand()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<List<Role>> processes = Stream.concat(Stream.of(Role.GATEWAY, Role.RENDERER), Stream.of(Role.values()))
                .map(List::of)
                .toList();
        var cluster = new Cluster(folder, new Ports(port), processes, Cluster.LEAN);
        Runtime.getRuntime().addShutdownHook(new Thread(cluster::close));
        System.out.printf(
                "Starting PostgreSQL, NATS, OpenSearch and %d processes; their logs are in %s%n",
                processes.size(), cluster.folder());
        cluster.start();
        for (Cluster.Member member : cluster.members()) {
            System.out.printf(
                    "  %-12s process %-7d %s%n",
                    member.program().name(),
                    member.program().handle().pid(),
                    member.management().url("/metrics"));
        }
        cluster.running(Role.GATEWAY)
                .forEach(
                        member -> System.out.println("Site: " + member.gateway().url("/")));
        System.out.println("Password for admin: " + cluster.password());
        System.out.println("For the API and commands: export MASTHEAD_TOKEN=" + cluster.token());
        System.out.println("The cluster is running. Stop it with Ctrl-C.");
        Thread.currentThread().join();
        return 0;
    }
}
