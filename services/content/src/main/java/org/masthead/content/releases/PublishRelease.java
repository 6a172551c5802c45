package org.masthead.content.releases;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.masthead.content.core.Editing;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.items.Revisions;
import org.masthead.content.lifecycles.Phase;
import org.masthead.content.policies.Policy;
import org.masthead.content.publishing.Publication;
import org.masthead.content.publishing.Timeline;
import org.masthead.content.workflow.Reviews;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;

/** Puts a whole release on the site, or takes it off again, in one transaction and at one instant. */
public record PublishRelease(Editing editing) {
    /** The release must be locked. */
    public Release publish(Release release) {
        var releases = new Releases(editing);
        if (release.requireDraft().entries().isEmpty()) {
            throw Problem.conflict("This release is empty.");
        }
        new Reviews(editing).requireApproval(() -> releases.subject(release, release.version()));
        Map<Long, Timeline> timelines = lock(release);
        Instant starts = release.planned() != null && release.planned().isAfter(editing.now())
                ? release.planned()
                : editing.now();
        for (Release.Entry entry : release.entries()) {
            Timeline timeline = requireNonNull(timelines.get(entry.item().id()));
            if (entry.item().binId() != null) {
                throw Problem.conflict(
                        "\"" + entry.title() + "\" is in the bin. Restore it, or take it out of the release.");
            }
            if (entry.revisionId() == null) {
                timeline.withdraw(entry.variantId(), entry.language(), starts, release.id());
            } else {
                List<Phase> phases = Policy.lifecycleOf(editing, entry.item())
                        .plan(starts, entry.until(), editing.zone(entry.item()));
                timeline.publish(new Revisions(editing).get(entry.revisionId()), starts, phases, release.id());
            }
        }
        editing.sql().execute("update release set starts = $2 where id = $1", release.id(), starts);
        return settle(release, timelines, "published", "from " + starts);
    }

    /**
     * One that is not live yet becomes a draft again, still approved. For one that is, each page goes back to what it
     * was just before, unless it has been published or withdrawn again since: that later decision stands.
     */
    public Release rollBack(Release release) {
        Map<Long, Timeline> timelines = lock(release);
        return switch (release.state(editing.now())) {
            case SCHEDULED -> {
                timelines
                        .values()
                        .forEach(timeline -> timeline.entries().stream()
                                .filter(entry -> Objects.equals(entry.releaseId(), release.id()))
                                .forEach(timeline::cancel));
                editing.sql().execute("update release set starts = null where id = $1", release.id());
                yield settle(release, timelines, "cancelled", "before its time");
            }
            case LIVE -> {
                release.entries()
                        .forEach(entry -> undo(
                                release,
                                entry,
                                requireNonNull(timelines.get(entry.item().id()))));
                editing.sql()
                        .execute("update release set rolled_back_at = $2 where id = $1", release.id(), editing.now());
                yield settle(release, timelines, "rolled back", "");
            }
            default ->
                throw Problem.conflict("This release is neither scheduled nor live, so there is nothing to roll back.");
        };
    }

    private void undo(Release release, Release.Entry entry, Timeline timeline) {
        Instant now = editing.now();
        List<Publication> begun = timeline.entries().stream()
                .filter(past ->
                        past.variantId() == entry.variantId() && !past.starts().isAfter(now))
                .toList();
        if (begun.isEmpty()
                || !Objects.equals(begun.getLast().releaseId(), release.id())
                || entry.item().binId() != null) {
            return;
        }
        Publication previous = begun.size() > 1 ? begun.get(begun.size() - 2) : null;
        if (previous != null
                && previous.revisionId() != null
                && (previous.until() == null || previous.until().isAfter(now))) {
            timeline.resume(previous);
        } else {
            timeline.withdraw(entry.variantId(), entry.language(), now, null);
        }
    }

    private Map<Long, Timeline> lock(Release release) {
        var timelines = new LinkedHashMap<Long, Timeline>();
        for (Node item : release.items()) {
            timelines.put(
                    item.id(),
                    new Timeline(editing, new Nodes(editing).lock(item.id()).orElseThrow()));
        }
        return timelines;
    }

    /** The release's own event comes first and names every page, so that a cache never holds half of it. */
    private Release settle(Release release, Map<Long, Timeline> timelines, String action, String detail) {
        List<Change> changes = timelines.values().stream()
                .map(timeline -> timeline.settled(action, "with " + release.objectId()))
                .toList();
        editing.record(Change.of(release.objectId(), release.version(), action, detail)
                .changing(changes.stream()
                        .flatMap(change -> change.changed().stream())
                        .toList())
                .withdrawing(changes.stream()
                        .flatMap(change -> change.withdrawn().stream())
                        .toList()));
        changes.forEach(editing::record);
        return new Releases(editing).get(release.id());
    }
}
