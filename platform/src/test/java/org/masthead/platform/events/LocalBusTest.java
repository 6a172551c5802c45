package org.masthead.platform.events;

import io.vertx.core.Vertx;
import org.junit.jupiter.api.AfterEach;

class LocalBusTest extends BusContract {
    private final Vertx vertx = Vertx.vertx();

    @Override
    protected Bus bus() {
        return new LocalBus(vertx);
    }

    @AfterEach
    void close() {
        vertx.close().await();
    }
}
