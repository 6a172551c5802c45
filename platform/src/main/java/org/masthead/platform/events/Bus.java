package org.masthead.platform.events;

import io.vertx.core.Future;
import java.util.function.Consumer;

/** Carries messages to every subscriber: at least once, and in order for each source. */
public interface Bus extends AutoCloseable {
    /** Completes once the bus has taken the message. */
    Future<Void> publish(Message message);

    /** Completes once the subscribers have seen all that was published, if the bus can tell; otherwise at once. */
    default Future<Void> delivered() {
        return Future.succeededFuture();
    }

    /** Delivers messages from now on, one at a time. The subscriber must not block. Run the result to stop. */
    Runnable subscribe(Consumer<Message> subscriber);

    /** While this is false, things may be happening of which no subscriber hears. */
    default boolean isConnected() {
        return true;
    }

    @Override
    default void close() {}
}
