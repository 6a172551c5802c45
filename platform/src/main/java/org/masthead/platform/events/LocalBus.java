package org.masthead.platform.events;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.eventbus.EventBus;
import io.vertx.core.eventbus.MessageConsumer;
import io.vertx.core.eventbus.MessageConsumerOptions;
import java.util.function.Consumer;
import org.masthead.platform.json.Json;

/** The bus within one process. Messages cross it as JSON, as they do between processes. */
public final class LocalBus implements Bus {
    private static final String ADDRESS = "masthead.events";
    private static final int BACKLOG = 100_000;

    private final EventBus bus;

    public LocalBus(Vertx vertx) {
        this.bus = vertx.eventBus();
    }

    @Override
    public Future<Void> publish(Message message) {
        bus.publish(ADDRESS, Json.text(message));
        return Future.succeededFuture();
    }

    @Override
    public Runnable subscribe(Consumer<Message> subscriber) {
        MessageConsumer<String> consumer = bus.consumer(
                new MessageConsumerOptions().setAddress(ADDRESS).setMaxBufferedMessages(BACKLOG),
                delivery -> subscriber.accept(Json.read(delivery.body(), Message.class)));
        return consumer::unregister;
    }
}
