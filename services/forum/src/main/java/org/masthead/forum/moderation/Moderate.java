package org.masthead.forum.moderation;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.core.Letters;
import org.masthead.forum.core.Texts;
import org.masthead.forum.messages.Consequences;
import org.masthead.forum.messages.ForumThread;
import org.masthead.forum.messages.Message;
import org.masthead.forum.messages.Messages;
import org.masthead.forum.messages.OpenThread;
import org.masthead.forum.messages.Throttle;
import org.masthead.forum.messages.Visitor;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Version;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Words;
import org.masthead.platform.mail.Letter;

/** What moderators do to messages and threads, and how readers call on them. */
public record Moderate(Visitor visitor) {
    public static final int LONGEST_REASON = 1000;

    private static final Words REJECTED =
            Words.of("[%s] Your message was not accepted", "[%s] Ihr Beitrag wurde abgelehnt");
    private static final Words REJECTION = Words.of("""
            A moderator has rejected your message "%s".

            The reason:
            %s

            You wrote:
            %s

            %s
            """, """
            Die Moderation hat Ihren Beitrag „%s“ abgelehnt.

            Der Grund:
            %s

            Sie schrieben:
            %s

            %s
            """);

    /**
     * Approving twice is harmless.
     *
     * @param seen the version that the moderator read, since the author may have edited it since
     */
    public Message approve(OpenThread.At known, @Nullable Version seen) {
        return decide(known, (work, at) -> {
            if (!at.mayApprove()) {
                return at.message();
            }
            if (seen != null) {
                seen.require(at.message().version());
            }
            return set(work, at, Message.Standing.APPROVED, null);
        });
    }

    /** Hides the message from all but its author, who is mailed the reason. */
    public Message reject(OpenThread.At known, String typed) {
        return decide(known, (work, at) -> {
            String reason = reason(typed);
            if (!at.mayReject()) {
                throw Problem.conflict("This message has been rejected or deleted already.");
            }
            tellAuthor(work.sql(), at.message(), reason);
            return set(work, at, Message.Standing.REJECTED, reason);
        });
    }

    /** Takes a reported message off the queue, and leaves it as it is. */
    public Message dismissReports(OpenThread.At known) {
        return decide(known, (work, at) -> {
            forgetReports(work, at.message());
            work.record(Change.of(at.message().objectId(), at.message().version(), "kept", ""));
            return at.message();
        });
    }

    public static void requireReportable(OpenThread.At at) {
        at.in().reader().require(at.mayReport(), "You may not report this message.");
    }

    /** A reader's second report of a message replaces the first. */
    public void report(OpenThread.At known, String typed) {
        requireReportable(known);
        String reason = reason(typed);
        String name = visitor.displayName();
        visitor.desk().run(visitor.caller(), work -> {
            new Throttle(visitor).countContribution(work.sql());
            OpenThread.At at = known.lock(work);
            requireReportable(at);
            new ModerationQueue(work.sql(), visitor.forum()).callModerators(visitor);
            work.sql().execute("""
                    insert into report values ($1, $2, $3, $4, $5)
                    on conflict (message_id, reporter) do update set reason = excluded.reason
                    """, at.message().id(), Throttle.who(work.identity()), name, reason, work.now());
            work.record(Change.of(at.message().objectId(), at.message().version(), "reported", ""));
        });
    }

    /** What is null stays as it is. */
    public record Arrangement(
            @Nullable Boolean pinned, @Nullable Boolean locked) {}

    public ForumThread arrange(OpenThread known, @Nullable Version seen, Arrangement wanted) {
        visitor.reader().requireModerator();
        return visitor.desk().commit(visitor.caller(), work -> {
            ForumThread before = known.lock(work).thread();
            if (seen != null) {
                seen.require(before.version());
            }
            boolean pinned = requireNonNullElse(wanted.pinned(), before.pinned());
            boolean locked = requireNonNullElse(wanted.locked(), before.locked());
            work.sql()
                    .execute(
                            "update thread set pinned = $2, locked = $3, version = version + 1 where id = $1",
                            before.id(),
                            pinned,
                            locked);
            String detail = (pinned ? "pinned" : "not pinned") + ", " + (locked ? "locked" : "not locked");
            work.record(Change.of(before.objectId(), before.version() + 1, "changed", detail)
                    .changing(new Consequences(work, visitor.forum(), before).tags()));
            return known.lock(work).thread();
        });
    }

    /** With everybody's messages in it. */
    public void delete(OpenThread known) {
        visitor.reader().requireModerator();
        visitor.desk().run(visitor.caller(), work -> {
            ForumThread thread = known.lock(work).thread();
            List<Long> messages = new Messages(work.sql()).idsIn(thread);
            work.sql().execute("delete from thread where id = $1", thread.id());
            new Consequences(work, visitor.forum(), thread)
                    .settle(Change.of(thread.objectId(), thread.version() + 1, "deleted", ""), messages, true);
        });
    }

    private Message decide(OpenThread.At known, BiFunction<Work, OpenThread.At, Message> decision) {
        visitor.reader().requireModerator();
        return visitor.desk().commit(visitor.caller(), work -> decision.apply(work, known.lock(work)));
    }

    private static Message set(Work work, OpenThread.At at, Message.Standing state, @Nullable String reason) {
        Message before = at.message();
        work.sql()
                .execute(
                        "update message set state = $2, rejection = $3, email = null, version = version + 1 where id = $1",
                        before.id(),
                        state,
                        reason);
        forgetReports(work, before);
        return at.consequences(work).ofChange(before.id(), before, state.name().toLowerCase(Locale.ROOT));
    }

    private static void forgetReports(Work work, Message message) {
        work.sql().execute("delete from report where message_id = $1", message.id());
    }

    private static String reason(String typed) {
        return Texts.required("reason", Texts.within("reason", Texts.tidy(typed), LONGEST_REASON));
    }

    /** Nobody has proved a guest's address theirs, so it is sent none of what the guest wrote. */
    private void tellAuthor(Sql sql, Message message, String reason) {
        ObjectId user = message.sender().user();
        String address =
                sql.one("select email from message where id = $1", message.id()).getString(0);
        Words subject = REJECTED.with(visitor.forum().name());
        if (user != null) {
            Words body =
                    REJECTION.with(message.subject(), reason, message.body().text(), visitor.absolute(message.path()));
            Letters.of(Letter.Recipients.user(user), subject, body, null).post(sql);
        } else if (address != null) {
            String language = visitor.forum().language();
            Words body = Words.of(
                            "A moderator has rejected a message that was sent with this address.\n\nThe reason:\n%s\n",
                            "Die Moderation hat einen Beitrag abgelehnt, der mit dieser Adresse gesendet wurde.\n\nDer Grund:\n%s\n")
                    .with(reason);
            new Letter(
                            Letter.Recipients.address(address),
                            List.of(new Letter.Wording(language, subject.in(language), body.in(language))))
                    .post(sql);
        }
    }
}
