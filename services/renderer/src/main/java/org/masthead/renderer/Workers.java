package org.masthead.renderer;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;

/** A fixed number of platform threads with a bounded queue. */
final class Workers {
    /** Saxon takes many stack frames for each level of a layout. */
    private static final long STACK_BYTES = 8 << 20;

    private final String name;
    private final ThreadPoolExecutor executor;

    Workers(String name, int threads, int queue, MeterRegistry meters) {
        this.name = name;
        executor = new ThreadPoolExecutor(
                threads, threads, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(queue), threads(name));
        meters.gauge(
                "masthead.renderer.waiting",
                Tags.of("pool", name),
                executor,
                pool -> pool.getQueue().size());
        meters.gauge("masthead.renderer.busy", Tags.of("pool", name), executor, ThreadPoolExecutor::getActiveCount);
    }

    static ThreadFactory threads(String name) {
        return Thread.ofPlatform()
                .name(name + "-", 1)
                .daemon()
                .stackSize(STACK_BYTES)
                .factory();
    }

    /** Fails with a 503 at once if the queue is full. Work whose future is already over when its turn comes is skipped. */
    <T> CompletableFuture<T> submit(Caller caller, Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(
                    () -> caller.trace().step(name).endAfter(() -> caller.logged(work)), executor);
        } catch (RejectedExecutionException full) {
            return CompletableFuture.failedFuture(Problem.unavailable("The renderer has more work than it can queue."));
        }
    }

    void stop() {
        executor.shutdownNow();
    }
}
