package org.masthead.forum.messages;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.attachments.Attachments;
import org.masthead.forum.core.Ids;
import org.masthead.forum.core.Texts;
import org.masthead.forum.forums.Reader;
import org.masthead.forum.forums.Topics;
import org.masthead.forum.moderation.ModerationQueue;
import org.masthead.platform.events.Work;
import org.masthead.platform.forum.CommentedItem;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;

/** Starts a thread, comments on an item, or replies. */
public final class PostMessage {
    private final Visitor visitor;
    private final Reader reader;
    private final Draft draft;
    private final Message.Sender sender;
    private final @Nullable String email;
    private final Body body;

    /** Checks what needs no transaction. */
    public PostMessage(Visitor visitor, Draft draft) {
        visitor.reader().requirePoster();
        this.visitor = visitor;
        this.reader = visitor.reader();
        this.draft = draft;
        this.body = draft.checkedBody();
        this.sender = draft.checkedSender(visitor);
        this.email = sender.guest() ? draft.checkedEmail() : null;
    }

    /** @param about any object that the thread refers to */
    public Message asThread(@Nullable ObjectId about) {
        if (reader.forum().holdsComments()) {
            throw Problem.invalid("about", "A comment needs the id of its item.");
        }
        String subject = draft.checkedSubject();
        Texts.within("about", requireNonNullElse(Ids.text(about), ""), Message.LONGEST_SUBJECT);
        return commit(work -> {
            var threads = new Threads(work.sql(), reader.forum());
            Long topic = draft.checkedTopic(new Topics(work.sql(), reader.forum()));
            long threadId = threads.begin(subject, about, null).id();
            long id = insert(work, threadId, null, subject, about);
            work.sql()
                    .execute(
                            "update thread set root_id = $2, topic_id = $3, starter = $4 where id = $1",
                            threadId,
                            id,
                            topic,
                            reader.user());
            return finish(work, threads.lock(threadId), id);
        });
    }

    public Message asCommentOn(CommentedItem item) {
        return commit(work -> {
            ForumThread thread = new Threads(work.sql(), reader.forum()).beginComments(item.id(), item.title());
            requireOpen(new OpenThread(reader, thread, item).mayPost());
            return finish(work, thread, insert(work, thread.id(), null, thread.subject(), item.id()));
        });
    }

    /** The reply takes over the subject and the reference. */
    public Message asReplyTo(OpenThread.At known) {
        return commit(work -> {
            OpenThread.At at = known.lock(work);
            requireOpen(at.mayReply());
            Message parent = at.message();
            long id = insert(work, parent.threadId(), parent, Message.re(parent.subject()), parent.about());
            return finish(work, at.in().thread(), id);
        });
    }

    private Message commit(Function<Work, Message> action) {
        return visitor.desk().commit(visitor.caller(), work -> {
            new Throttle(visitor).countContribution(work.sql());
            return action.apply(work);
        });
    }

    private static void requireOpen(boolean open) {
        if (!open) {
            throw Problem.conflict("No more replies are taken here.");
        }
    }

    private long insert(Work work, long threadId, @Nullable Message parent, String subject, @Nullable ObjectId about) {
        if (reader.isHeld()) {
            new ModerationQueue(work.sql(), reader.forum()).callModerators(visitor);
        }
        Long parentId = parent == null ? null : parent.id();
        return work.sql()
                .one(
                        """
                        insert into message (forum_id, thread_id, parent_id, depth, sort_key, state, sender, sender_name,
                            guest, email, subject, body, format, about, sent_at)
                        values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15) returning id
                        """,
                        reader.forum().id(),
                        threadId,
                        parentId,
                        parent == null ? 0 : parent.depth() + 1,
                        new SortKeys(work.sql(), threadId).next(parentId),
                        reader.isHeld() ? Message.Standing.PENDING : Message.Standing.APPROVED,
                        reader.user(),
                        sender.name(),
                        sender.guest(),
                        email,
                        subject,
                        body.source(),
                        body.format(),
                        Ids.text(about),
                        work.now())
                .getLong(0);
    }

    private Message finish(Work work, ForumThread thread, long id) {
        new Attachments(work.sql()).attach(reader, id, draft.attachments());
        return new Consequences(work, reader.forum(), thread).ofChange(id, null, "posted");
    }
}
