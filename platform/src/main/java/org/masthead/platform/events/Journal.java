package org.masthead.platform.events;

import io.vertx.core.Future;
import io.vertx.sqlclient.Row;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.db.Database;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;

/** The way a service changes its data: the change, its audit record and its event commit together. */
public final class Journal implements AutoCloseable {
    private final Database database;
    private final Clock clock;
    private final Relay relay;

    /** One line of an object's audit trail. */
    public record Entry(
            ObjectId subject,
            long version,
            String action,
            String detail,
            @Nullable ObjectId actor,
            String actorName,
            String address,
            String requestId,
            Instant at) {}

    /** Starts relaying this schema's outbox to the bus. */
    public Journal(String source, Database database, Bus bus, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.relay = new Relay(source, database, bus, clock);
    }

    /**
     * Runs a transaction. If it touched any page, waits briefly until its events are on the bus, so that the caller
     * finds the change on the site; should the bus be away, they follow later.
     */
    public <T> T commit(Caller caller, Function<Work, T> action) {
        var changes = new ArrayList<Change>();
        T result = database.transaction(sql -> {
            var work = new Work(sql, caller, clock);
            T outcome = action.apply(work);
            work.flush();
            changes.addAll(work.changes());
            return outcome;
        });
        if (!changes.isEmpty()) {
            Future<Void> sent = relay.send();
            if (changes.stream().anyMatch(Change::touchesPages)) {
                sent.await();
            }
        }
        return result;
    }

    /** As {@link #commit}, for an action without a result. */
    public void run(Caller caller, Consumer<Work> action) {
        commit(caller, work -> {
            action.accept(work);
            return work;
        });
    }

    /** An object's audit trail, oldest first. */
    public Slice<Entry> trail(ObjectId subject, Slice.Window window) {
        List<Row> rows = database.rows(
                "select * from audit where subject = $1 and id > $2 order by id limit $3",
                subject.toString(),
                window.after(),
                window.fetch());
        return window.slice(rows, row -> row.getLong("id"), row -> entry(subject, row));
    }

    /** Part of an object's audit trail, newest first. */
    public List<Entry> latest(ObjectId subject, long offset, int limit) {
        return database
                .rows(
                        "select * from audit where subject = $1 order by id desc offset $2 limit $3",
                        subject.toString(),
                        offset,
                        (long) limit)
                .stream()
                .map(row -> entry(subject, row))
                .toList();
    }

    /** How many lines an object's audit trail has. */
    public long length(ObjectId subject) {
        return database.one("select count(*) from audit where subject = $1", subject.toString())
                .getLong(0);
    }

    private static Entry entry(ObjectId subject, Row row) {
        return new Entry(
                subject,
                row.getLong("version"),
                row.getString("action"),
                row.getString("detail"),
                row.getString("actor") == null ? null : ObjectId.parse(row.getString("actor")),
                row.getString("actor_name"),
                row.getString("address"),
                row.getString("request_id"),
                Sql.instant(row, "at"));
    }

    /** How many events waited for the bus when the relay last looked. */
    public long unsent() {
        return relay.unsent();
    }

    @Override
    public void close() {
        relay.close();
    }
}
