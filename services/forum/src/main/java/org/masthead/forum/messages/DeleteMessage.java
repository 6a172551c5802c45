package org.masthead.forum.messages;

import java.util.List;
import java.util.Optional;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;

/** Removes a message. One that has replies leaves an empty place, so that they keep theirs. */
public record DeleteMessage(Visitor visitor) {
    public static void requireAllowed(OpenThread.At at) {
        at.in().reader().require(at.mayDelete(), "You may not delete this message.");
    }

    public void apply(OpenThread.At known) {
        visitor.desk().run(visitor.caller(), work -> {
            OpenThread.At at = known.lock(work);
            requireAllowed(at);
            Message message = at.message();
            Sql sql = work.sql();
            sql.execute("""
                    with files as (delete from attachment where message_id = $1),
                        reports as (delete from report where message_id = $1)
                    update message set state = 'deleted', sender = null, sender_name = '', guest = false, email = null,
                        subject = '', body = '', format = 'plain', rejection = null, edited_at = null,
                        version = version + 1
                    where id = $1
                    """, message.id());
            prune(sql, message.id());
            sql.execute(
                    "delete from thread where id = $1 and root_id is not null and not exists (select from message where thread_id = $1)",
                    message.threadId());
            at.consequences(work)
                    .settle(
                            Change.of(message.objectId(), message.version() + 1, "deleted", ""),
                            List.of(message.id()),
                            true);
        });
    }

    /** Removes an empty place that has no replies, and then those above it that it alone kept. */
    private static void prune(Sql sql, long id) {
        Optional<Long> next = Optional.of(id);
        while (next.isPresent()) {
            next = sql.first("""
                    delete from message where id = $1 and state = 'deleted'
                        and not exists (select from message where parent_id = $1)
                    returning parent_id
                    """, next.get()).map(row -> row.getLong(0));
        }
    }
}
