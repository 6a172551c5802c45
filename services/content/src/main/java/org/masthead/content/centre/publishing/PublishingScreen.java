package org.masthead.content.centre.publishing;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.Checks;
import org.masthead.content.centre.ItemFrame;
import org.masthead.content.centre.OpenItem;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.Whereto;
import org.masthead.content.centre.releases.AddToRelease;
import org.masthead.content.core.Editing;
import org.masthead.content.core.SiteTime;
import org.masthead.content.folders.Node;
import org.masthead.content.lifecycles.Lifecycle;
import org.masthead.content.policies.Policy;
import org.masthead.content.publishing.Publish;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** The next step for an item's draft, and the timeline of its versions. */
public final class PublishingScreen {
    static final Notice PUBLISHED = new Notice("Published.", "Veröffentlicht.");
    static final Notice SCHEDULED =
            new Notice("Scheduled. It goes live by itself.", "Geplant. Es geht von selbst online.");
    static final Parameter<LocalDateTime> FROM = Parameters.dateTime("from", Words.of("Goes live", "Geht online"))
            .hint("Empty means at once.", "Leer bedeutet sofort.");
    static final Parameter<LocalDateTime> UNTIL = Parameters.dateTime("until", Words.of("Goes offline", "Geht offline"))
            .hint("Empty follows the lifecycle.", "Leer folgt dem Lebenszyklus.");

    private static final Parameter<String> LIFECYCLE =
            Parameters.choice("lifecycle", Words.of("Lifecycle", "Lebenszyklus"));

    private static final Form<OpenItem> PUBLISH = Form.<OpenItem>of(
                    "publish",
                    Ui.<OpenItem, Approval>about(Approval::of, Approval.BEFORE_PUBLISHING),
                    Ui.<OpenItem>when(
                            item -> !item.standing().edited(),
                            Ui.paragraph(
                                    Words.of(
                                            "This draft is on the timeline already. Publish it again only to give it other times.",
                                            "Dieser Entwurf steht schon in der Zeitleiste. Veröffentlichen Sie ihn nur erneut, um andere Zeiten festzulegen."))),
                    Ui.group("period", Fields.field(FROM), Fields.field(UNTIL)),
                    Parts.<OpenItem>quiet(item -> Parts.zone(item.zone())),
                    Fields.<OpenItem>choice(LIFECYCLE, PublishingScreen::lifecycles),
                    Fields.button("publish", Parts.PUBLISH, Ui.Tone.PRIMARY))
            .starting((item, data) -> Approval.of(item).noteSeen(data))
            .on("publish", PublishingScreen::publish);

    private static final Screen<OpenItem> SCREEN = Screen.of(
            Centre.APPLICATION,
            "item",
            OpenItem.TITLE,
            ItemFrame.at(ItemFrame.PUBLISHING),
            Ui.<OpenItem>group(
                    "columns",
                    Ui.<OpenItem>panel(
                            item -> Words.of("The draft, revision %s", "Der Entwurf, Revision %s")
                                    .with(item.draft().number()),
                            Ui.<OpenItem, List<Checks.Finding>>about(
                                    item -> Checks.of(item.editing(), item.node(), item.draft()), Checks.VIEW),
                            Ui.<OpenItem, Approval>about(Approval::of, Approval.VIEW),
                            Ui.<OpenItem>when(item -> Approval.of(item).canBePublished(), PUBLISH),
                            Ui.<OpenItem>when(
                                    item -> item.may(Role.EDIT),
                                    Ui.<OpenItem>link(
                                            AddToRelease.LABEL,
                                            state -> Whereto.selection(
                                                    state,
                                                    "release",
                                                    List.of(state.model().node().objectId()))))),
                    TimelineView.PANEL));

    private PublishingScreen() {}

    public static PageReply serve(Visitor visitor) {
        return SCREEN.serve(visitor.interaction(), OpenItem.of(visitor, Role.PREVIEW));
    }

    private static Outcome publish(State<? extends OpenItem> state, FormData data) {
        OpenItem item = state.model();
        Approval.of(item).requireSeen(data);
        Publish.Request request =
                request(data, item.draft().language(), data.find(LIFECYCLE).orElse(null));
        new Publish(item.editing()).item(item.node(), request);
        return Outcome.go(state.here(), outcome(item.editing(), item.node(), request));
    }

    static Publish.Request request(FormData data, String language, @Nullable String lifecycle) {
        return new Publish.Request(
                Parts.siteTime(data.find(FROM)), Parts.siteTime(data.find(UNTIL)), language, lifecycle);
    }

    static Notice outcome(Editing editing, Node item, Publish.Request request) {
        Instant from = SiteTime.resolve("from", request.from(), editing.zone(item));
        return from != null && from.isAfter(editing.now()) ? SCHEDULED : PUBLISHED;
    }

    private static List<Widget.Option> lifecycles(OpenItem item) {
        Words usual = Words.of("As usual here: %s", "Wie hier üblich: %s")
                .with(Parts.label(
                        Policy.lifecycleOf(item.editing(), item.node()).title()));
        return Stream.concat(
                        Stream.of(new Widget.Option("", usual)),
                        Lifecycle.DEFINITIONS.all(item.editing()).stream()
                                .map(defined -> new Widget.Option(
                                        defined.key(),
                                        Parts.label(defined.definition().title()))))
                .toList();
    }
}
