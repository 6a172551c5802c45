package org.masthead.content.centre.publishing;

import java.util.List;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.Checks;
import org.masthead.content.centre.Differences;
import org.masthead.content.centre.ItemFrame;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Standing;
import org.masthead.content.centre.Visitor;
import org.masthead.content.core.Ids;
import org.masthead.content.workflow.Decisions;
import org.masthead.content.workflow.Reviews;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.identity.People;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** One review: what would change, what has been said, and the decision. */
public final class ReviewScreen {
    private static final Notice APPROVED = new Notice("You have approved it.", "Sie haben es freigegeben.");
    private static final Notice REJECTED = new Notice("You have sent it back.", "Sie haben es zurückgegeben.");
    private static final Parameter<String> ASSIGNEE =
            Parameters.choice("assignee", Words.of("Assigned to", "Zugewiesen an"));

    private static final Component<OpenReview.Said> NOTE = Ui.<OpenReview.Said>group(
            "lines",
            Ui.<OpenReview.Said>text(OpenReview.Said::what),
            Ui.<OpenReview.Said>time(OpenReview.Said::at),
            Ui.<OpenReview.Said>when(
                    said -> !said.comment().isEmpty(),
                    Ui.<OpenReview.Said>paragraph(Text.from(OpenReview.Said::comment))));

    private static final Component<OpenReview.Change> CHANGE = Ui.<OpenReview.Change>panel(
            OpenReview.Change::heading,
            Ui.<OpenReview.Change>when(
                    change -> !change.withdrawal(),
                    Ui.<OpenReview.Change>stack(
                            Ui.about(OpenReview.Change::findings, Checks.VIEW),
                            Ui.about(OpenReview.Change::comparison, Differences.VIEW))));

    private static final Form<OpenReview> DECISION = Form.<OpenReview>of(
                    "decision",
                    Fields.field(Approval.COMMENT),
                    Ui.<OpenReview>group(
                            "actions",
                            Ui.<OpenReview>when(
                                    OpenReview::mayDecide,
                                    Ui.stack(
                                            Fields.button("approve", Words.of("Approve", "Freigeben"), Ui.Tone.PRIMARY),
                                            Fields.button("reject", Words.of("Reject", "Ablehnen"), Ui.Tone.DANGER))),
                            Fields.button(
                                    "comment", Words.of("Add the comment", "Kommentar hinzufügen"), Ui.Tone.NEUTRAL)))
            .on("approve", deciding(APPROVED, Decisions::approve))
            .on("reject", deciding(REJECTED, Decisions::reject))
            .on("comment", deciding(Parts.SAVED, Decisions::comment));

    private static final Form<OpenReview> ASSIGN = Form.<OpenReview>of(
                    "assign",
                    Ui.<OpenReview>group(
                            "row",
                            Fields.<OpenReview>choice(ASSIGNEE, OpenReview::assignees),
                            Fields.button("assign", Words.of("Assign", "Zuweisen"), Ui.Tone.NEUTRAL)))
            .starting(
                    (review, data) -> data.set(ASSIGNEE, review.found().review().assignee()))
            .on("assign", (state, data) -> {
                new Decisions(state.model().editing())
                        .assign(
                                state.model().found(),
                                data.find(ASSIGNEE).map(ObjectId::parse).orElse(null),
                                "");
                return Outcome.go(state.here(), Parts.SAVED);
            });

    private static final Screen<OpenReview> SCREEN = Screen.of(
            Centre.APPLICATION,
            "review",
            review -> Words.of("Review: %s", "Prüfung: %s")
                    .with(review.found().subject().title()),
            Ui.<OpenReview>group(
                    "header",
                    Ui.<OpenReview>badge(
                            review -> Standing.tone(review.found().state()),
                            review -> Standing.words(review.found().state())),
                    Ui.<OpenReview>linkButton(
                            Parts.PREVIEW,
                            Ui.Tone.NEUTRAL,
                            state -> state.model().subjectUrl(state, ItemFrame.PREVIEW)),
                    Ui.<OpenReview>choose(review -> switch (review.found().state()) {
                        case APPROVED ->
                            go(
                                    Words.of("Go to publishing", "Zur Veröffentlichung"),
                                    Ui.Tone.PRIMARY,
                                    ItemFrame.PUBLISHING);
                        case REJECTED ->
                            go(Words.of("Make the changes", "Änderungen vornehmen"), Ui.Tone.PRIMARY, ItemFrame.EDIT);
                        case OPEN, SUPERSEDED -> go(Words.of("Open", "Öffnen"), Ui.Tone.NEUTRAL, ItemFrame.EDIT);
                    })),
            Ui.<OpenReview>group(
                    "columns",
                    Ui.<OpenReview>group(
                            "changes",
                            new Paginator<OpenReview, OpenReview.Change>(
                                    "changes",
                                    10,
                                    (state, offset, limit) -> state.model().changes(offset, limit),
                                    Ui.<List<OpenReview.Change>, OpenReview.Change>each(all -> all, CHANGE))),
                    Ui.<OpenReview>panel(
                            OpenReview::stage,
                            Ui.<OpenReview>group("timeline", Ui.each(OpenReview::notes, NOTE)),
                            (Component<OpenReview>) state -> state.model()
                                    .barred()
                                    .ifPresent(reason -> Parts.quiet(state.interaction()
                                                    .phrasebook()
                                                    .translate(reason))
                                            .write(state)),
                            DECISION,
                            Ui.when(OpenReview::mayAssign, ASSIGN))));

    @FunctionalInterface
    private interface Decision {
        Reviews.Case take(Decisions decisions, Reviews.Case found, String comment);
    }

    private ReviewScreen() {}

    public static PageReply serve(Visitor visitor, ServiceClient client) {
        Reviews.Case found = new Reviews(visitor.editing()).locked(visitor.id(0, Ids.REVIEW));
        Caller service = visitor.interaction().request().call().caller().asService(Ids.ROLE);
        return SCREEN.serve(
                visitor.interaction(),
                new OpenReview(visitor.editing(), found, () -> People.fetch(client, service, "")));
    }

    private static Component<OpenReview> go(Words label, Ui.Tone tone, String screen) {
        return Ui.linkButton(label, tone, state -> state.model().subjectUrl(state, screen));
    }

    private static Form.Action<OpenReview> deciding(Notice notice, Decision decision) {
        return (state, data) -> {
            decision.take(
                    new Decisions(state.model().editing()),
                    state.model().found(),
                    data.find(Approval.COMMENT).orElse(""));
            return Outcome.go(state.here(), notice);
        };
    }
}
