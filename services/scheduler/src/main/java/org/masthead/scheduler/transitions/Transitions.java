package org.masthead.scheduler.transitions;

import io.micrometer.core.instrument.Timer;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Journal;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Caller;
import org.masthead.platform.json.Json;
import org.masthead.platform.schedule.Transition;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Silence;
import org.masthead.scheduler.webhooks.Announcement;

/** Acts on what has fallen due: once, and in order, however many replicas run and however long none did. */
public record Transitions(String role, Platform platform, Journal journal, Timer lateness, Silence silence) {
    private static final String CONTENT = "content";

    public Transitions(String role, Platform platform, Journal journal) {
        this(
                role,
                platform,
                journal,
                platform.meters().timer("masthead.scheduler.lateness"),
                new Silence(platform.meters(), "masthead.scheduler.silence"));
    }

    /** Takes one batch. Gives false when nothing was due, or another replica is at it. Blocks. */
    public boolean actOnNext() {
        Caller caller = Caller.service(role);
        List<Transition> batch = journal.commit(caller, work -> {
            if (!work.sql()
                    .one("select pg_try_advisory_xact_lock(hashtextextended('scheduler.clock', 0))")
                    .getBoolean(0)) {
                return List.of();
            }
            List<Transition> due = platform.client()
                    .get(caller, CONTENT, Transition.DUE_ROUTE)
                    .await()
                    .json(Transition.Batch.class)
                    .due();
            act(work, unseen(work.sql(), due));
            silence.end();
            return due;
        });
        if (!batch.isEmpty()) {
            byte[] done = Json.bytes(
                    new Transition.Done(batch.stream().map(Transition::id).toList()));
            platform.client()
                    .send(caller, HttpMethod.POST, CONTENT, Transition.DONE_ROUTE, Buffer.buffer(done))
                    .await()
                    .ok();
        }
        return !batch.isEmpty();
    }

    /** Content has long since heard that these are done. */
    public static void sweep(Sql sql) {
        sql.execute("delete from acted where at < now() - interval '90 days'");
    }

    private static List<Transition> unseen(Sql sql, List<Transition> due) {
        if (due.isEmpty()) {
            return due;
        }
        Set<Long> fresh = sql
                .rows(
                        "insert into acted (transition_id) select unnest($1::bigint[]) on conflict do nothing returning transition_id",
                        (Object) Sql.longs(due.stream().map(Transition::id).toList()))
                .stream()
                .map(row -> row.getLong(0))
                .collect(Collectors.toSet());
        return due.stream()
                .filter(transition -> fresh.contains(transition.id()))
                .toList();
    }

    private void act(Work work, List<Transition> transitions) {
        for (Transition transition : transitions) {
            String action = transition.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            String detail = (transition.phase() == null ? "" : transition.phase() + " ") + "(" + transition.language()
                    + ") at " + transition.at();
            work.record(Change.of(transition.item(), transition.id(), action, detail));
            Notices.about(transition).ifPresent(letter -> letter.post(work.sql()));
            lateness.record(Duration.between(transition.at(), work.now()));
        }
        Announcement.queue(work, transitions);
    }
}
