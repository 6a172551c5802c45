package org.masthead.platform.service;

import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Setting;
import org.masthead.platform.config.Settings;
import org.masthead.platform.events.LocalBus;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.identity.Signer;
import org.masthead.platform.identity.Tokens;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One process running a set of roles, with its internal and management ports. */
public final class Node implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Node.class);
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final Management management = new Management();
    private final List<Service> services = new CopyOnWriteArrayList<>();
    private final Set<Routes.Route> routes = ConcurrentHashMap.newKeySet();
    private final Signer signer;
    private final Platform platform;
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
        this.platform = new Platform(
                vertx,
                settings,
                clock,
                new LocalBus(vertx),
                new ServiceClient(vertx, signer, this::addressOf),
                management.meters(),
                management.health());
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
        internalPort = Listener.open(
                platform.vertx(),
                settings.get(PlatformSettings.INTERNAL_HOST),
                settings.get(PlatformSettings.INTERNAL_PORT),
                "the setting internal.port",
                CORES,
                router -> services.forEach(service -> {
                    var own = new Routes(service.role(), router, signer, platform.meters());
                    service.routes(own);
                    routes.addAll(own.all());
                }));
        services.forEach(Service::start);
        platform.health().serving(true);
    }

    private URI addressOf(String role) {
        if (services.stream().anyMatch(service -> service.role().equals(role))) {
            String host = platform.settings().get(PlatformSettings.INTERNAL_HOST);
            host = host.equals("0.0.0.0") || host.equals("::") ? "127.0.0.1" : host;
            return URI.create("http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + internalPort);
        }
        Setting<URI> setting = PlatformSettings.serviceUrl(role);
        return platform.settings()
                .find(setting)
                .orElseThrow(() -> Problem.unavailable(
                        "The " + role + " role is not in this process, and " + setting.key() + " is not set."));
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
        platform.health().serving(false);
        for (Service service : services.reversed()) {
            try {
                service.stop();
            } catch (Exception e) {
                LOG.warn("The {} role did not stop cleanly", service.role(), e);
            }
        }
        services.clear();
        platform.vertx().close().await();
    }
}
