package org.masthead.platform.http;

import io.vertx.core.http.HttpClientRequest;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One process that runs a role, with its circuit breaker. Failed calls open the breaker, and only a probe closes it. */
final class Replica {
    private static final Logger LOG = LoggerFactory.getLogger(Replica.class);

    /** Longer than a pause for garbage collection, or than a busy machine keeps a process waiting. */
    private static final Duration GIVEN_UP_AFTER = Duration.ofSeconds(8);

    enum State {
        CLOSED,
        /** Starting, stopping or slow: called only if there is no better one. */
        AVOIDED,
        /** Not called at all. */
        OPEN
    }

    record Address(String host, int port) {
        @Override
        public String toString() {
            return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
        }
    }

    private final String role;
    private final Address address;

    /** The requests that wait for an answer, and whether each may be sent again. */
    private final Map<HttpClientRequest, Boolean> waiting = new ConcurrentHashMap<>();

    private volatile State state = State.AVOIDED;
    private volatile long heardAt = System.nanoTime();

    Replica(String role, Address address) {
        this.role = role;
        this.address = address;
    }

    Address address() {
        return address;
    }

    State state() {
        return state;
    }

    int load() {
        return waiting.size();
    }

    void began(HttpClientRequest request, boolean repeatable) {
        waiting.put(request, repeatable);
    }

    void ended(HttpClientRequest request) {
        waiting.remove(request);
    }

    void answeredProbe(boolean ready) {
        heardAt = System.nanoTime();
        become(ready ? State.CLOSED : State.AVOIDED, ready ? "is ready" : "is not ready");
    }

    void refusedConnection() {
        become(State.OPEN, "takes no connections");
    }

    void brokeOff() {
        if (state == State.CLOSED) {
            become(State.AVOIDED, "broke off a call");
        }
    }

    /** @param replaceable whether another replica could answer the calls that wait for this one */
    void missedProbe(boolean replaceable) {
        boolean givenUp = state == State.OPEN || System.nanoTime() - heardAt > GIVEN_UP_AFTER.toNanos();
        become(givenUp ? State.OPEN : State.AVOIDED, "does not answer");
        waiting.forEach((request, repeatable) -> {
            if (givenUp || (repeatable && replaceable)) {
                request.reset();
            }
        });
    }

    private synchronized void become(State next, String reason) {
        if (state != next) {
            state = next;
            LOG.info("The {} replica at {} {}", role, address, reason);
        }
    }
}
