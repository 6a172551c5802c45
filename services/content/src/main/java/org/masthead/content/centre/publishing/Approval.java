package org.masthead.content.centre.publishing;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.masthead.content.access.Role;
import org.masthead.content.centre.OpenItem;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Standing;
import org.masthead.content.centre.Whereto;
import org.masthead.content.core.Editing;
import org.masthead.content.types.Field;
import org.masthead.content.workflow.Decisions;
import org.masthead.content.workflow.Review;
import org.masthead.content.workflow.Reviews;
import org.masthead.content.workflow.Subject;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Invalid;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;

/** Where an item's draft or a release stands in its workflow, and the form that submits it. */
public record Approval(Editing editing, Subject subject, Optional<Review> review, boolean approved) {
    static final Parameter<String> COMMENT =
            Parameters.textArea("comment", Words.of("Comment", "Kommentar"), Field.TEXT_LIMIT);

    private static final Notice SUBMITTED = new Notice("Submitted for approval.", "Zur Freigabe eingereicht.");

    /** What the screen showed, so that nobody submits or publishes something that they have not seen. */
    private static final Parameter<String> SEEN = Parameters.hidden("seen").required();

    public static final Component<Approval> VIEW = Ui.<Approval>stack(
            Ui.<Approval>when(
                    approval -> approval.review.isPresent(),
                    Ui.<Approval>group(
                            "row",
                            Ui.<Approval>badge(
                                    approval -> Standing.tone(approval.state()),
                                    approval -> Standing.words(approval.state())),
                            Ui.<Approval>link(
                                    Words.of("Open the review", "Prüfung öffnen"),
                                    state -> Whereto.review(
                                            state,
                                            state.model().review().orElseThrow().id())))),
            Ui.<Approval>when(
                    Approval::canBeSubmitted,
                    Form.<Approval>of(
                                    "submit",
                                    Fields.field(SEEN),
                                    Fields.field(COMMENT.hint("For those who will review it.", "Für die Prüfenden.")),
                                    Fields.button(
                                            "submit",
                                            Words.of("Submit for approval", "Zur Freigabe einreichen"),
                                            Ui.Tone.PRIMARY))
                            .starting(Approval::noteSeen)
                            .on("submit", (state, data) -> {
                                Approval approval = state.model();
                                approval.requireSeen(data);
                                var submitted = new Decisions(approval.editing)
                                        .submit(
                                                approval.subject,
                                                data.find(COMMENT).orElse(""),
                                                null);
                                return Outcome.go(
                                        Whereto.review(state, submitted.review().id()), SUBMITTED);
                            })),
            Ui.<Approval>when(
                    approval -> approval.approved && !approval.may(Role.PUBLISH),
                    Ui.paragraph(Words.of(
                            "It is ready. Someone with the role “publish” can now publish it.",
                            "Es ist bereit. Jemand mit der Rolle „publish“ kann es jetzt veröffentlichen."))));

    /** Begins a form that publishes: the field that {@link #requireSeen} reads, and a word if approval is being skipped. */
    public static final Component<Approval> BEFORE_PUBLISHING = Ui.<Approval>stack(
            Fields.field(SEEN),
            Ui.<Approval>when(
                    approval -> !approval.approved(),
                    Parts.quiet(Words.of(
                            "As an administrator you may publish this without approval.",
                            "Mit Administrationsrechten dürfen Sie dies ohne Freigabe veröffentlichen."))));

    public static Approval of(Editing editing, Subject subject) {
        var reviews = new Reviews(editing);
        return new Approval(editing, subject, reviews.latest(subject), reviews.isApproved(subject));
    }

    static Approval of(OpenItem item) {
        return of(item.editing(), Subject.of(item.editing(), item.node(), item.draft()));
    }

    /** An administrator of the installation needs no approval. */
    public boolean canBePublished() {
        return may(Role.PUBLISH) && (approved || editing.identity().administrator());
    }

    public boolean may(Role role) {
        return editing.rights().anywhere(role)
                && subject.items().stream().allMatch(item -> editing.rights().may(role, item));
    }

    public void noteSeen(FormData data) {
        data.set(SEEN, mark());
    }

    public void requireSeen(FormData data) {
        if (!data.get(SEEN).equals(mark())) {
            noteSeen(data);
            throw new Invalid(
                    Words.of(
                            "This was changed after you opened the screen. Check it, then try again.",
                            "Das wurde geändert, nachdem Sie die Ansicht geöffnet haben. Prüfen Sie es und versuchen Sie es dann erneut."));
        }
    }

    private String mark() {
        return String.valueOf(requireNonNullElse(subject.revisionId(), subject.version()));
    }

    private Review.State state() {
        return review.orElseThrow().state();
    }

    private boolean canBeSubmitted() {
        return !approved
                && may(Role.EDIT)
                && review.filter(latest -> latest.state() == Review.State.OPEN).isEmpty();
    }
}
