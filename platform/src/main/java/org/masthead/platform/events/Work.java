package org.masthead.platform.events;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Caller;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Json;

/** One transaction of a {@link Journal}: who is acting, when, and the changes made so far. */
public final class Work {
    private final Sql sql;
    private final Caller caller;
    private final Clock clock;
    private @Nullable Instant now;
    private final List<Change> changes = new ArrayList<>();

    Work(Sql sql, Caller caller, Clock clock) {
        this.sql = sql;
        this.caller = caller;
        this.clock = clock;
    }

    public Sql sql() {
        return sql;
    }

    public Identity identity() {
        return caller.identity();
    }

    /**
     * The one instant of this transaction, to the microsecond that PostgreSQL keeps. It is fixed when first asked for:
     * ask after taking locks, and changes to one object are in the order of their instants.
     */
    public Instant now() {
        if (now == null) {
            now = clock.instant().truncatedTo(ChronoUnit.MICROS);
        }
        return now;
    }

    /** Adds an audit record and an event, which commit with the transaction or not at all. */
    public void record(Change change) {
        changes.add(change);
    }

    /** Tries a step. If it throws, the database and the recorded changes are as they were before it. */
    public <T> T attempt(Supplier<T> step) {
        int recorded = changes.size();
        try {
            return sql.attempt(step);
        } catch (RuntimeException failure) {
            changes.subList(recorded, changes.size()).clear();
            throw failure;
        }
    }

    List<Change> changes() {
        return changes;
    }

    void flush() {
        if (changes.isEmpty()) {
            return;
        }
        ObjectId actor = identity().id();
        sql.execute(
                """
                with change as (select value, ordinality from jsonb_array_elements($1::text::jsonb) with ordinality),
                audited as (
                    insert into audit (subject, version, action, detail, actor, actor_name, address, request_id, at)
                    select value->>'subject', (value->>'version')::bigint, value->>'action', value->>'detail',
                           $2, $3, $4, $5, $6
                    from change order by ordinality)
                insert into outbox (change, at) select value, $6 from change order by ordinality
                """,
                Json.text(changes),
                actor == null ? null : actor.toString(),
                identity().name(),
                identity().address(),
                caller.requestId(),
                now());
    }
}
