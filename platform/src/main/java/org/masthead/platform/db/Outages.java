package org.masthead.platform.db;

import io.vertx.core.Future;
import io.vertx.pgclient.PgException;
import java.io.IOException;
import org.masthead.platform.http.Problem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells a database that is away, which callers may retry, from a statement that is wrong. */
final class Outages {
    private static final Logger LOG = LoggerFactory.getLogger(Outages.class);

    private Outages() {}

    static <T> T waitFor(Future<T> result, Usage usage) {
        try {
            return result.await();
        } catch (Exception failure) {
            if (failure instanceof PgException refusal && refusal.getSqlState().equals("22021")) {
                throw Problem.badRequest("Text cannot hold a NUL character.");
            }
            if (!isOutage(failure)) {
                throw failure;
            }
            usage.outage();
            LOG.debug("The database is not answering", failure);
            throw Problem.unavailable("The database is not answering. Try again shortly.");
        }
    }

    private static boolean isOutage(Exception failure) {
        if (failure instanceof PgException refusal) {
            // Connection faults, exhausted resources, and shutdown or start-up.
            return refusal.getSqlState().matches("08...|53...|57P..");
        }
        return failure instanceof IOException
                || failure instanceof io.vertx.sqlclient.ClosedConnectionException
                || String.valueOf(failure.getMessage()).matches("(?i)timeout.*|pool closed|connection is not active.*");
    }
}
