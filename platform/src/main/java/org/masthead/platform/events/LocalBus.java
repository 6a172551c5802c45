package org.masthead.platform.events;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.eventbus.DeliveryOptions;
import io.vertx.core.eventbus.EventBus;
import io.vertx.core.eventbus.MessageCodec;
import io.vertx.core.eventbus.MessageConsumer;
import io.vertx.core.eventbus.MessageConsumerOptions;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** The bus within one process. Messages are immutable, so all subscribers get the same one. */
public final class LocalBus implements Bus {
    private static final String CODEC = "masthead";
    private static final int BACKLOG = 100_000;

    private final EventBus bus;
    private final List<MessageConsumer<Parcel>> subscribers = new CopyOnWriteArrayList<>();

    private sealed interface Parcel {
        record Content(Message message) implements Parcel {}

        /** Whoever opens it has seen everything before it. */
        record Receipt(Promise<Void> opened) implements Parcel {}
    }

    public LocalBus(Vertx vertx) {
        this.bus = vertx.eventBus().registerCodec(new AsItIs());
    }

    @Override
    public Future<Void> publish(Message message) {
        subscribers.forEach(subscriber -> send(subscriber, new Parcel.Content(message)));
        return Future.succeededFuture();
    }

    @Override
    public Future<Void> delivered() {
        return Future.all(subscribers.stream()
                        .map(subscriber -> {
                            Promise<Void> opened = Promise.promise();
                            send(subscriber, new Parcel.Receipt(opened));
                            return opened.future();
                        })
                        .toList())
                .mapEmpty();
    }

    @Override
    public Runnable subscribe(Consumer<Message> subscriber) {
        var options = new MessageConsumerOptions()
                .setAddress(UUID.randomUUID().toString())
                .setMaxBufferedMessages(BACKLOG);
        MessageConsumer<Parcel> consumer = bus.consumer(options, delivery -> {
            switch (delivery.body()) {
                case Parcel.Content(Message message) -> subscriber.accept(message);
                case Parcel.Receipt(Promise<Void> opened) -> opened.complete();
            }
        });
        subscribers.add(consumer);
        return () -> {
            subscribers.remove(consumer);
            consumer.unregister();
        };
    }

    private void send(MessageConsumer<Parcel> subscriber, Parcel parcel) {
        bus.send(subscriber.address(), parcel, new DeliveryOptions().setCodecName(CODEC));
    }

    private static final class AsItIs implements MessageCodec<Parcel, Parcel> {
        @Override
        public Parcel transform(Parcel parcel) {
            return parcel;
        }

        @Override
        public void encodeToWire(Buffer wire, Parcel parcel) {
            throw new UnsupportedOperationException("This bus never leaves its process.");
        }

        @Override
        public Parcel decodeFromWire(int position, Buffer wire) {
            throw new UnsupportedOperationException("This bus never leaves its process.");
        }

        @Override
        public String name() {
            return CODEC;
        }

        @Override
        public byte systemCodecID() {
            return -1;
        }
    }
}
