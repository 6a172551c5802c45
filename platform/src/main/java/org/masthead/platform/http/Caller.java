package org.masthead.platform.http;

import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.tracing.Trace;
import org.slf4j.MDC;

/**
 * What follows a request from service to service: who asked, the id that its log lines share, and its trace.
 *
 * @param siteMapVersion the one that the gateway had when the request came in; 0 for work that did not begin there
 */
public record Caller(Identity identity, String requestId, Trace trace, long siteMapVersion) {
    static final String SITE_MAP_HEADER = "Masthead-Site-Map";
    public static final String REQUEST_ID_HEADER = "X-Request-Id";
    private static final String LOG_KEY = "request";

    /** One whose calls are not traced. */
    public Caller(Identity identity, String requestId) {
        this(identity, requestId, Trace.NONE, 0);
    }

    /** A service acting for itself, outside any request. */
    public static Caller service(String role) {
        return new Caller(Identity.service(role), newRequestId());
    }

    public static String newRequestId() {
        return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }

    /** The same request, with the rights of the service that is handling it. */
    public Caller asService(String role) {
        return as(Identity.service(role));
    }

    /** The same request, by somebody else. */
    public Caller as(Identity other) {
        return new Caller(other, requestId, trace, siteMapVersion);
    }

    /** Runs work with the request id on every line that this thread logs, and its statements in the trace. */
    public <T> T logged(Supplier<T> work) {
        String outer = MDC.get(LOG_KEY);
        MDC.put(LOG_KEY, requestId);
        try {
            return trace.within(work);
        } finally {
            MDC.put(LOG_KEY, outer);
        }
    }

    /** As {@link #logged}, for work without a result. */
    public void log(Runnable work) {
        logged(() -> {
            work.run();
            return this;
        });
    }
}
