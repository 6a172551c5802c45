package org.masthead.forum.messages;

import io.vertx.sqlclient.Row;
import java.time.Duration;
import java.time.Instant;
import org.masthead.forum.ForumSettings;
import org.masthead.forum.attachments.Attachments;
import org.masthead.forum.core.Desk;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Problem;
import org.masthead.platform.identity.Identity;

/** The rate limits. They are counted in the database, so replicas share them, and moderators have none. */
public record Throttle(Visitor visitor) {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Duration HOUR = Duration.ofHours(1);

    /** Counts a post, an edit or a report if its transaction commits. Call it before taking any other lock. */
    public void countContribution(Sql sql) {
        count(sql, who(visitor.reader().identity()), 1);
    }

    public void countUpload(Sql sql) {
        count(sql, "files of " + who(visitor.reader().identity()), Attachments.MOST);
    }

    /** A user, or a guest's network. */
    public static String who(Identity identity) {
        return identity.id() == null ? identity.network() : identity.id().toString();
    }

    public static void sweep(Sql sql, Instant now) {
        sql.execute("delete from act where at < $1", now.minus(HOUR));
    }

    private void count(Sql sql, String who, int factor) {
        if (visitor.reader().moderates()) {
            return;
        }
        Desk desk = visitor.desk();
        Instant now = desk.platform().clock().instant();
        sql.execute("select pg_advisory_xact_lock(hashtextextended('forum.act ' || $1, 0))", who);
        Row recent = sql.one(
                "select count(*) filter (where at > $2), count(*) from act where who = $1 and at > $3",
                who,
                now.minus(MINUTE),
                now.minus(HOUR));
        if (recent.getLong(1) >= (long) factor * desk.setting(ForumSettings.PER_HOUR)) {
            throw new Problem(429, "You have sent as much as is allowed in an hour. Please try again later.");
        }
        if (recent.getLong(0) >= (long) factor * desk.setting(ForumSettings.PER_MINUTE)) {
            throw new Problem(429, "You are sending too quickly. Wait a minute and try again.");
        }
        sql.execute("insert into act values ($1, $2)", who, now);
    }
}
