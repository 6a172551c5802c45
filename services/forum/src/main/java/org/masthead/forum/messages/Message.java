package org.masthead.forum.messages;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.core.Ids;
import org.masthead.forum.forums.Reader;
import org.masthead.platform.db.Sql;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Words;
import org.masthead.platform.text.Ellipsis;

/**
 * One contribution to a thread.
 *
 * @param answers the name on the message that it answers, if everybody may see that
 * @param about the object that it refers to
 * @param rejection the moderator's reason, while it is rejected
 * @param published when it was first shown to everybody
 */
public record Message(
        long id,
        long forumId,
        long threadId,
        @Nullable Long parentId,
        @Nullable String answers,
        int depth,
        Standing state,
        Sender sender,
        String subject,
        Body body,
        @Nullable ObjectId about,
        @Nullable String rejection,
        Instant sent,
        @Nullable Instant published,
        @Nullable Instant edited,
        long version) {
    public static final int LONGEST_SUBJECT = 200;

    private static final Pattern REPLY_MARKS = Pattern.compile("(?i)^(?:(?:re|aw) ?: ?)++");

    public enum Standing {
        PENDING,
        APPROVED,
        REJECTED,
        /** Emptied, and kept only as the place of its replies. */
        DELETED;

        /** Whether every reader of the forum is shown it. */
        public boolean isPublic() {
            return this == APPROVED || this == DELETED;
        }
    }

    /** @param user null for a guest, and for an author of imported messages */
    public record Sender(@Nullable ObjectId user, String name, boolean guest) {
        public static final int LONGEST_NAME = 100;

        /** A guest can type any name, so theirs is marked. */
        public Words label() {
            return guest ? Words.of("%s (guest)", "%s (Gast)").with(name) : Words.verbatim(name);
        }
    }

    static Message of(Row row) {
        return new Message(
                row.getLong("id"),
                row.getLong("forum_id"),
                row.getLong("thread_id"),
                row.getLong("parent_id"),
                row.getString("answers"),
                row.getInteger("depth"),
                Standing.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                new Sender(Ids.parse(row.getString("sender")), row.getString("sender_name"), row.getBoolean("guest")),
                row.getString("subject"),
                new Body(
                        row.getString("body"),
                        Body.Format.valueOf(row.getString("format").toUpperCase(Locale.ROOT))),
                Ids.parse(row.getString("about")),
                row.getString("rejection"),
                Sql.instant(row, "sent_at"),
                Sql.optionalInstant(row, "published_at"),
                Sql.optionalInstant(row, "edited_at"),
                row.getLong("version"));
    }

    /** The subject of a reply: "Re:" once, however many the original had. */
    public static String re(String subject) {
        return Ellipsis.shorten("Re: " + REPLY_MARKS.matcher(subject).replaceFirst(""), LONGEST_SUBJECT);
    }

    public boolean isApproved() {
        return state == Standing.APPROVED;
    }

    public boolean isVisibleTo(Reader reader) {
        return state.isPublic() || reader.moderates() || reader.is(sender.user());
    }

    public ObjectId objectId() {
        return Ids.MESSAGE.id(id);
    }

    /** Its lasting address below a mount, which leads to whichever page it is on. */
    public String path() {
        return pathOf(id);
    }

    public static String pathOf(long id) {
        return "/messages/" + id + "/";
    }
}
