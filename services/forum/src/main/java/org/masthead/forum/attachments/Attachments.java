package org.masthead.forum.attachments;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.core.Ids;
import org.masthead.forum.forums.Forum;
import org.masthead.forum.forums.Reader;
import org.masthead.forum.messages.Message;
import org.masthead.platform.db.Sql;
import org.masthead.platform.files.Blob;
import org.masthead.platform.files.Blobs;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;

/** Finds the files of messages, and gives messages theirs. */
public record Attachments(Sql sql) {
    /** On one message. */
    public static final int MOST = 5;

    public Optional<Attachment> find(Forum forum, long id) {
        return where("forum_id = $1 and attachment.id = $2", forum.id(), id).stream()
                .findFirst();
    }

    /** By message. */
    public Map<Long, List<Attachment>> of(List<Message> messages) {
        return where("message_id = any($1)", (Object)
                        Sql.longs(messages.stream().map(Message::id).toList()))
                .stream()
                .collect(Collectors.groupingBy(file -> requireNonNull(file.messageId())));
    }

    /** Those of these uploads that are the reader's own and wait for a message. */
    public List<Attachment> waiting(Reader reader, Collection<Long> ids) {
        return where(
                "forum_id = $1 and message_id is null and uploader = $2 and attachment.id = any($3)",
                reader.forum().id(),
                reader.user(),
                Sql.longs(ids));
    }

    /**
     * Makes these the files of a message.
     *
     * @param wanted null changes nothing
     * @throws Problem 422 unless each is on the message already, or is an upload of the reader's
     */
    public void attach(Reader reader, long messageId, @Nullable List<ObjectId> wanted) {
        if (wanted == null) {
            return;
        }
        Long[] ids = Sql.longs(
                wanted.stream().map(id -> id.number(Ids.ATTACHMENT)).distinct().toList());
        requireRoom(ids.length);
        sql.execute("delete from attachment where message_id = $1 and id <> all($2)", messageId, ids);
        int attached = sql.execute("""
                update attachment set message_id = $1
                where id = any($2) and forum_id = $3 and (message_id = $1 or (message_id is null and uploader = $4))
                """, messageId, ids, reader.forum().id(), reader.user());
        if (attached < ids.length) {
            throw Problem.invalid("attachments", "A file is no longer waiting for this message. Upload it again.");
        }
    }

    public static void requireRoom(int files) {
        if (files > MOST) {
            throw Problem.invalid("attachments", "A message has at most " + MOST + " files.");
        }
    }

    /** Removes uploads that no message took within a day, and then their bytes. */
    public static void sweep(Blobs blobs) {
        blobs.database()
                .execute("delete from attachment where message_id is null and created_at < now() - interval '1 day'");
        blobs.sweep("exists (select from attachment where blob_id = blob.id)");
    }

    private List<Attachment> where(String condition, @Nullable Object... parameters) {
        return sql
                .rows(
                        "select attachment.*, digest, length from attachment join blob on blob.id = blob_id where "
                                + condition + " order by attachment.id",
                        parameters)
                .stream()
                .map(row -> new Attachment(
                        row.getLong("id"),
                        row.getLong("message_id"),
                        row.getString("name"),
                        row.getString("media_type"),
                        new Blob(row.getLong("blob_id"), row.getString("digest"), row.getLong("length"))))
                .toList();
    }
}
