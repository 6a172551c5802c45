package org.masthead.content.centre.publishing;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.centre.ItemFrame;
import org.masthead.content.centre.OpenItem;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Standing;
import org.masthead.content.centre.Whereto;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.lifecycles.Lifecycle;
import org.masthead.content.lifecycles.Phase;
import org.masthead.content.publishing.Publication;
import org.masthead.content.publishing.Publish;
import org.masthead.content.publishing.Status;
import org.masthead.content.publishing.Timeline;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.url.Url;

/** One language's pending, live and past versions, the latest first, on the site's clocks. */
final class TimelineView {
    private static final int MOST_PAST = 10;
    private static final Notice CANCELLED =
            new Notice("That version will not go live.", "Diese Version geht nicht online.");

    private record Version(OpenItem item, Publication publication, Status status, int revision, List<Phase> phases) {
        @Nullable
        ZonedDateTime local(@Nullable Instant instant) {
            return instant == null ? null : instant.atZone(item.zone());
        }
    }

    private record Dated(Words what, @Nullable ZonedDateTime at) {}

    private static final Component<Version> VERSION = Ui.<Version>group(
            "lines",
            Ui.<Version>group(
                    "row",
                    Ui.<Version>badge(
                            version -> Standing.tone(version.status()),
                            version -> version.status() == Status.ENDED
                                    ? Words.of("Past", "Vergangen")
                                    : Standing.words(version.status())),
                    Ui.<Version>text(
                            version -> Words.of("Revision %s", "Revision %s").with(version.revision()))),
            Ui.<Version, Dated>each(
                    TimelineView::dates,
                    Ui.<Dated>group("row", Parts.<Dated>quiet(Dated::what), Ui.<Dated>time(Dated::at))),
            Ui.<Version>group(
                    "actions",
                    Ui.<Version>when(
                            version -> version.status() == Status.PENDING,
                            Ui.<Version>linkButton(
                                    Words.of("Preview at that time", "Vorschau zu diesem Zeitpunkt"),
                                    Ui.Tone.NEUTRAL,
                                    TimelineView::preview)),
                    Ui.<Version>when(
                            version -> version.publication().releaseId() != null,
                            Ui.<Version>linkButton(
                                    Words.of("Its release", "Zum Paket"),
                                    Ui.Tone.NEUTRAL,
                                    state -> Whereto.release(
                                            state,
                                            requireNonNull(
                                                    state.model().publication().releaseId()),
                                            ""))),
                    Ui.<Version>when(
                            version -> version.status() == Status.PENDING
                                    && version.publication().releaseId() == null
                                    && version.item().may(Role.PUBLISH),
                            Fields.<Version>button(
                                    "cancel",
                                    Words.of("Cancel this version", "Diese Version absagen"),
                                    Ui.Tone.DANGER,
                                    version -> version.publication().id()))));

    static final Component<OpenItem> PANEL = Ui.<OpenItem>panel(
            Words.of("Timeline", "Zeitleiste"),
            Parts.<OpenItem>quiet(item -> Parts.zone(item.zone())),
            Form.<OpenItem>of(
                            "timeline",
                            Ui.<OpenItem, List<Version>>about(
                                    TimelineView::versions,
                                    Parts.list(
                                            "timeline",
                                            VERSION,
                                            Words.of("Not published yet", "Noch nicht veröffentlicht"))))
                    .on("cancel", (state, data) -> {
                        new Publish(state.model().editing())
                                .cancel(state.model().node(), Ids.PUBLICATION.id(data.argument()));
                        return Outcome.go(state.here(), CANCELLED);
                    }),
            Ui.<OpenItem>group(
                    "actions",
                    Ui.<OpenItem>when(
                            item -> item.standing().status() == Status.LIVE
                                    && item.editing().url(item.node()) != null,
                            Ui.<OpenItem>linkButton(
                                    Words.of("View the live page", "Seite ansehen"),
                                    Ui.Tone.NEUTRAL,
                                    state -> live(state.model()))),
                    Ui.<OpenItem>when(
                            item -> item.may(Role.PUBLISH) && item.standing().isPublished(),
                            Ui.<OpenItem>linkButton(
                                    UnpublishScreen.LABEL,
                                    Ui.Tone.DANGER,
                                    state -> state.model().url(state, "unpublish/")))));

    private TimelineView() {}

    private static List<Version> versions(OpenItem item) {
        Editing editing = item.editing();
        Map<Long, List<Phase>> phases = Phase.of(editing.sql(), item.node());
        List<Publication> own = Timeline.of(editing, item.node()).reversed().stream()
                .filter(entry -> entry.variantId() == item.draft().variantId()
                        && !entry.period().isEmpty())
                .toList();
        return own.stream()
                .limit(own.stream()
                                .filter(entry -> entry.isCurrent(editing.now()))
                                .count()
                        + MOST_PAST)
                .map(entry -> new Version(
                        item,
                        entry,
                        Status.of(List.of(entry), editing.now()),
                        editing.sql()
                                .one("select number from revision where id = $1", entry.revisionId())
                                .getInteger("number"),
                        phases.getOrDefault(entry.id(), List.of())))
                .toList();
    }

    private static List<Dated> dates(Version version) {
        Publication publication = version.publication();
        var dates = new ArrayList<Dated>();
        dates.add(new Dated(Words.of("From", "Ab"), version.local(publication.starts())));
        version.phases().stream()
                .filter(phase -> phase.effect() == Lifecycle.Effect.REVIEW
                        && publication.period().holds(phase.from()))
                .forEach(phase ->
                        dates.add(new Dated(Words.of("Review due", "Durchsicht fällig"), version.local(phase.from()))));
        if (publication.ends() != null) {
            dates.add(new Dated(Words.of("Until", "Bis"), version.local(publication.ends())));
        }
        return dates;
    }

    private static Url preview(State<? extends Version> state) {
        OpenItem item = state.model().item();
        return PreviewScreen.publishedAt(
                item.url(state, ItemFrame.PREVIEW),
                state.model().publication().starts().atZone(item.zone()));
    }

    private static String live(OpenItem item) {
        Editing editing = item.editing();
        boolean several = Standing.of(editing, item.node()).size() > 1;
        return editing.addresses(item.section()).absolute(editing.url(item.node()))
                + (several ? "?lang=" + item.draft().language() : "");
    }
}
