package org.masthead.content.centre.publishing;

import java.util.List;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Checks;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Standing;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.browser.Selection;
import org.masthead.content.core.Editing;
import org.masthead.content.items.Revisions;
import org.masthead.content.publishing.Publish;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** Publishes several items at once: each language whose draft is not published already. */
public final class PublishSelection {
    private record Flawed(String title, List<Checks.Finding> findings) {}

    private static final Screen<Selection> SCREEN = Selection.screen(
            Parts.PUBLISH,
            Form.<Selection>of(
                            "publish",
                            Ui.<Selection, Flawed>each(
                                    PublishSelection::flawed,
                                    Ui.<Flawed>group(
                                            "lines",
                                            Ui.<Flawed>text(Text.from(Flawed::title)),
                                            Ui.about(Flawed::findings, Checks.VIEW))),
                            Ui.paragraph(
                                    Words.of(
                                            "Every language whose draft is not published yet is published. If one is refused, none is.",
                                            "Veröffentlicht wird jede Sprache, deren Entwurf es noch nicht ist. Wird eine abgelehnt, geht keine online.")),
                            Ui.group(
                                    "period",
                                    Fields.field(PublishingScreen.FROM),
                                    Fields.field(PublishingScreen.UNTIL)),
                            Parts.<Selection>quiet(selection -> Parts.zone(selection
                                    .editing()
                                    .zone(selection.chosen().getFirst().node()))),
                            Ui.<Selection>group(
                                    "actions",
                                    Fields.button("confirm", Parts.PUBLISH, Ui.Tone.PRIMARY),
                                    Selection.CANCEL))
                    .on("confirm", PublishSelection::publish));

    private PublishSelection() {}

    public static PageReply serve(Visitor visitor) {
        return Selection.of(visitor, Role.PUBLISH).serveItems(SCREEN, visitor.interaction());
    }

    private static Outcome publish(State<? extends Selection> state, FormData data) {
        Editing editing = state.model().editing();
        state.model()
                .forEach(
                        state,
                        item -> Standing.of(editing, item).stream()
                                .filter(Standing::edited)
                                .forEach(standing -> new Publish(editing)
                                        .item(item, PublishingScreen.request(data, standing.language(), null))));
        Selection.Chosen first = state.model().chosen().getFirst();
        Publish.Request request =
                PublishingScreen.request(data, first.standings().getFirst().language(), null);
        return Outcome.go(state.model().back(state), PublishingScreen.outcome(editing, first.node(), request));
    }

    private static List<Flawed> flawed(Selection selection) {
        return selection.chosen().stream()
                .flatMap(one -> new Revisions(selection.editing())
                        .drafts(one.node()).stream()
                                .map(draft ->
                                        new Flawed(draft.title(), Checks.of(selection.editing(), one.node(), draft))))
                .filter(flawed -> !flawed.findings().isEmpty())
                .toList();
    }
}
