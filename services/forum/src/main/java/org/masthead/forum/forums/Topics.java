package org.masthead.forum.forums;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.core.Ids;
import org.masthead.forum.core.Tags;
import org.masthead.forum.core.Texts;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Version;
import org.masthead.platform.ids.ObjectId;

/** The headings under which a forum's threads may be filed. Moderators keep them. */
public record Topics(Sql sql, Forum forum) {
    public static final int LONGEST_NAME = 100;
    private static final int MOST = 200;

    public record Topic(ObjectId id, String name, long version) {
        public long number() {
            return id.number(Ids.TOPIC);
        }
    }

    /** @param topic null for the threads that have none */
    public record Summary(
            @Nullable Topic topic, long threads, @Nullable Instant latestPost) {}

    /** By name. */
    public List<Topic> all() {
        return sql.rows("select * from topic where forum_id = $1 order by lower(name)", forum.id()).stream()
                .map(Topics::topic)
                .toList();
    }

    /** @throws Problem 404 */
    public Topic get(long id) {
        return sql.first("select * from topic where forum_id = $1 and id = $2", forum.id(), id)
                .map(Topics::topic)
                .orElseThrow(() -> Problem.notFound("This forum has no such topic."));
    }

    /** Counts what the public sees. The threads without a topic come last. */
    public List<Summary> summaries() {
        return sql.rows("""
                select topic.id, name, topic.version, count(thread.id) as threads, max(last_at) as latest
                from (select id, name, version from topic where forum_id = $1 union all select null, null, null) topic
                left join thread on forum_id = $1 and listed and coalesce(topic_id, 0) = coalesce(topic.id, 0)
                group by 1, 2, 3 order by lower(name) nulls last
                """, forum.id()).stream()
                .map(row -> new Summary(
                        row.getLong("id") == null ? null : topic(row),
                        row.getLong("threads"),
                        Sql.optionalInstant(row, "latest")))
                .toList();
    }

    public Topic add(Work work, String name) {
        String free = free(work, name, 0);
        if (all().size() >= MOST) {
            throw Problem.conflict("A forum has at most " + MOST + " topics.");
        }
        Row row = sql.one("insert into topic (forum_id, name) values ($1, $2) returning *", forum.id(), free);
        return recorded(work, topic(row), "created");
    }

    public Topic rename(Work work, long id, Version seen, String name) {
        String free = free(work, name, id);
        seen.require(get(id).version());
        Row row = sql.one("update topic set name = $2, version = version + 1 where id = $1 returning *", id, free);
        return recorded(work, topic(row), "changed");
    }

    /** Its threads stay, without a topic. */
    public void delete(Work work, long id) {
        lock(work);
        recorded(work, get(id), "deleted");
        sql.execute("delete from topic where id = $1", id);
    }

    private void lock(Work work) {
        new Reader(forum, work.identity()).requireModerator();
        sql.execute("select from forum where id = $1 for no key update", forum.id());
    }

    private String free(Work work, String typed, long own) {
        lock(work);
        String name = Texts.line("name", typed, LONGEST_NAME);
        if (all().stream()
                .anyMatch(other -> other.number() != own && other.name().equalsIgnoreCase(name))) {
            throw Problem.invalid("name", "There is a topic of this name already.");
        }
        return name;
    }

    private Topic recorded(Work work, Topic topic, String action) {
        work.record(
                Change.of(topic.id(), topic.version(), action, topic.name()).changing(Set.of(Tags.forum(forum.key()))));
        return topic;
    }

    private static Topic topic(Row row) {
        return new Topic(Ids.TOPIC.id(row.getLong("id")), row.getString("name"), row.getLong("version"));
    }
}
