package org.masthead.platform.service;

import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.ext.web.Router;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Settings;
import org.masthead.platform.events.Bus;
import org.masthead.platform.events.LocalBus;
import org.masthead.platform.events.Message;
import org.masthead.platform.events.NatsBus;
import org.masthead.platform.http.Admission;
import org.masthead.platform.http.Peers;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.identity.Signer;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.tracing.Tracing;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One process running a set of roles, with its internal and management ports. */
public final class Node implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Node.class);
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private static final Duration DRAIN = Duration.ofSeconds(10);

    private final Management management = new Management();
    private final List<Service> services = new CopyOnWriteArrayList<>();
    private final Set<Routes.Route> routes = ConcurrentHashMap.newKeySet();
    private final Signer signer;
    private final Platform platform;
    private final Peers peers;
    private final Map<String, Admission> admissions = new ConcurrentHashMap<>();
    private volatile int internalPort;
    private int managementPort;

    private Node(Settings settings, Clock clock) {
        Vertx vertx = Vertx.vertx(new VertxOptions()
                .setEventLoopPoolSize(CORES)
                .setPreferNativeTransport(true)
                .setFileSystemOptions(new FileSystemOptions()
                        .setClassPathResolvingEnabled(false)
                        .setFileCachingEnabled(false)));
        String secret = settings.find(PlatformSettings.SIGNING_SECRET)
                .map(Secret::reveal)
                .orElseGet(Tokens::random);
        this.signer = new Signer(secret, Clock.systemUTC());
        this.peers = new Peers(
                vertx,
                management.meters(),
                role -> PlatformSettings.serviceUrl(role).key());
        this.platform = new Platform(
                vertx,
                settings,
                clock,
                bus(vertx, settings),
                new ServiceClient(vertx, signer, peers, management.meters()),
                management.meters(),
                Tracing.of(settings, Resources.version()),
                management.health());
    }

    private static Bus bus(Vertx vertx, Settings settings) {
        return settings.find(PlatformSettings.NATS_URL)
                .<Bus>map(servers -> NatsBus.open(new NatsBus.Address(
                        servers,
                        settings.find(PlatformSettings.NATS_TOKEN).orElse(null),
                        settings.get(PlatformSettings.NATS_STREAM),
                        settings.get(PlatformSettings.NATS_REPLICAS))))
                .orElseGet(() -> new LocalBus(vertx));
    }

    /**
     * Blocks until every role is serving. If that fails, nothing is left running.
     *
     * @throws StartFailure when a port is taken
     */
    public static Node start(
            Settings settings, Clock clock, List<? extends Function<Platform, ? extends Service>> roles) {
        var node = new Node(settings, clock);
        try {
            node.open(settings, roles);
            return node;
        } catch (Throwable failure) {
            node.close();
            throw failure;
        }
    }

    private void open(Settings settings, List<? extends Function<Platform, ? extends Service>> roles) {
        managementPort = Listener.open(
                platform.vertx(),
                settings.get(PlatformSettings.MANAGEMENT_HOST),
                settings.get(PlatformSettings.MANAGEMENT_PORT),
                "--management-port",
                1,
                management::routes);
        roles.forEach(role -> services.add(role.apply(platform)));
        services.forEach(service -> management.announce(service.role()));
        internalPort = Listener.open(
                platform.vertx(),
                settings.get(PlatformSettings.INTERNAL_HOST),
                settings.get(PlatformSettings.INTERNAL_PORT),
                "the setting internal.port",
                CORES,
                this::route);
        findRoles(settings);
        platform.bus().subscribe(this::measureLag);
        services.forEach(Service::start);
        platform.health()
                .require(
                        "preparation",
                        () -> unprepared().ifPresent(service -> {
                            throw new IllegalStateException("The " + service.role() + " role is getting ready.");
                        }));
        platform.health().serving(true);
    }

    private Optional<Service> unprepared() {
        return services.stream().filter(service -> !service.isPrepared()).findFirst();
    }

    private void route(Router router) {
        // Unlike /readyz this ignores the database: without it, every replica is as good as any other.
        router.get(Peers.PROBE_ROUTE)
                .handler(context -> context.response()
                        .setStatusCode(
                                platform.health().isServing() && unprepared().isEmpty() ? 200 : 503)
                        .end());
        for (Service service : services) {
            Admission admission = admissions.computeIfAbsent(
                    service.role(), _ -> new Admission(platform.settings().get(PlatformSettings.MOST_PENDING)));
            var own = new Routes(service.role(), router, signer, platform.meters(), platform.tracing(), admission);
            service.routes(own.get(Vitals.ROUTE, management::vitals));
            routes.addAll(own.all());
        }
    }

    private void findRoles(Settings settings) {
        String host = settings.get(PlatformSettings.INTERNAL_HOST);
        host = host.equals("0.0.0.0") || host.equals("::") ? "127.0.0.1" : host;
        URI own = URI.create("http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + internalPort);
        services.forEach(service -> peers.addLocal(service.role(), own));
        PlatformSettings.roles().stream()
                .filter(role -> !peers.isLocal(role))
                .forEach(role -> settings.find(PlatformSettings.serviceUrl(role))
                        .ifPresent(names -> peers.addRemote(role, names)));
    }

    private void measureLag(Message message) {
        if (message instanceof Message.Event event) {
            platform.meters()
                    .timer("masthead.events.lag", "source", event.source())
                    .record(Duration.between(event.at(), platform.clock().instant()));
        }
    }

    public Platform platform() {
        return platform;
    }

    /** The running role of that class, if there is one. */
    public <S extends Service> Optional<S> service(Class<S> type) {
        return services.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** Every route of the roles in this process. */
    public Set<Routes.Route> routes() {
        return Set.copyOf(routes);
    }

    public int internalPort() {
        return internalPort;
    }

    public int managementPort() {
        return managementPort;
    }

    /** Blocks until the roles have stopped and the ports are closed. */
    @Override
    public void close() {
        drain();
        for (Service service : services.reversed()) {
            try {
                service.stop();
            } catch (Exception e) {
                LOG.warn("The {} role did not stop cleanly", service.role(), e);
            }
        }
        services.clear();
        peers.close();
        platform.bus().close();
        platform.tracing().close();
        platform.vertx().close().await();
    }

    /** Callers get time to notice that this process is going, and then their requests get time to finish. */
    private void drain() {
        boolean wasServing = platform.health().isServing();
        platform.health().serving(false);
        try {
            if (wasServing) {
                Thread.sleep(platform.settings().get(PlatformSettings.SHUTDOWN_DELAY));
            }
            services.forEach(Service::drain);
            long deadline = System.nanoTime() + DRAIN.toNanos();
            for (Admission admission : admissions.values()) {
                admission.awaitIdle(deadline);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
