package org.masthead.content.centre.overview;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Function;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.ItemFrame;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Reach;
import org.masthead.content.centre.Standing;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.Whereto;
import org.masthead.content.core.Editing;
import org.masthead.content.folders.Node;
import org.masthead.content.workflow.Reviews;
import org.masthead.platform.db.Sql;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** What needs this user's attention. */
public final class Dashboard {
    private static final int MOST_LINES = 8;
    private static final int MOST_TASKS = 50;
    private static final Duration SOON = Duration.ofDays(14);

    private record Draft(Node item, String language, String title, ZonedDateTime saved) {}

    private static final Component<Reviews.Case> TASK = Ui.<Reviews.Case>group(
            "lines",
            Ui.<Reviews.Case>link(
                    Text.from(task -> task.subject().title()),
                    state -> Whereto.review(state, state.model().review().id())),
            Ui.<Reviews.Case>badge(task -> Standing.tone(task.state()), task -> switch (task.state()) {
                case OPEN -> Words.of("Waits for your approval", "Wartet auf Ihre Freigabe");
                case APPROVED -> Words.of("Ready to publish", "Bereit zur Veröffentlichung");
                case REJECTED, SUPERSEDED -> Standing.words(task.state());
            }));

    private static final Component<Draft> DRAFT = Ui.<Draft>group(
            "lines",
            Ui.<Draft>link(
                    Text.from(Draft::title),
                    state -> Whereto.item(
                            state, state.model().item(), state.model().language(), ItemFrame.EDIT)),
            Ui.<Draft>group(
                    "row",
                    Parts.<Draft>quiet(draft -> Parts.languageName(draft.language())),
                    Ui.<Draft>time(Draft::saved)));

    private static final Screen<Visitor> SCREEN = Screen.of(
            Centre.APPLICATION,
            "dashboard",
            Words.of("Dashboard", "Übersicht"),
            Ui.group(
                    "header",
                    Ui.linkButton(
                            Words.of("Preview the site", "Vorschau der Website"),
                            Ui.Tone.NEUTRAL,
                            state -> state.at("/previews/")),
                    Ui.linkButton(
                            Words.of("Browse pages", "Zu den Seiten"), Ui.Tone.PRIMARY, state -> state.at("/pages/"))),
            Ui.<Visitor>group(
                    "board",
                    panel(
                            Words.of("My tasks", "Meine Aufgaben"),
                            Words.of("Nothing is waiting for you", "Nichts wartet auf Sie"),
                            visitor -> new Reviews(visitor.editing())
                                    .tasks(0)
                                    .limit(MOST_TASKS)
                                    .toList(),
                            TASK),
                    panel(
                            Words.of("My drafts", "Meine Entwürfe"),
                            Words.of("You have no unpublished work", "Sie haben nichts Unveröffentlichtes"),
                            Dashboard::drafts,
                            DRAFT),
                    panel(
                            Words.of("In the next two weeks", "In den nächsten zwei Wochen"),
                            Words.of("Nothing goes live or expires soon", "Demnächst geht nichts online oder offline"),
                            Dashboard::soon,
                            Happening.LINE),
                    panel(
                            Words.of("Overdue for review", "Durchsicht überfällig"),
                            Words.of("No page is overdue", "Keine Seite ist überfällig"),
                            visitor -> Happening.overdue(visitor, MOST_LINES),
                            Happening.LINE)));

    private Dashboard() {}

    public static PageReply serve(Visitor visitor) {
        return SCREEN.serve(visitor.interaction(), visitor);
    }

    private static <R> Component<Visitor> panel(
            Words title, Words empty, Function<Visitor, List<R>> rows, Component<R> line) {
        return Ui.<Visitor>panel(title, Ui.<Visitor, List<R>>about(rows, Parts.list("list", line, empty)));
    }

    private static List<Happening> soon(Visitor visitor) {
        Instant now = visitor.editing().now();
        return Happening.between(visitor, now.plusMillis(1), now.plus(SOON), 0, MOST_LINES)
                .rows();
    }

    /** The newest drafts that this user saved last, and that have never been published. */
    private static List<Draft> drafts(Visitor visitor) {
        Editing editing = visitor.editing();
        return editing
                .sql()
                .rows("""
                        select node.*, language, revision.title as shown, created_at
                        from unpublished join revision on revision.id = revision_id
                            join variant on variant.id = unpublished.variant_id join node on node.id = item_id
                        where unpublished.author = $1 and %s order by revision_id desc limit $3
                        """.formatted(Reach.condition("$2")), editing.actor(), Reach.tops(editing, Role.PREVIEW), (long)
                        MOST_LINES)
                .stream()
                .map(row -> new Draft(
                        Node.of(row),
                        row.getString("language"),
                        row.getString("shown"),
                        Sql.instant(row, "created_at").atZone(Happening.zone(visitor))))
                .toList();
    }
}
