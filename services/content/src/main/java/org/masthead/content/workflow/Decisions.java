package org.masthead.content.workflow;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.types.Field;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Json;

/** Moves a review along. Each step is noted with its comment, audited, and mailed to whoever must act next. */
public record Decisions(Editing editing) {
    /** The subject must be locked. */
    public Reviews.Case submit(Subject subject, String comment, @Nullable ObjectId assignee) {
        subject.items().forEach(item -> editing.rights().require(Role.EDIT, item));
        var reviews = new Reviews(editing);
        if (reviews.isApproved(subject)
                || reviews.latest(subject)
                        .filter(review -> review.state() == Review.State.OPEN)
                        .isPresent()) {
            throw Problem.conflict(
                    reviews.isApproved(subject)
                            ? "This needs no further approval, and can be published."
                            : "This is being reviewed already.");
        }
        long id = editing.sql()
                .one(
                        """
                        insert into review (revision_id, release_id, release_version, steps, state, assignee, submitter, created_at)
                        values ($1, $2, $3, $4::text::jsonb, 'open', $5, $6, $7) returning id
                        """,
                        subject.revisionId(),
                        subject.releaseId(),
                        subject.revisionId() == null ? Long.valueOf(subject.version()) : null,
                        Json.text(Workflow.demandsOf(editing, subject.items())),
                        user(assignee),
                        editing.actor(),
                        editing.now())
                .getLong("id");
        return announce(id, subject, "submitted", comment, ReviewMail::askForApproval);
    }

    public Reviews.Case approve(Reviews.Case open, String comment) {
        requireApprover(open);
        Review review = open.review();
        boolean last = review.step() + 1 == review.demands().steps().size();
        editing.sql()
                .execute(
                        "update review set step = step + 1, assignee = null, state = $2 where id = $1",
                        review.id(),
                        last ? Review.State.APPROVED : Review.State.OPEN);
        return announce(
                review.id(),
                open.subject(),
                "approved",
                comment,
                last ? ReviewMail::approved : ReviewMail::askForApproval);
    }

    public Reviews.Case reject(Reviews.Case open, String comment) {
        requireApprover(open);
        requireComment(comment, "Say what needs to change.");
        editing.sql()
                .execute(
                        "update review set state = 'rejected', assignee = null where id = $1",
                        open.review().id());
        return announce(open.review().id(), open.subject(), "rejected", comment, ReviewMail::rejected);
    }

    /** Makes the current step one user's task, or everyone's again. Others who may approve still can. */
    public Reviews.Case assign(Reviews.Case open, @Nullable ObjectId assignee, String comment) {
        requireOpen(open);
        if (!open.review().submitter().equals(editing.actor())) {
            open.subject().items().forEach(item -> editing.rights().require(Role.APPROVE, item));
        }
        editing.sql()
                .execute(
                        "update review set assignee = $2 where id = $1",
                        open.review().id(),
                        user(assignee));
        return announce(open.review().id(), open.subject(), "assigned", comment, ReviewMail::askForApproval);
    }

    public Reviews.Case comment(Reviews.Case any, String comment) {
        requireComment(comment, "This is required.");
        return announce(any.review().id(), any.subject(), "commented", comment, ReviewMail::commented);
    }

    /** Why this user cannot decide the current step, if they cannot. */
    public Optional<String> barred(Reviews.Case open) {
        Review review = open.review();
        String group = review.currentStep().group();
        if (!open.subject().items().stream().allMatch(item -> editing.rights().may(Role.APPROVE, item))) {
            return Optional.of("This needs the role \"approve\" for everything under review.");
        }
        if (group != null
                && !editing.identity().administrator()
                && !editing.identity().groups().contains(group)) {
            return Optional.of("The step \"" + review.currentStep().name() + "\" is for the group \"" + group + "\".");
        }
        boolean own = open.subject().authors().contains(editing.actor())
                || review.submitter().equals(editing.actor());
        return review.demands().fourEyes() && own
                ? Optional.of("You have worked on this yourself, so someone else must decide.")
                : Optional.empty();
    }

    private void requireApprover(Reviews.Case open) {
        requireOpen(open);
        barred(open).ifPresent(reason -> {
            throw Problem.forbidden(reason);
        });
    }

    private static void requireOpen(Reviews.Case open) {
        if (open.state() != Review.State.OPEN) {
            throw Problem.conflict(
                    open.state() == Review.State.SUPERSEDED
                            ? "This has been changed since it was submitted, so it must be submitted again."
                            : "This review has been decided already.");
        }
    }

    private static void requireComment(String comment, String message) {
        if (comment.isBlank()) {
            throw Problem.invalid("comment", message);
        }
    }

    private static @Nullable String user(@Nullable ObjectId id) {
        return id == null ? null : Ids.USER.id(id.number(Ids.USER)).toString();
    }

    private Reviews.Case announce(long id, Subject subject, String action, String comment, Consumer<ReviewMail> mail) {
        String text = Names.text("comment", comment, Field.TEXT_LIMIT);
        editing.sql()
                .execute(
                        "insert into review_note (review_id, action, actor, actor_name, comment, at) values ($1, $2, $3, $4, $5, $6)",
                        id,
                        action,
                        editing.actor(),
                        editing.identity().name(),
                        text,
                        editing.now());
        editing.record(Change.of(
                subject.id(), subject.version(), action, Ids.REVIEW.id(id) + (text.isEmpty() ? "" : ": " + text)));
        var found = new Reviews.Case(new Reviews(editing).find(id).orElseThrow(), subject);
        mail.accept(new ReviewMail(editing, found.review(), subject, text));
        return found;
    }
}
