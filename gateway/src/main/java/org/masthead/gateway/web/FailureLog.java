package org.masthead.gateway.web;

import io.vertx.core.VertxException;
import java.io.IOException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.masthead.platform.http.Problem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs why a request could not be answered, once however many visitors shared the failure. */
final class FailureLog {
    private static final Logger LOG = LoggerFactory.getLogger(FailureLog.class);

    /** An outage fails every request, so not each one gets a line. */
    private static final long NANOS_BETWEEN_OUTAGE_LINES = 200_000_000;

    private final AtomicLong lastOutageLine = new AtomicLong(System.nanoTime() - NANOS_BETWEEN_OUTAGE_LINES);

    /** A failure of which the log already knows. */
    static final class Noted extends RuntimeException {
        private final int status;

        private Noted(int status) {
            super(null, null, false, false);
            this.status = status;
        }

        /** 503 if a role is away or overloaded, and otherwise 500. */
        int status() {
            return status;
        }
    }

    Noted note(Exchange exchange, Exception failure) {
        if (failure instanceof Noted noted) {
            return noted;
        }
        boolean outage = switch (failure) {
            case Problem problem -> problem.status() == 503;
            case IOException _, TimeoutException _, VertxException _ -> true;
            default -> false;
        };
        String path = exchange.request().path();
        exchange.anonymous().log(() -> {
            if (!outage) {
                LOG.error("{} failed", path, failure);
            } else if (isDue()) {
                LOG.warn("{} failed: {}", path, failure.getMessage());
            }
        });
        return new Noted(outage ? 503 : 500);
    }

    private boolean isDue() {
        long last = lastOutageLine.get();
        long now = System.nanoTime();
        return now - last >= NANOS_BETWEEN_OUTAGE_LINES && lastOutageLine.compareAndSet(last, now);
    }
}
