package org.masthead.forum.imports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.core.Desk;
import org.masthead.forum.core.Ids;
import org.masthead.forum.core.Texts;
import org.masthead.forum.forums.Forum;
import org.masthead.forum.forums.Topics;
import org.masthead.forum.messages.Body;
import org.masthead.forum.messages.Consequences;
import org.masthead.forum.messages.ForumThread;
import org.masthead.forum.messages.Message;
import org.masthead.forum.messages.Messages;
import org.masthead.forum.messages.SortKeys;
import org.masthead.forum.messages.Threads;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Json;
import org.masthead.platform.text.Ellipsis;

/**
 * Brings in messages that were written elsewhere, with their authors' names and dates. They are approved, and nobody is
 * alerted. A message whose source has been imported before is left alone, even if it has since been edited or deleted.
 */
public record ImportThreads(Desk desk, Caller caller, Forum forum) {
    private static final int MOST_THREADS = 200;
    private static final int MOST_MESSAGES = 5000;
    private static final int LONGEST_SOURCE = 500;
    private static final int LONGEST_BODY = 100_000;

    public record Batch(List<Entry> threads) {}

    /**
     * @param source the importer's lasting key for it; comments need none, since their item is that
     * @param messages each after the one that it answers
     */
    public record Entry(
            @Nullable String source,
            String subject,
            @Nullable ObjectId about,
            @Nullable ObjectId topic,
            boolean pinned,
            boolean locked,
            List<Post> messages) {}

    /** @param parent the source of the message that it answers; without a known one it answers the thread */
    public record Post(
            String source,
            @Nullable String parent,
            String author,
            Instant sent,
            String body,
            Body.@Nullable Format format) {}

    /** @param known imported before, and left alone */
    public record Tally(int created, int known) {}

    private record Fresh(
            long id,
            @Nullable Long parent,
            int depth,
            long key,
            String source,
            String author,
            String subject,
            String body,
            Body.Format format,
            Instant sent) {}

    /** All or nothing. */
    public Tally apply(Batch batch) {
        caller.identity().requireAdministrator();
        int messages = batch.threads().stream()
                .mapToInt(entry -> entry.messages().size())
                .sum();
        if (batch.threads().size() > MOST_THREADS || messages > MOST_MESSAGES) {
            throw Problem.tooLarge(
                    "Send at most " + MOST_THREADS + " threads and " + MOST_MESSAGES + " messages at once.");
        }
        int created = desk.commit(caller, work -> {
            work.sql().execute("select pg_advisory_xact_lock(hashtextextended('forum.import', 0))");
            // Settling locks the search log, which must come after every thread's lock.
            var settlements = new ArrayList<Runnable>();
            int count = batch.threads().stream()
                    .mapToInt(entry -> thread(work, entry, settlements))
                    .sum();
            settlements.forEach(Runnable::run);
            return count;
        });
        return new Tally(created, messages - created);
    }

    private int thread(Work work, Entry entry, List<Runnable> settlements) {
        Sql sql = work.sql();
        Map<String, Long> ids = importedBefore(sql, entry);
        var seen = new HashSet<>(ids.keySet());
        List<Post> posts = entry.messages().stream()
                .filter(post -> seen.add(post.source()))
                .toList();
        if (posts.isEmpty()) {
            return 0;
        }
        var threads = new Threads(sql, forum);
        ForumThread begun = begin(threads, entry);
        List<Fresh> fresh = place(sql, begun, posts, ids);
        insert(sql, begun, fresh);
        if (!forum.holdsComments() && begun.rootId() == null) {
            Long topic = entry.topic() == null
                    ? null
                    : new Topics(sql, forum)
                            .get(entry.topic().number(Ids.TOPIC))
                            .number();
            sql.execute(
                    "update thread set root_id = $2, topic_id = $3, pinned = $4, locked = $5 where id = $1",
                    begun.id(),
                    fresh.getFirst().id(),
                    topic,
                    entry.pinned(),
                    entry.locked());
        }
        ForumThread thread = threads.lock(begun.id());
        settlements.add(() -> new Consequences(work, forum, thread)
                .settle(
                        Change.of(thread.objectId(), thread.version(), "imported", fresh.size() + " messages"),
                        fresh.stream().map(Fresh::id).toList(),
                        false));
        return fresh.size();
    }

