package org.masthead.harness.drill;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.masthead.harness.Waiting;

/** Does one thing over and over, with a pause between. Closing waits for it, and throws what it threw. */
final class Repeater implements AutoCloseable {
    private final CompletableFuture<Void> running;
    private volatile boolean closed;

    Repeater(Duration pause, Runnable step) {
        running = CompletableFuture.runAsync(
                () -> {
                    while (!closed) {
                        step.run();
                        Waiting.pause(pause);
                    }
                },
                Thread::startVirtualThread);
    }

    @Override
    public void close() {
        closed = true;
        running.join();
    }
}
