package org.masthead.platform.mail;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.sqlclient.Row;
import java.time.Duration;
import org.masthead.platform.db.Sql;

/** Gauges of the letters that wait in one role's outbox. Reading them asks nothing of the database. */
final class Backlog {
    private static final Duration FRESH = Duration.ofSeconds(2);

    private record Count(long letters, double oldestSeconds, long at) {
        double secondsOld() {
            return (System.nanoTime() - at) / 1e9;
        }
    }

    private volatile Count count = new Count(0, 0, System.nanoTime() - FRESH.toNanos());

    Backlog(String role, MeterRegistry meters) {
        Gauge.builder("masthead.mail.waiting", () -> count.letters())
                .tag("role", role)
                .register(meters);
        Gauge.builder("masthead.mail.oldest", this::oldest)
                .baseUnit("seconds")
                .tag("role", role)
                .register(meters);
    }

    private double oldest() {
        Count last = count;
        return last.letters() == 0 ? 0 : last.oldestSeconds() + last.secondsOld();
    }

    /** Counts again, unless it has just done so. */
    void refresh(Sql sql) {
        if (count.secondsOld() >= FRESH.toSeconds()) {
            Row row = sql.one(
                    "select count(*), coalesce(extract(epoch from now() - min(created_at)), 0)::float8 from mail");
            count = new Count(row.getLong(0), row.getDouble(1), System.nanoTime());
        }
    }
}
