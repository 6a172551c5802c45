package org.masthead.forum.messages;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.vertx.sqlclient.Row;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.db.Sql;

/**
 * Keeps a thread's messages in reading order: each is followed by its replies, oldest first. A key is one number, so it
 * costs the same at any depth, where a path of ancestors would outgrow an index entry. Keys leave gaps; when the gap
 * that a reply needs is used up, the thread is spaced out again. The caller holds the thread's lock.
 */
public record SortKeys(Sql sql, long threadId) {
    /** Leaves room for 134 million messages in a thread. */
    private static final long SPACING = 1L << 36;

    /** A reply takes only this share of its gap, since the next one most often comes right after it. */
    private static final long SHARE = 16;

    /** A message and the one it answers. */
    public record Link(long id, @Nullable Long parentId) {}

    public record Position(long id, int depth, long key) {}

    /** The key for a new last reply to a message, or for a new last message at the top. */
    public long next(@Nullable Long parentId) {
        Row gap = sql.one("""
                with following as (
                    select (select sort_key from message
                            where thread_id = $1 and sort_key > parent.sort_key and depth <= parent.depth
                            order by sort_key limit 1) as key
                    from message parent where id = $2)
                select (select key from following) as upper,
                    (select coalesce(max(sort_key), 0) from message
                     where thread_id = $1 and sort_key < coalesce((select key from following), $3)) as lower
                """, threadId, parentId, Long.MAX_VALUE);
        long lower = gap.getLong("lower");
        Long upper = gap.getLong("upper");
        if (upper == null) {
            return Math.addExact(lower, SPACING);
        }
        if (upper - lower > 1) {
            return lower + Math.max(1, (upper - lower) / SHARE);
        }
        spaceOut(List.of());
        return next(parentId);
    }

    /**
     * Gives the thread's messages even gaps, with places for many new ones at once.
     *
     * @param coming not stored yet; among siblings they follow those that are, in this order
     * @return the positions of those to come, by id
     */
    public Map<Long, Position> spaceOut(List<Link> coming) {
        List<Link> stored =
                sql.rows("select id, parent_id from message where thread_id = $1 order by sort_key", threadId).stream()
                        .map(row -> new Link(row.getLong("id"), row.getLong("parent_id")))
                        .toList();
        Map<Long, Position> positions =
                walk(Stream.concat(stored.stream(), coming.stream()).toList());
        List<Position> moved = stored.stream()
                .map(link -> requireNonNull(positions.remove(link.id())))
                .toList();
        sql.execute(
                """
                update message set sort_key = place.key from unnest($1::bigint[], $2::bigint[]) place (id, key)
                where message.id = place.id and sort_key <> place.key
                """,
                Sql.longs(moved.stream().map(Position::id).toList()),
                Sql.longs(moved.stream().map(Position::key).toList()));
        return positions;
    }

    /** Depth first, without recursion. */
    private static Map<Long, Position> walk(List<Link> links) {
        Map<Long, List<Link>> replies =
                links.stream().collect(Collectors.groupingBy(link -> requireNonNullElse(link.parentId(), 0L)));
        var positions = new HashMap<Long, Position>();
        var levels = new ArrayDeque<Iterator<Link>>();
        levels.push(replies.getOrDefault(0L, List.of()).iterator());
        while (!levels.isEmpty()) {
            if (levels.element().hasNext()) {
                long id = levels.element().next().id();
                positions.put(id, new Position(id, levels.size() - 1, (positions.size() + 1) * SPACING));
                levels.push(replies.getOrDefault(id, List.of()).iterator());
            } else {
                levels.pop();
            }
        }
        return positions;
    }
}
