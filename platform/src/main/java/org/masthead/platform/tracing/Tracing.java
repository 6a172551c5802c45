package org.masthead.platform.tracing;

import org.jspecify.annotations.Nullable;
import org.masthead.platform.config.Settings;

/** Begins the span of each request that a role answers. No method but {@link #close} blocks. */
public interface Tracing extends AutoCloseable {
    /** The W3C header that names the caller's span. */
    String HEADER = "traceparent";

    /** Without an endpoint, none of OpenTelemetry's SDK is even loaded. */
    static Tracing of(Settings settings, String version) {
        return settings.find(TracingSettings.ENDPOINT).isPresent()
                ? new OtlpTracing(settings, version)
                : (_, _, _, _) -> Trace.NONE;
    }

    /**
     * @param route a pattern, and never the path itself
     * @param parent the caller's {@link #HEADER}, which then decides whether the request is traced
     */
    Trace begin(String role, String method, String route, @Nullable String parent);

    /** Waits briefly for the last spans to be sent. */
    @Override
    default void close() {}
}
