package org.masthead.platform.db;

import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Vertx;
import io.vertx.core.net.ClientSSLOptions;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.SslMode;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.SqlConnection;
import java.util.function.BiFunction;
import java.util.function.Function;

/** One service's schema. Its statements name tables without the schema, and see no other service's. */
public final class Database extends Sql {
    private static final int WAIT_SECONDS = 10;
    private static final String BEGIN_SNAPSHOT = "begin isolation level repeatable read read only";

    private final Pool pool;
    private final Usage usage;

    private Database(Pool pool, Usage usage) {
        super(pool, usage);
        this.pool = pool;
        this.usage = usage;
    }

    /** Connects, and applies the {@link Migrations}. Blocks. */
    public static Database open(
            Vertx vertx, DatabaseAddress address, String schema, int connections, MeterRegistry meters) {
        PgConnectOptions options = PgConnectOptions.fromUri(address.url().toString())
                .setUser(address.user())
                .setPassword(address.password())
                .setCachePreparedStatements(true)
                .setPreparedStatementCacheSqlLimit(16_384)
                .addProperty("search_path", schema)
                .addProperty("jit", "off")
                .addProperty("application_name", "masthead-" + schema);
        if (options.getSslMode() != SslMode.DISABLE) {
            // As in libpq, only the verify modes check the server's certificate.
            options.setSslOptions(new ClientSSLOptions()
                    .setTrustAll(!options.getSslMode().name().startsWith("VERIFY")));
        }
        Pool pool = PgBuilder.pool()
                .with(new PoolOptions().setMaxSize(connections).setConnectionTimeout(WAIT_SECONDS))
                .connectingTo(options)
                .using(vertx)
                .build();
        var database = new Database(pool, new Usage(schema, connections, meters));
        if (!Migrations.areApplied(database, schema)) {
            Migrations.apply(address, schema);
        }
        return database;
    }

    /** Reads the database as it was at one moment, so that a transaction which commits meanwhile is never half seen. */
    public <T> T snapshot(Function<Sql, T> reading) {
        return usage.connection(() -> read(connection -> {
            // A connection runs its commands in order, so there is no need to wait for the first or the last.
            connection.query(BEGIN_SNAPSHOT).execute();
            return reading.apply(new Sql(connection, usage));
        }));
    }

    /**
     * As {@link #snapshot(Function)}, but its first statement needs no trip of its own.
     *
     * @param opening has no parameters, and gives one row
     */
    public <T> T snapshot(String opening, BiFunction<Sql, Row, T> reading) {
        return usage.connection(() -> read(connection -> {
            RowSet<Row> begun = usage.statement(
                    opening,
                    () -> Outages.waitFor(
                            connection.query(BEGIN_SNAPSHOT + "; " + opening).execute(), usage));
            return reading.apply(
                    new Sql(connection, usage), begun.next().iterator().next());
        }));
    }

    private <T> T read(Function<SqlConnection, T> reading) {
        SqlConnection connection = Outages.waitFor(pool.getConnection(), usage);
        try {
            return reading.apply(connection);
        } finally {
            connection.query("commit").execute().onComplete(_ -> connection.close());
        }
    }

    /**
     * Commits what the work did, or nothing if it throws. The work must use the {@link Sql} it is given: waiting for a
     * second connection while holding one can exhaust the pool.
     */
    public <T> T transaction(Function<Sql, T> work) {
        return usage.connection(() -> commit(work));
    }

    private <T> T commit(Function<Sql, T> work) {
        SqlConnection connection = Outages.waitFor(pool.getConnection(), usage);
        try {
            var sql = new Sql(connection, usage);
            T result;
            try {
                // Vert.x's own transactions refuse to commit after any failure, even one that a savepoint has undone.
                Outages.waitFor(connection.query("begin").execute(), usage);
                result = work.apply(sql);
                sql.settle();
            } catch (Throwable failure) {
                connection.query("rollback").execute().otherwiseEmpty().await();
                throw failure;
            }
            Outages.waitFor(connection.query("commit").execute(), usage);
            return result;
        } finally {
            connection.close();
        }
    }
}
