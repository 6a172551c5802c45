package org.masthead.forum.search;

import static java.util.Objects.requireNonNullElse;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.masthead.forum.attachments.Attachment;
import org.masthead.forum.attachments.Attachments;
import org.masthead.forum.core.Desk;
import org.masthead.forum.core.Ids;
import org.masthead.forum.forums.Forum;
import org.masthead.forum.forums.Forums;
import org.masthead.forum.messages.Message;
import org.masthead.forum.messages.Messages;
import org.masthead.platform.db.Sql;
import org.masthead.platform.files.Blobs;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Words;
import org.masthead.platform.search.DocumentSource;
import org.masthead.platform.search.SearchDocument;

/**
 * Offers approved messages to the search role. A document is for the readers of its forum, and who those are is asked
 * at each search, so a change of rights holds at once. Comments are not offered: their readers are the item's.
 */
public record MessageSource(Desk desk) implements DocumentSource {
    private static final String TYPE = "forum-message";
    private static final long BATCH = 250;

    @Override
    public Blobs blobs() {
        return desk.blobs();
    }

    @Override
    public Changes changes(long after) {
        long latest = desk.database().one("select position from search_clock").getLong(0);
        if (latest <= after) {
            return new Changes(List.of(), latest, 0);
        }
        return desk.database().snapshot(sql -> {
            List<Row> rows = sql.rows("""
                    select message_id, position, message.forum_id, state = 'approved' and listed as shown
                    from search_log left join message on message.id = message_id left join thread on thread.id = thread_id
                    where position > $1 order by position limit $2
                    """, after, BATCH);
            long position = rows.isEmpty() ? after : rows.getLast().getLong("position");
            long remaining = sql.one("select count(*) from search_log where position > $1", position)
                    .getLong(0);
            return new Changes(subjects(sql, rows), position, remaining);
        });
    }

    private static List<Subject> subjects(Sql sql, List<Row> rows) {
        Map<Long, Forum> forums = new Forums(sql).all().stream().collect(Collectors.toMap(Forum::id, forum -> forum));
        List<Message> messages = new Messages(sql)
                .withIds(rows.stream()
                        .filter(row -> Objects.equals(row.getBoolean("shown"), true))
                        .map(row -> row.getLong("message_id"))
                        .toList());
        Map<Long, Message> shown = messages.stream().collect(Collectors.toMap(Message::id, message -> message));
        Map<Long, List<Attachment>> files = new Attachments(sql).of(messages);
        return rows.stream()
                .map(row -> {
                    long id = row.getLong("message_id");
                    Message message = shown.get(id);
                    Forum forum = forums.get(row.getLong("forum_id"));
                    return new Subject(
                            Ids.MESSAGE.id(id).toString(),
                            message == null || forum == null
                                    ? List.of()
                                    : List.of(document(forum, message, files.getOrDefault(id, List.of()))));
                })
                .toList();
    }

    private static SearchDocument document(Forum forum, Message message, List<Attachment> files) {
        var content = new ArrayList<SearchDocument.Content>();
        content.add(new SearchDocument.Text(message.body().text()));
        files.forEach(file -> content.add(new SearchDocument.File(
                file.name(),
                file.blob().digest(),
                file.blob().length(),
                FILES + file.blob().digest())));
        return new SearchDocument(
                new SearchDocument.Address(Ids.ROLE, forum.key(), message.path(), "/admin/forums/" + forum.key() + "/"),
                message.subject(),
                message.body().excerpt(),
                forum.language(),
                TYPE,
                new SearchDocument.Dates(
                        message.sent(), message.sent(), requireNonNullElse(message.edited(), message.sent())),
                List.of(message.sender().name()),
                List.of(),
                new SearchDocument.Audience(Set.of(readersOf(forum)), Instant.EPOCH, null, Set.of()),
                content);
    }

    /** By number, since a deleted forum's key may be used again. */
    private static String readersOf(Forum forum) {
        return Long.toString(forum.id());
    }

    @Override
    public Access access(Identity identity, long position) {
        Set<String> reads = new Forums(desk.database())
                .all().stream()
                        .filter(forum -> forum.rights().mayRead(identity))
                        .map(MessageSource::readersOf)
                        .collect(Collectors.toSet());
        List<String> withdrawn = desk
                .database()
                .rows(
                        "select message_id from search_log where withdrawn_at > $1 limit $2",
                        position,
                        MAX_WITHDRAWN + 1L)
                .stream()
                .map(row -> Ids.MESSAGE.id(row.getLong(0)).toString())
                .toList();
        return new Access(reads, Set.of(), false, withdrawn, withdrawn.size() > MAX_WITHDRAWN);
    }

    @Override
    public Labels labels(List<String> keys, String language) {
        return new Labels(
                keys.contains(TYPE)
                        ? Map.of(TYPE, Words.of("Forum post", "Forenbeitrag").in(language))
                        : Map.of());
    }

    @Override
    public void offerAgain(List<String> ids) {
        SearchLog.note(
                desk.database(),
                ids.stream()
                        .map(id -> ObjectId.parse(id).number(Ids.MESSAGE))
                        .distinct()
                        .toList(),
                false);
    }
}
