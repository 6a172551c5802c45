package org.masthead.content.publishing;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Period;
import org.masthead.content.core.SiteTime;
import org.masthead.content.folders.Node;
import org.masthead.content.lifecycles.Lifecycle;
import org.masthead.content.lifecycles.Phase;
import org.masthead.platform.ids.ObjectId;

/**
 * A publication as the API shows it, with its times on the site's clocks.
 *
 * @param until when it ends, by expiring or by being replaced
 */
public record PublicationView(
        ObjectId id,
        String language,
        @Nullable ObjectId revision,
        Status status,
        @Nullable SiteTime from,
        @Nullable SiteTime until,
        ZoneId timeZone,
        @Nullable ObjectId release,
        List<PhaseView> phases) {

    public record PhaseView(
            String name,
            Lifecycle.Effect effect,
            @Nullable SiteTime from,
            @Nullable SiteTime until,
            boolean current) {}

    /** Gives the view of each of an item's publications. */
    public static Function<Publication, PublicationView> of(Editing editing, Node item) {
        Map<Long, List<Phase>> phases = Phase.of(editing.sql(), item);
        ZoneId zone = editing.zone(item);
        Instant now = editing.now();
        return entry -> new PublicationView(
                Ids.PUBLICATION.id(entry.id()),
                entry.language(),
                entry.revisionId() == null ? null : Ids.REVISION.id(entry.revisionId()),
                Status.of(List.of(entry), now),
                SiteTime.of(entry.starts(), zone),
                SiteTime.of(entry.ends(), zone),
                zone,
                entry.releaseId() == null ? null : Ids.RELEASE.id(entry.releaseId()),
                phases.getOrDefault(entry.id(), List.of()).stream()
                        .map(phase -> new PhaseView(
                                phase.name(),
                                phase.effect(),
                                SiteTime.of(phase.from(), zone),
                                SiteTime.of(phase.until(), zone),
                                isCurrent(phase, entry, now)))
                        .toList());
    }

    private static boolean isCurrent(Phase phase, Publication entry, Instant now) {
        boolean applies = phase.effect() == Lifecycle.Effect.EXPIRE
                ? phase.from().equals(entry.expires())
                : entry.period().holds(now);
        return applies && new Period(phase.from(), phase.until()).holds(now);
    }
}
