package org.masthead.forum.messages;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.forums.Forum;
import org.masthead.forum.forums.Reader;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Slice;

/** Finds messages. */
public record Messages(Sql sql) {
    private static final String SELECT = """
            select message.*, parent.sender_name as answers
            from message left join message parent on parent.id = message.parent_id and parent.state = 'approved'
            """;

    /** As {@link Message#isVisibleTo}, from the index alone. Takes the thread, whether one moderates, and the user. */
    private static final String VISIBLE =
            " from message where thread_id = $1 and (state in ('approved', 'deleted') or $2 or sender = $3) ";

    public Optional<Message> find(Forum forum, long id) {
        return where("message.forum_id = $1 and message.id = $2", forum.id(), id).stream()
                .findFirst();
    }

    /** @throws Problem 404 */
    public Message get(Forum forum, long id) {
        return find(forum, id).orElseThrow(Messages::missing);
    }

    public static Problem missing() {
        return Problem.notFound("This forum has no such message.");
    }

    /** Oldest first. */
    public List<Message> withIds(Collection<Long> ids) {
        return where("message.id = any($1) order by message.id", (Object) Sql.longs(ids));
    }

    public long count(Reader reader, ForumThread thread) {
        return sql.one("select count(*)" + VISIBLE, thread.id(), reader.moderates(), reader.user())
                .getLong(0);
    }

    /** How many messages this reader sees above one. */
    public long countBefore(Reader reader, long threadId, long messageId) {
        return sql.one(
                        "select count(*)" + VISIBLE + "and sort_key < (select sort_key from message where id = $4)",
                        threadId,
                        reader.moderates(),
                        reader.user(),
                        messageId)
                .getLong(0);
    }

    /**
     * Part of a thread in reading order. Only index entries are skipped, and from whichever end is nearer.
     *
     * @param total see {@link #count}
     */
    public List<Message> page(Reader reader, ForumThread thread, long offset, int limit, long total) {
        long length = Math.clamp(total - offset, 0, limit);
        long after = Math.max(0, total - offset - length);
        boolean backwards = after < offset;
        return inOrder(
                "order by sort_key" + (backwards ? " desc" : "") + " offset $4 limit $5",
                reader,
                thread,
                backwards ? after : offset,
                length);
    }

    /**
     * The messages that follow one in reading order.
     *
     * @throws Problem 409 if the cursor's message has gone
     */
    public List<Message> after(Reader reader, ForumThread thread, Slice.Window window) {
        long key = window.after() == 0
                ? 0
                : sql.first(
                                "select sort_key from message where thread_id = $1 and id = $2",
                                thread.id(),
                                window.after())
                        .orElseThrow(() -> Problem.conflict("The cursor's message has been deleted. Start again."))
                        .getLong(0);
        return inOrder("and sort_key > $4 order by sort_key limit $5", reader, thread, key, window.fetch());
    }

    /** The newest that every reader of these forums may see. */
    public List<Message> latest(List<Forum> forums, int limit) {
        return where("""
                message.id in (
                    select newest.id from unnest($1::bigint[]) wanted, lateral (
                        select message.id from message join thread on thread.id = thread_id
                        where message.forum_id = wanted and state = 'approved' and listed
                        order by published_at desc, message.id desc limit $2) newest)
                order by message.published_at desc, message.id desc limit $2
                """, Sql.longs(forums.stream().map(Forum::id).toList()), (long) limit);
    }

    public List<Message> latest(ForumThread thread, int limit) {
        return where("""
                message.thread_id = $1 and message.state = 'approved'
                order by message.published_at desc, message.id desc limit $2
                """, thread.id(), (long) limit);
    }

    public List<Long> idsIn(ForumThread thread) {
        return sql.rows("select id from message where thread_id = $1", thread.id()).stream()
                .map(row -> row.getLong(0))
                .toList();
    }

    private List<Message> inOrder(String part, Reader reader, ForumThread thread, long start, long limit) {
        return where(
                "message.id = any(array(select id" + VISIBLE + part + ")) order by message.sort_key",
                thread.id(),
                reader.moderates(),
                reader.user(),
                start,
                limit);
    }

    private List<Message> where(String condition, @Nullable Object... parameters) {
        return sql.rows(SELECT + " where " + condition, parameters).stream()
                .map(Message::of)
                .toList();
    }
}
