package org.masthead.platform.service;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Whether this process should be sent requests. */
public final class Health {
    private final Map<String, Runnable> checks = new ConcurrentHashMap<>();
    private volatile boolean serving;

    /** @param failing what is wrong, by the name of the check */
    record Report(boolean ready, Map<String, String> failing) {}

    /** Adds a condition of readiness. The check runs on a virtual thread, may {@code await()}, and fails by throwing. */
    public void require(String name, Runnable check) {
        checks.put(name, check);
    }

    void serving(boolean now) {
        serving = now;
    }

    boolean isServing() {
        return serving;
    }

    Report report() {
        var failing = new TreeMap<String, String>();
        if (!serving) {
            failing.put("process", "It is starting or stopping.");
        }
        checks.forEach((name, check) -> {
            try {
                check.run();
            } catch (Exception e) {
                failing.put(name, String.valueOf(e.getMessage()));
            }
        });
        return new Report(failing.isEmpty(), failing);
    }
}
