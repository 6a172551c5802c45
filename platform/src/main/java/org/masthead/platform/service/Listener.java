package org.masthead.platform.service;

import io.vertx.core.Deployable;
import io.vertx.core.DeploymentOptions;
import io.vertx.core.ThreadingModel;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.ext.web.Router;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.ServiceClient;

/** Opens a port whose handlers run on virtual threads. */
final class Listener {
    private static final int LONGEST_REQUEST_LINE = 32_768;

    private Listener() {}

    /** Blocks, and gives the port that was bound. */
    static int open(Vertx vertx, String host, int port, String remedy, int instances, Consumer<Router> routes) {
        var bound = new AtomicInteger();
        var options = new HttpServerOptions()
                .setMaxHeaderSize(ServiceClient.MAX_HEADER_BYTES)
                .setMaxInitialLineLength(LONGEST_REQUEST_LINE)
                .setMaxChunkSize(1 << 16)
                .setHandle100ContinueAutomatically(true)
                .setHttp2ClearTextEnabled(false);
        // Instances that ask for the same negative port share one free port.
        int shared = port == 0 ? -1 - ThreadLocalRandom.current().nextInt(1 << 30) : port;
        Supplier<Deployable> instance = () -> _ -> {
            Router router = Router.router(vertx);
            Routes.refuseTheRest(router);
            routes.accept(router);
            return vertx.createHttpServer(options)
                    .requestHandler(router)
                    .listen(shared, host)
                    .onSuccess(server -> bound.set(server.actualPort()));
        };
        try {
            vertx.deployVerticle(
                            instance,
                            new DeploymentOptions()
                                    .setThreadingModel(ThreadingModel.VIRTUAL_THREAD)
                                    .setInstances(instances))
                    .await();
        } catch (Exception e) {
            throw e instanceof RuntimeException bug ? bug : StartFailure.port(host, port, remedy, e);
        }
        return bound.get();
    }
}
