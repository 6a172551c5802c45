package org.masthead.gateway.web;

import io.micrometer.core.instrument.Counter;
import io.vertx.core.Deployable;
import io.vertx.core.DeploymentOptions;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.masthead.gateway.GatewaySettings;
import org.masthead.platform.config.Settings;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.StartFailure;

/** Listens for visitors, with one server on each event loop. */
public final class PublicPort {
    static final int LONGEST_REQUEST_LINE = 8192;
    static final int LONGEST_HEADERS = 32_768;
    private static final Duration DRAIN = Duration.ofSeconds(10);

    private final Platform platform;
    private final FrontDoor door;
    private final List<HttpServer> servers = new CopyOnWriteArrayList<>();

    public PublicPort(Platform platform, FrontDoor door) {
        this.platform = platform;
        this.door = door;
    }

    /**
     * Blocks.
     *
     * @throws StartFailure if the port is taken
     */
    public void open() {
        Settings settings = platform.settings();
        String host = settings.get(GatewaySettings.HOST);
        int port = settings.get(GatewaySettings.PORT);
        var options = new HttpServerOptions()
                .setMaxInitialLineLength(LONGEST_REQUEST_LINE)
                .setMaxHeaderSize(LONGEST_HEADERS)
                .setMaxChunkSize(1 << 16)
                .setHandle100ContinueAutomatically(true)
                .setHttp2ClearTextEnabled(false)
                .setPerMessageWebSocketCompressionSupported(false)
                .setPerFrameWebSocketCompressionSupported(false)
                .setIdleTimeoutUnit(TimeUnit.MILLISECONDS)
                .setIdleTimeout(
                        Math.clamp(settings.get(GatewaySettings.IDLE_TIMEOUT).toMillis(), 0, Integer.MAX_VALUE));
        Duration patience = settings.get(GatewaySettings.SLOW_CLIENT_TIMEOUT);
        Counter cut = platform.meters().counter("masthead.gateway.limited", "limit", "slow-client");
        var connections = new Connections(settings.get(GatewaySettings.MOST_CONNECTIONS), platform.meters());
        // Servers that ask for the same negative port share one free port; this one is below any that Node picks.
        int shared = port == 0 ? Integer.MIN_VALUE : port;
        Supplier<Deployable> instance = () -> _ -> platform.vertx()
                .createHttpServer(options)
                .connectionHandler(connection -> {
                    if (connections.admit(connection) && patience.isPositive()) {
                        SlowClient.watch(connection, patience, cut);
                    }
                })
                .requestHandler(door)
                .exceptionHandler(_ -> {})
                .listen(shared, host)
                .onSuccess(servers::add);
        try {
            int loops = Runtime.getRuntime().availableProcessors();
            platform.vertx()
                    .deployVerticle(instance, new DeploymentOptions().setInstances(loops))
                    .await();
        } catch (Exception e) {
            throw StartFailure.port(host, port, "--port", e);
        }
    }

    public int number() {
        return servers.getFirst().actualPort();
    }

    /** Takes no more connections, and blocks while the requests in progress get a few seconds to finish. */
    public void drain() {
        Future.join(servers.stream()
                        .map(server -> server.shutdown(DRAIN.toMillis(), TimeUnit.MILLISECONDS))
                        .toList())
                .await();
    }
}
