package org.masthead.forum.messages;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.alerts.Alerts;
import org.masthead.forum.core.Tags;
import org.masthead.forum.forums.Forum;
import org.masthead.forum.search.SearchLog;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Work;

/**
 * What follows a change to a thread's messages, in its transaction: the thread's counts, alerts, the search log, the
 * audit record and the event that ends cached pages.
 *
 * @param thread as it was when it was locked
 */
public record Consequences(Work work, Forum forum, ForumThread thread) {
    /** @param before null for a new message */
    public Message ofChange(long messageId, @Nullable Message before, String action) {
        Sql sql = work.sql();
        boolean first = sql.execute(
                        "update message set published_at = $2 where id = $1 and state = 'approved' and published_at is null",
                        messageId,
                        work.now())
                > 0;
        Message after = new Messages(sql).get(forum, messageId);
        if (first) {
            Alerts.announce(work, forum, after);
        }
        boolean wasShown = before != null && before.isApproved();
        Change change = Change.of(after.objectId(), after.version(), action, "");
        if (wasShown || after.state().isPublic() || thread.beginsWith(after)) {
            settle(change, List.of(messageId), wasShown);
        } else {
            work.record(change);
        }
        return after;
    }

    /**
     * For messages that the public sees differently now, or that have gone.
     *
     * @param withdrawn what was shown of them must not be shown again
     */
    public void settle(Change change, List<Long> messageIds, boolean withdrawn) {
        Sql sql = work.sql();
        boolean listed =
                sql.first("""
                update thread set
                    listed = root_id is null
                        or exists (select from message where id = root_id and state in ('approved', 'deleted')),
                    subject = coalesce((select subject from message where id = root_id), subject),
                    replies = (select count(*) from message
                               where thread_id = $1 and state = 'approved' and id is distinct from root_id),
                    last_at = coalesce(
                        (select max(published_at) from message where thread_id = $1 and state = 'approved'),
                        (select min(sent_at) from message where thread_id = $1),
                        last_at)
                where id = $1 returning listed
                """, thread.id()).map(row -> row.getBoolean(0)).orElse(false);
        if (!listed && !thread.listed()) {
            work.record(change);
            return;
        }
        if (!forum.holdsComments()) {
            var affected = new LinkedHashSet<>(messageIds);
            if (listed != thread.listed()) {
                affected.addAll(new Messages(sql).idsIn(thread));
            }
            SearchLog.note(sql, affected, withdrawn || !listed);
        }
        work.record(withdrawn || !listed ? change.withdrawing(tags()) : change.changing(tags()));
    }

    public Set<String> tags() {
        return Set.of(thread.tag(), Tags.posts(forum.key()));
    }
}
