package org.masthead.forum.messages;

import org.masthead.forum.attachments.Attachments;
import org.masthead.forum.forums.Reader;
import org.masthead.forum.forums.Topics;
import org.masthead.forum.moderation.ModerationQueue;
import org.masthead.platform.http.Version;

/** Changes what a message says. Where its author's posts need approval, so does the new text. */
public record EditMessage(Visitor visitor) {
    private static final String REFUSAL = "You may not edit this message.";

    public static void requireAllowed(OpenThread.At at) {
        at.in().reader().require(at.mayEdit(), REFUSAL);
    }

    public Message apply(OpenThread.At known, Version seen, Draft draft) {
        requireAllowed(known);
        Reader reader = visitor.reader();
        Body body = draft.checkedBody();
        return visitor.desk().commit(visitor.caller(), work -> {
            new Throttle(visitor).countContribution(work.sql());
            OpenThread.At at = known.lock(work);
            requireAllowed(at);
            Message before = at.message();
            seen.require(before.version());
            boolean first = at.in().thread().beginsWith(before);
            Message.Standing state = standingAfter(before);
            if (state == Message.Standing.PENDING) {
                new ModerationQueue(work.sql(), reader.forum()).callModerators(visitor);
            }
            work.sql()
                    .execute(
                            """
                            update message set subject = $2, body = $3, format = $4, state = $5, edited_at = $6,
                                rejection = case when $5 = 'rejected' then rejection end, version = version + 1
                            where id = $1
                            """,
                            before.id(),
                            first ? draft.checkedSubject() : before.subject(),
                            body.source(),
                            body.format(),
                            state,
                            work.now());
            if (first) {
                work.sql()
                        .execute(
                                "update thread set topic_id = $2, version = version + 1 where id = $1",
                                before.threadId(),
                                draft.checkedTopic(new Topics(work.sql(), reader.forum())));
            }
            new Attachments(work.sql()).attach(reader, before.id(), draft.attachments());
            return at.consequences(work).ofChange(before.id(), before, "changed");
        });
    }

    private Message.Standing standingAfter(Message before) {
        Reader reader = visitor.reader();
        return reader.moderates() || (before.isApproved() && !reader.isHeld())
                ? before.state()
                : Message.Standing.PENDING;
    }
}
