package org.masthead.platform.events;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Repeats a job on a virtual thread of its own: after a pause, or sooner when woken. The job may block and fail. */
public final class Loop implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Loop.class);
    private static final Duration LAST_ROUND = Duration.ofSeconds(5);

    private final Semaphore wakeUps = new Semaphore(0);
    private final Thread thread;
    private volatile boolean closed;

    public Loop(String name, Duration pause, Runnable job) {
        this.thread = Thread.ofVirtual().name(name).unstarted(() -> repeat(name, pause, job));
    }

    public void start() {
        thread.start();
    }

    /** Makes sure that a round begins after this call. */
    public void wake() {
        wakeUps.release();
    }

    private void repeat(String name, Duration pause, Runnable job) {
        boolean failing = false;
        while (!closed) {
            try {
                job.run();
                if (failing) {
                    LOG.info("{} is working again", name);
                }
                failing = false;
            } catch (Exception e) {
                if (!failing && !closed) {
                    LOG.warn("{} failed and will keep trying", name, e);
                }
                failing = true;
            }
            try {
                if (wakeUps.tryAcquire(pause.toMillis(), TimeUnit.MILLISECONDS)) {
                    wakeUps.drainPermits();
                }
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    /** Blocks until the round in progress has ended. */
    @Override
    public void close() {
        closed = true;
        wake();
        try {
            if (thread.isAlive() && !thread.join(LAST_ROUND)) {
                thread.interrupt();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
