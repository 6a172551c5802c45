package org.masthead.forum.messages;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.core.Ids;
import org.masthead.forum.core.Tags;
import org.masthead.forum.forums.Reader;
import org.masthead.platform.db.Sql;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Words;

/**
 * A tree of messages.
 *
 * @param rootId null for the comments on an item, of which any number may stand at the top
 * @param subject empty once its first message has been deleted
 * @param listed every reader of the forum may see it
 * @param replies the approved messages apart from the first
 */
public record ForumThread(
        long id,
        @Nullable Long topicId,
        @Nullable Long rootId,
        String subject,
        @Nullable ObjectId about,
        @Nullable ObjectId starter,
        boolean pinned,
        boolean locked,
        boolean listed,
        int replies,
        Instant latestPost,
        long version) {
    public static final Words DELETED = Words.of("Deleted message", "Gelöschter Beitrag");

    static ForumThread of(Row row) {
        return new ForumThread(
                row.getLong("id"),
                row.getLong("topic_id"),
                row.getLong("root_id"),
                row.getString("subject"),
                Ids.parse(row.getString("about")),
                Ids.parse(row.getString("starter")),
                row.getBoolean("pinned"),
                row.getBoolean("locked"),
                row.getBoolean("listed"),
                row.getInteger("replies"),
                Sql.instant(row, "last_at"),
                row.getLong("version"));
    }

    public boolean isVisibleTo(Reader reader) {
        return listed || reader.moderates() || reader.is(starter);
    }

    /** The item whose comments it holds, if that is what it does. */
    public Optional<ObjectId> commentsOn() {
        return Optional.ofNullable(rootId == null ? about : null);
    }

    public boolean beginsWith(Message message) {
        return Objects.equals(rootId, message.id());
    }

    public Words title() {
        return subject.isEmpty() ? DELETED : Words.verbatim(subject);
    }

    public ObjectId objectId() {
        return Ids.THREAD.id(id);
    }

    /** Where it is read, below a mount. */
    public String path() {
        return commentsOn().map(ForumThread::pathOfComments).orElse("/threads/" + id + "/");
    }

    public static String pathOfComments(ObjectId item) {
        return "/items/" + item.number(Ids.ITEM) + "/";
    }

    /** The cache tag of the pages that show its messages. */
    public String tag() {
        return commentsOn().map(Tags::comments).orElse(Tags.thread(id));
    }
}
