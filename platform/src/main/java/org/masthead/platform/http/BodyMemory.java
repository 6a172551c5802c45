package org.masthead.platform.http;

import java.util.concurrent.atomic.AtomicLong;

/**
 * One request's share of the memory for bodies. Each body has its limit, but many at once would still fill the heap, so
 * visitors' bodies together get a thirty-second of it, and users' as much, so that visitors cannot crowd editors out. A
 * body takes several times its size while it is parsed.
 */
final class BodyMemory implements AutoCloseable {
    /** Ordinary forms are smaller, and so go on working while large ones are refused. */
    private static final int FREE = 16 << 10;

    private static final long BUDGET = Runtime.getRuntime().maxMemory() / 32;
    private static final AtomicLong OF_VISITORS = new AtomicLong();
    private static final AtomicLong OF_USERS = new AtomicLong();

    private final AtomicLong inUse;
    private long length;
    private long taken;

    BodyMemory(boolean signedIn) {
        inUse = signedIn ? OF_USERS : OF_VISITORS;
    }

    /** @throws Problem 503 if other requests have used the budget up; one body alone always fits */
    void add(int bytes) {
        length += bytes;
        if (length > FREE) {
            long all = inUse.addAndGet(length - taken);
            taken = length;
            if (all - taken > BUDGET) {
                throw Problem.unavailable("Too many large requests are arriving at once; try again in a moment.");
            }
        }
    }

    @Override
    public void close() {
        if (taken > 0) {
            inUse.addAndGet(-taken);
            taken = 0;
        }
    }
}
