package org.masthead.platform.http;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/** Counts a role's requests in progress, so that those beyond a limit are refused and the others can be waited for. */
public final class Admission {
    private static final Duration LOOK_AGAIN = Duration.ofMillis(10);

    private final int limit;
    private final AtomicInteger inside = new AtomicInteger();

    public Admission(int limit) {
        this.limit = limit;
    }

    boolean tryEnter() {
        return inside.getAndUpdate(count -> Math.min(count + 1, limit)) < limit;
    }

    void leave() {
        inside.decrementAndGet();
    }

    /** Blocks until no request is in progress, or until that reading of {@link System#nanoTime}. */
    public void awaitIdle(long deadline) throws InterruptedException {
        while (inside.get() > 0 && System.nanoTime() - deadline < 0) {
            Thread.sleep(LOOK_AGAIN);
        }
    }
}