    private ForumThread begin(Threads threads, Entry entry) {
        String subject =
                Ellipsis.shorten(Texts.required("subject", Texts.oneLine(entry.subject())), Message.LONGEST_SUBJECT);
        if (!forum.holdsComments()) {
            Texts.within("about", requireNonNullElse(Ids.text(entry.about()), ""), Message.LONGEST_SUBJECT);
            return threads.begin(subject, entry.about(), Texts.line("source", entry.source(), LONGEST_SOURCE));
        }
        if (entry.about() == null) {
            throw Problem.invalid("about", "A comment needs the id of its item.");
        }
        return threads.beginComments(Ids.ITEM.id(entry.about().number(Ids.ITEM)), subject);
    }

    private Map<String, Long> importedBefore(Sql sql, Entry entry) {
        List<String> sources = entry.messages().stream()
                .flatMap(post -> Stream.concat(Stream.of(post.source()), Stream.ofNullable(post.parent())))
                .map(source -> Texts.within("source", source, LONGEST_SOURCE))
                .toList();
        var ids = new HashMap<String, Long>();
        sql.rows(
                        "select source, message_id from imported where forum_id = $1 and source = any($2)",
                        forum.id(),
                        Sql.texts(sources))
                .forEach(row -> ids.put(row.getString(0), row.getLong(1)));
        return ids;
    }

    private List<Fresh> place(Sql sql, ForumThread thread, List<Post> posts, Map<String, Long> ids) {
        List<Row> drawn = sql.rows(
                "select nextval(pg_get_serial_sequence('message', 'id')) from generate_series(1, $1::integer)",
                posts.size());
        var present = new HashSet<>(new Messages(sql).idsIn(thread));
        var links = new ArrayList<SortKeys.Link>();
        Long root = thread.rootId();
        for (Post post : posts) {
            long id = drawn.get(links.size()).getLong(0);
            Long parent = ids.get(post.parent());
            links.add(new SortKeys.Link(id, present.contains(parent) ? parent : root));
            root = root == null && !forum.holdsComments() ? Long.valueOf(id) : root;
            ids.put(post.source(), id);
            present.add(id);
        }
        Map<Long, SortKeys.Position> positions = new SortKeys(sql, thread.id()).spaceOut(links);
        return IntStream.range(0, posts.size())
                .mapToObj(i -> fresh(
                        thread,
                        posts.get(i),
                        links.get(i),
                        requireNonNull(positions.get(links.get(i).id()))))
                .toList();
    }

    private Fresh fresh(ForumThread thread, Post post, SortKeys.Link link, SortKeys.Position position) {
        Body body = Body.cleaned(Texts.within("body", post.body(), LONGEST_BODY), post.format());
        return new Fresh(
                link.id(),
                link.parentId(),
                position.depth(),
                position.key(),
                post.source(),
                Ellipsis.shorten(Texts.required("author", Texts.oneLine(post.author())), Message.Sender.LONGEST_NAME),
                link.parentId() == null ? thread.subject() : Message.re(thread.subject()),
                body.source(),
                body.format(),
                plausible(post.sent()));
    }

    /** A date in the future would hold its thread at the top of the list. */
    private Instant plausible(Instant sent) {
        Instant now = desk.platform().clock().instant();
        return sent.isAfter(now) ? now : sent.isBefore(Instant.EPOCH) ? Instant.EPOCH : sent;
    }

    private void insert(Sql sql, ForumThread thread, List<Fresh> fresh) {
        sql.execute("""
                with fresh as (
                    select * from json_to_recordset($4::text::json) as given (id bigint, parent bigint, depth integer,
                        key bigint, source text, author text, subject text, body text, format text, sent timestamptz)),
                noted as (insert into imported select $1, source, id from fresh)
                insert into message (id, forum_id, thread_id, parent_id, depth, sort_key, state, sender_name, subject,
                    body, format, about, sent_at, published_at)
                select id, $1::bigint, $2::bigint, parent, depth, key, 'approved', author, subject, body, format, $3::text,
                    sent, sent
                from fresh
                """, forum.id(), thread.id(), Ids.text(thread.about()), Json.text(fresh));
    }
}
