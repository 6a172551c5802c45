package org.masthead.forum.messages;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.core.Ids;
import org.masthead.forum.forums.Forum;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.text.Ellipsis;

/** Finds the threads of one forum. */
public record Threads(Sql sql, Forum forum) {
    /** In a {@link Filter}, the threads that have no topic. */
    public static final long NO_TOPIC = 0;

    private static final String LISTED = """
             from thread where forum_id = $1 and listed and ($2::bigint is null or coalesce(topic_id, 0) = $2)
                and ($3::text is null or about = $3)
            """;

    /** A part that is null does not narrow the list. */
    public record Filter(@Nullable Long topic, @Nullable ObjectId about) {}

    public Optional<ForumThread> find(long id) {
        return one("id = $2", id);
    }

    public Optional<ForumThread> commentsOn(ObjectId item) {
        return one("source = $2", item.toString());
    }

    /**
     * Every change to a thread or its messages begins with this, so they happen one at a time.
     *
     * @throws Problem 404
     */
    public ForumThread lock(long id) {
        return one("id = $2 for no key update", id).orElseThrow(Threads::missing);
    }

    public static Problem missing() {
        return Problem.notFound("This forum has no such thread.");
    }

    /** What every reader may see: the pinned ones first, then by their latest post. */
    public List<ForumThread> listed(Filter filter, long offset, int limit) {
        return all(
                "select *" + LISTED + "order by pinned desc, last_at desc, id desc offset $4 limit $5",
                forum.id(),
                filter.topic(),
                Ids.text(filter.about()),
                offset,
                (long) limit);
    }

    /** The same threads, oldest first. */
    public List<ForumThread> listed(Filter filter, Slice.Window window) {
        return all(
                "select *" + LISTED + "and id > $4 order by id limit $5",
                forum.id(),
                filter.topic(),
                Ids.text(filter.about()),
                window.after(),
                window.fetch());
    }

    public long count(Filter filter) {
        return sql.one("select count(*)" + LISTED, forum.id(), filter.topic(), Ids.text(filter.about()))
                .getLong(0);
    }

    public Map<Long, ForumThread> byId(Collection<Long> ids) {
        return all("select * from thread where forum_id = $1 and id = any($2)", forum.id(), Sql.longs(ids)).stream()
                .collect(Collectors.toMap(ForumThread::id, thread -> thread));
    }

    /** A new thread without messages, or the one that has this source already. Either way it is locked. */
    public ForumThread begin(String subject, @Nullable ObjectId about, @Nullable String source) {
        return ForumThread.of(sql.one("""
                insert into thread (forum_id, subject, about, source, last_at) values ($1, $2, $3, $4, 'epoch')
                on conflict (forum_id, source) do update set source = excluded.source returning *
                """, forum.id(), subject, Ids.text(about), source));
    }

    /** The one thread of an item's comments, locked, and under the item's present title. */
    public ForumThread beginComments(ObjectId item, String title) {
        return ForumThread.of(
                sql.one("""
                insert into thread (forum_id, subject, about, source, listed, last_at)
                values ($1, $2, $3, $3, true, 'epoch')
                on conflict (forum_id, source) do update set subject = excluded.subject returning *
                """, forum.id(), Ellipsis.shorten(title, Message.LONGEST_SUBJECT), item.toString()));
    }

    private Optional<ForumThread> one(String condition, Object value) {
        return sql.first("select * from thread where forum_id = $1 and " + condition, forum.id(), value)
                .map(ForumThread::of);
    }

    private List<ForumThread> all(String statement, @Nullable Object... parameters) {
        return sql.rows(statement, parameters).stream().map(ForumThread::of).toList();
    }
}
