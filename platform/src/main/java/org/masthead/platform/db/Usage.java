package org.masthead.platform.db;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.masthead.platform.tracing.Trace;

/** The meters and spans of one role's pool of connections. */
final class Usage {
    private final AtomicInteger wanting = new AtomicInteger();
    private final String schema;
    private final Counter statements;
    private final Counter outages;

    Usage(String schema, int limit, MeterRegistry meters) {
        this.schema = schema;
        this.statements = meters.counter("masthead.database.statements", "schema", schema);
        this.outages = meters.counter("masthead.database.outages", "schema", schema);
        Map.<String, Supplier<Number>>of(
                        "masthead.database.limit", () -> limit,
                        "masthead.database.busy", () -> Math.min(wanting.get(), limit),
                        "masthead.database.waiting", () -> Math.max(wanting.get() - limit, 0))
                .forEach((name, value) ->
                        Gauge.builder(name, value).tag("schema", schema).register(meters));
    }

    /** Runs work that waits for a connection and then holds it. */
    <T> T connection(Supplier<T> work) {
        wanting.incrementAndGet();
        try {
            return work.get();
        } finally {
            wanting.decrementAndGet();
        }
    }

    <T> T statement(String sql, Supplier<T> work) {
        statements.increment();
        return Trace.current()
                .call("SQL", schema)
                .note("db.system.name", "postgresql")
                .note("db.query.text", sql)
                .endAfter(work);
    }

    void outage() {
        outages.increment();
    }
}
