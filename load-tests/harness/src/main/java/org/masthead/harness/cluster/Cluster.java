package org.masthead.harness.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.masthead.app.Main;
import org.masthead.app.config.Role;
import org.masthead.harness.Door;
import org.masthead.platform.config.Secret;
import org.masthead.platform.identity.Tokens;

/** Masthead as separate processes on loopback, with PostgreSQL, NATS and OpenSearch outside them. */
public final class Cluster implements AutoCloseable {
    /** Many JVMs share few cores, so each does without the optimising compiler. */
    public static final List<String> LEAN = List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xmx512m");

    private final Path folder;
    private final String token;
    private final String password;
    private final Postgres postgres;
    private final Program nats;
    private final Program openSearch;
    private final List<Member> members = new ArrayList<>();

    /** One process of Masthead. */
    public record Member(Program program, List<Role> roles, Door gateway, Door management) {}

    /**
     * Starts nothing yet.
     *
     * @param folder holds data and logs, and may be one that an earlier cluster left
     * @param processes the roles of each
     */
    public Cluster(Path folder, Ports ports, List<List<Role>> processes, List<String> javaOptions) throws IOException {
        this.folder = Files.createDirectories(folder).toRealPath();
        this.token = secret("admin-token");
        this.password = secret("admin-password");
        List<Integer> publicPorts = processes.stream()
                .map(roles -> roles.contains(Role.GATEWAY) ? ports.take() : 0)
                .toList();
        List<Integer> internalPorts = processes.stream().map(_ -> ports.take()).toList();
        this.postgres = new Postgres(this.folder, new Secret(secret("database-password")), ports.take());
        int natsPort = ports.take();
        var searchDoor = new Door(ports.take());
        this.nats = nats(natsPort, new Door(ports.take()));
        this.openSearch = OpenSearch.at(this.folder, searchDoor, LEAN);

        var shared = new HashMap<>(postgres.environment());
        shared.putAll(Map.of(
                "MASTHEAD_DATABASE_CONNECTIONS",
                "5",
                "MASTHEAD_NATS_URL",
                "nats://127.0.0.1:" + natsPort,
                "MASTHEAD_SEARCH_OPENSEARCH_URL",
                searchDoor.url(""),
                "MASTHEAD_SIGNING_SECRET",
                secret("signing-secret"),
                "MASTHEAD_ADMIN_TOKEN",
                token,
                "MASTHEAD_ADMIN_PASSWORD",
                password,
                "MASTHEAD_SHUTDOWN_DELAY",
                "2s"));
        for (int i = 0; i < processes.size(); i++) {
            String address = new Door(internalPorts.get(i)).url("");
            processes
                    .get(i)
                    .forEach(
                            role -> shared.merge("MASTHEAD_SERVICES_" + role + "_URL", address, (a, b) -> a + "," + b));
        }
        for (int i = 0; i < processes.size(); i++) {
            var own = new HashMap<>(shared);
            own.put("MASTHEAD_INTERNAL_PORT", internalPorts.get(i).toString());
            members.add(
                    member(processes.get(i), javaOptions, own, new Door(publicPorts.get(i)), new Door(ports.take())));
        }
    }

    private String secret(String name) throws IOException {
        Path file = folder.resolve(name);
        if (Files.notExists(file)) {
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            Files.writeString(file, Tokens.random());
        }
        return Files.readString(file);
    }

    private Member member(
            List<Role> roles,
            List<String> javaOptions,
            Map<String, String> environment,
            Door gateway,
            Door management) {
        String names =
                roles.stream().map(role -> role.name().toLowerCase(Locale.ROOT)).collect(Collectors.joining(","));
        long number = 1
                + members.stream().filter(other -> other.roles().equals(roles)).count();
        var command = new ArrayList<>(List.of(Program.JAVA));
        command.addAll(javaOptions);
        command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow"));
        command.addAll(List.of("-Djava.awt.headless=true", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(Main.class.getName(), "serve", "--role", names));
        command.addAll(List.of("--port", "" + gateway.port(), "--management-port", "" + management.port()));
        String name = (roles.size() == 1 ? names : "services") + "-" + number;
        return new Member(
                new Program(
                        name,
                        folder,
                        command,
                        environment,
                        () -> management.get("/readyz").isOk()),
                roles,
                gateway,
                management);
    }

    private Program nats(int port, Door monitor) {
        return new Program(
                "NATS",
                folder,
                List.of(
                        "nats-server",
                        "-js",
                        "-sd",
                        "nats",
                        "-a",
                        "127.0.0.1",
                        "-p",
                        "" + port,
                        "-m",
                        "" + monitor.port()),
                Map.of(),
                () -> monitor.get("/healthz").isOk());
    }

    /** Blocks until every process is ready. They all start at once, as they would on Kubernetes. */
    public void start() {
        boolean searching = members.stream().anyMatch(member -> member.roles().contains(Role.SEARCH));
        List<Part> outside = searching ? List.of(nats, openSearch, postgres) : List.of(nats, postgres);
        outside.forEach(Part::start);
        nats.awaitReady();
        members.forEach(member -> member.program().start());
        outside.forEach(Part::awaitReady);
        members.forEach(member -> member.program().awaitReady());
    }

    public Path folder() {
        return folder;
    }

    /** The administrator's API token. */
    public String token() {
        return token;
    }

    /** The administrator's password. */
    public String password() {
        return password;
    }

    public List<Member> members() {
        return List.copyOf(members);
    }

    public List<Member> running(Role role) {
        return members.stream().filter(member -> member.roles().contains(role)).toList();
    }

    public Postgres postgres() {
        return postgres;
    }

    public Part nats() {
        return nats;
    }

    public Part openSearch() {
        return openSearch;
    }

    @Override
    public void close() {
        members.stream()
                .map(member -> Thread.startVirtualThread(member.program()::close))
                .toList()
                .forEach(Cluster::join);
        List.of(openSearch, nats, postgres).forEach(Part::close);
    }

    private static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
