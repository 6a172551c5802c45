package org.masthead.forum.alerts;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.core.Desk;
import org.masthead.forum.core.Ids;
import org.masthead.forum.forums.Forum;
import org.masthead.forum.forums.Reader;
import org.masthead.forum.messages.Message;
import org.masthead.forum.messages.Visitor;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.url.Origin;

/** Finds, sets and ends alerts. */
public record Alerts(Desk desk) {
    /** A user's own in one forum, oldest first. */
    public List<Alert> of(Reader reader) {
        return reader.user() == null
                ? List.of()
                : where("forum_id = $1 and subscriber = $2", reader.forum().id(), reader.user());
    }

    /** @param threadId null for the whole forum */
    public Alert.Frequency frequency(Reader reader, @Nullable Long threadId) {
        return of(reader).stream()
                .filter(alert -> Objects.equals(alert.threadId(), threadId))
                .map(Alert::frequency)
                .findFirst()
                .orElse(Alert.Frequency.OFF);
    }

    public Optional<Alert> withToken(String token) {
        return token.matches("[\\w-]{1,100}")
                ? where("token = $1", token).stream().findFirst()
                : Optional.empty();
    }

    Optional<Alert> find(long id) {
        return where("alert.id = $1", id).stream().findFirst();
    }

    /** @param threadId of a thread that the visitor has opened; null for the whole forum */
    public void set(Visitor visitor, @Nullable Long threadId, Alert.Frequency frequency) {
        Reader reader = visitor.reader();
        reader.identity().requireSignedIn();
        if (frequency == Alert.Frequency.OFF) {
            of(reader).stream()
                    .filter(alert -> Objects.equals(alert.threadId(), threadId))
                    .forEach(alert -> end(visitor.caller(), alert));
            return;
        }
        if (visitor.home() == null) {
            throw Problem.conflict("This site does not mount the forum, so an alert's links would lead nowhere.");
        }
        desk.run(visitor.caller(), work -> {
            long id = work.sql()
                    .one(
                            """
                            insert into alert (forum_id, thread_id, subscriber, frequency, site, origin, token)
                            values ($1, $2, $3, $4, $5, $6, $7)
                            on conflict (forum_id, thread_id, subscriber) do update
                            set frequency = excluded.frequency, site = excluded.site, origin = excluded.origin
                            returning id
                            """,
                            reader.forum().id(),
                            threadId,
                            reader.user(),
                            frequency,
                            visitor.visit().site(),
                            visitor.visit().url().origin().toString(),
                            Tokens.random())
                    .getLong(0);
            // What was being saved up for a digest is looked at again.
            work.sql().execute("update news set due = $2 where alert_id = $1", id, work.now());
            work.record(Change.of(Ids.ALERT.id(id), 1, "changed", frequency.word()));
        });
    }

    public void end(Caller caller, Alert alert) {
        desk.run(caller, work -> {
            work.sql().execute("delete from alert where id = $1", alert.id());
            work.record(Change.of(Ids.ALERT.id(alert.id()), 1, "deleted", ""));
        });
    }

    /** Notes a newly public message once for each subscriber but its author. An alert for its thread comes first. */
    public static void announce(Work work, Forum forum, Message message) {
        work.sql()
                .execute(
                        """
                        insert into news (alert_id, message_id, at, due)
                        select distinct on (subscriber) id, $3::bigint, $5::timestamptz, $5 from alert
                        where forum_id = $1 and (thread_id is null or thread_id = $2) and subscriber is distinct from $4
                        order by subscriber, thread_id nulls last
                        """,
                        forum.id(),
                        message.threadId(),
                        message.id(),
                        Ids.text(message.sender().user()),
                        work.now());
    }

    private List<Alert> where(String condition, @Nullable Object... parameters) {
        return desk
                .database()
                .rows(
                        "select alert.*, key from alert join forum on forum.id = forum_id where " + condition
                                + " order by alert.id",
                        parameters)
                .stream()
                .map(row -> new Alert(
                        row.getLong("id"),
                        row.getString("key"),
                        row.getLong("thread_id"),
                        ObjectId.parse(row.getString("subscriber")),
                        Alert.Frequency.of(row.getString("frequency")),
                        row.getString("site"),
                        Origin.parse(row.getString("origin")),
                        row.getString("token")))
                .toList();
    }
}
