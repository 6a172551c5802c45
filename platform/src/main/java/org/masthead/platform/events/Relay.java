package org.masthead.platform.events;

import io.vertx.core.Future;
import io.vertx.sqlclient.Row;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.masthead.platform.db.Database;
import org.masthead.platform.db.Sql;
import org.masthead.platform.json.Json;

/**
 * Hands committed events to the bus. Numbering commits before sending, so an event keeps its number when a crash
 * makes it go out twice. Replicas take turns under a lock, which keeps the order.
 */
final class Relay implements AutoCloseable {
    private static final Duration HEARTBEAT = Duration.ofSeconds(1);
    private static final Duration PATIENCE = Duration.ofSeconds(1);
    private static final Duration RETENTION = Duration.ofDays(7);
    private static final long BATCH = 500;

    private final String source;
    private final Database database;
    private final Bus bus;
    private final Clock clock;
    private final Loop loop;
    private final ConcurrentLinkedQueue<CompletableFuture<Void>> waiting = new ConcurrentLinkedQueue<>();
    private volatile long unsent;
    private Instant nextSweep = Instant.MIN;

    Relay(String source, Database database, Bus bus, Clock clock) {
        this.source = source;
        this.database = database;
        this.bus = bus;
        this.clock = clock;
        this.loop = new Loop(source + "-relay", HEARTBEAT, this::round);
        loop.start();
    }

    /** Completes when all that is committed by now has gone out, or when it cannot, or when patience runs out. Never fails. */
    Future<Void> send() {
        var sent = new CompletableFuture<Void>().completeOnTimeout(null, PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        waiting.removeIf(CompletableFuture::isDone);
        waiting.add(sent);
        loop.wake();
        return Future.fromCompletionStage(sent);
    }

    long unsent() {
        return unsent;
    }

    private void round() {
        waiting.removeIf(CompletableFuture::isDone);
        List<CompletableFuture<Void>> served = List.copyOf(waiting);
        boolean more = true;
        try {
            while (more) {
                // Most rounds are only a heartbeat.
                if (!served.isEmpty()
                        || database.first("select from outbox where sequence is null limit 1")
                                .isPresent()) {
                    database.transaction(this::number);
                }
                more = database.transaction(sql -> publish(sql, served));
            }
        } finally {
            release(served);
        }
        sweep();
    }

    private int number(Sql sql) {
        lock(sql);
        return sql.execute("""
                with fresh as (
                    update outbox set sequence = (select numbered from outbox_position) + queue.place
                    from (select id, row_number() over (order by id) as place from outbox where sequence is null) queue
                    where outbox.id = queue.id
                    returning sequence)
                update outbox_position set numbered = (select max(sequence) from fresh)
                where exists (select from fresh)
                """);
    }

    private boolean publish(Sql sql, List<CompletableFuture<Void>> served) {
        lock(sql);
        List<Row> due = sql.rows("""
                select numbered, sent, due.* from outbox_position left join lateral (
                    select sequence, at, change::text from outbox where sequence > sent order by sequence limit %d) due on true
                order by sequence
                """.formatted(BATCH));
        Row position = due.getFirst();
        long sent = position.getLong("sent");
        unsent = position.getLong("numbered") - sent;
        if (position.getValue("sequence") == null) {
            bus.publish(new Message.Heartbeat(source, sent)).await();
            return false;
        }
        for (Row row : due) {
            Change change = Json.read(row.getString("change"), Change.class);
            bus.publish(new Message.Event(source, row.getLong("sequence"), Sql.instant(row, "at"), change))
                    .await();
        }
        unsent = position.getLong("numbered") - due.getLast().getLong("sequence");
        if (due.size() < BATCH) {
            release(served);
        }
        // Losing this note in a crash only repeats events, so it need not wait for the disk.
        sql.execute(
                "update outbox_position set sent = $1 returning set_config('synchronous_commit', 'off', true)",
                due.getLast().getLong("sequence"));
        return due.size() == BATCH;
    }

    private void release(List<CompletableFuture<Void>> served) {
        if (!served.stream().allMatch(CompletableFuture::isDone)) {
            bus.delivered().onComplete(_ -> served.forEach(sent -> sent.complete(null)));
        }
    }

    private void sweep() {
        Instant now = clock.instant();
        if (now.isAfter(nextSweep)) {
            nextSweep = now.plus(Duration.ofHours(1));
            database.execute(
                    "delete from outbox where at < $1 and sequence <= (select sent from outbox_position)",
                    now.minus(RETENTION));
        }
    }

    private void lock(Sql sql) {
        sql.queue("select pg_advisory_xact_lock(hashtextextended($1, 0))", source + ".relay");
    }

    @Override
    public void close() {
        loop.close();
    }
}
