package org.masthead.platform.events;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LocalBusTest extends BusContract {
    private final Vertx vertx = Vertx.vertx();

    private final Bus bus = new LocalBus(vertx);

    @Override
    protected Bus bus() {
        return bus;
    }

    @Test
    void deliveryIsNotReportedBeforeTheSlowestSubscriberIsDone() {
        var busy = new CompletableFuture<Void>();
        var seen = new CopyOnWriteArrayList<Message>();
        bus.subscribe(_ -> {});
        bus.subscribe(message -> {
            busy.join();
            seen.add(message);
        });

        bus.publish(new Message.Heartbeat("a", 1)).await();
        Future<Integer> seenByThen = bus.delivered().map(_ -> seen.size());
        busy.complete(null);

        assertThat(seenByThen.await()).isOne();
    }

    @AfterEach
    void close() {
        vertx.close().await();
    }
}
