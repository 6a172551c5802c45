package org.masthead.platform.db;

import io.vertx.core.Future;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.SqlClient;
import io.vertx.sqlclient.Tuple;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs statements, on the pool or inside a transaction, and waits for the result: call it on a virtual thread or a
 * plain one, never on an event loop. Parameters are {@code $1, $2...}; an {@link Instant} becomes a timestamp, and an
 * enum its lower-case name. Pass JSON as text, cast with {@code $1::text::jsonb}.
 */
public class Sql {
    private final SqlClient client;
    private final Usage usage;
    private final List<Future<?>> queued = new ArrayList<>();
    private boolean aborted;

    Sql(SqlClient client, Usage usage) {
        this.client = client;
        this.usage = usage;
    }

    public List<Row> rows(String sql, @Nullable Object... parameters) {
        return run(sql, parameters).stream().toList();
    }

    public Optional<Row> first(String sql, @Nullable Object... parameters) {
        return run(sql, parameters).stream().findFirst();
    }

    /** The row of a statement that always gives one. */
    public Row one(String sql, @Nullable Object... parameters) {
        return first(sql, parameters).orElseThrow(() -> new IllegalStateException("No row from: " + sql));
    }

    /** Gives the number of rows changed. */
    public int execute(String sql, @Nullable Object... parameters) {
        return run(sql, parameters).rowCount();
    }

    /**
     * Within a transaction, sends a statement without waiting for it. Those that follow run after it; if it fails, the
     * next one that is waited for throws that failure, or else the commit does.
     */
    public void queue(String sql, @Nullable Object... parameters) {
        if (client instanceof Pool) {
            throw new IllegalStateException("Outside a transaction, nothing would wait for: " + sql);
        }
        queued.add(usage.statement(sql, () -> send(sql, parameters)));
    }

    /** Within a transaction, tries a step. If it throws, the database is as it was before, and the transaction goes on. */
    public <T> T attempt(Supplier<T> step) {
        execute("savepoint attempt");
        try {
            T result = step.get();
            settle();
            return result;
        } catch (RuntimeException failure) {
            queued.clear();
            execute("rollback to savepoint attempt");
            aborted = false;
            throw failure;
        }
    }

    /** Throws unless every statement so far has succeeded. PostgreSQL would turn a commit into a rollback without a word. */
    void settle() {
        awaitQueued();
        if (aborted) {
            throw new IllegalStateException("A statement of this transaction failed, and its failure was ignored.");
        }
    }

    private void awaitQueued() {
        while (!queued.isEmpty()) {
            await(queued.removeFirst());
        }
    }

    private <T> T await(Future<T> statement) {
        try {
            return Outages.waitFor(statement, usage);
        } catch (RuntimeException failure) {
            aborted = true;
            throw failure;
        }
    }

    public static Instant instant(Row row, String column) {
        return row.getOffsetDateTime(column).toInstant();
    }

    public static @Nullable Instant optionalInstant(Row row, String column) {
        return row.getValue(column) == null ? null : instant(row, column);
    }

    /** Makes an array parameter, for {@code = any($1)} or {@code unnest($1::bigint[])}. */
    public static Long[] longs(Collection<Long> values) {
        return values.toArray(Long[]::new);
    }

    public static String[] texts(Collection<String> values) {
        return values.toArray(String[]::new);
    }

    private RowSet<Row> run(String sql, @Nullable Object... parameters) {
        Supplier<RowSet<Row>> statement = () -> usage.statement(sql, () -> {
            Future<RowSet<Row>> rows = send(sql, parameters);
            awaitQueued();
            return await(rows);
        });
        return client instanceof Pool ? usage.connection(statement) : statement.get();
    }

    private Future<RowSet<Row>> send(String sql, @Nullable Object... parameters) {
        Tuple tuple = Tuple.tuple();
        for (Object parameter : parameters) {
            tuple.addValue(
                    switch (parameter) {
                        case Instant instant -> instant.atOffset(ZoneOffset.UTC);
                        case Enum<?> constant -> constant.name().toLowerCase(Locale.ROOT);
                        case null, default -> parameter;
                    });
        }
        return client.preparedQuery(sql).execute(tuple);
    }
}
