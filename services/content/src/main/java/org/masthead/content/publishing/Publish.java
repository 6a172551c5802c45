package org.masthead.content.publishing;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.SiteTime;
import org.masthead.content.folders.Node;
import org.masthead.content.items.Revision;
import org.masthead.content.items.Revisions;
import org.masthead.content.items.SaveItem;
import org.masthead.content.lifecycles.Lifecycle;
import org.masthead.content.lifecycles.Phase;
import org.masthead.content.policies.Policy;
import org.masthead.content.workflow.Reviews;
import org.masthead.content.workflow.Subject;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;

/** Freezes an item's draft as a version that is live from now, or pending until a given time. */
public record Publish(Editing editing) {
    /**
     * @param until the lifecycle's own end, if it has one, when left out
     * @param language the item's first when left out
     * @param lifecycle the one that the section's policy names when left out
     */
    public record Request(
            @Nullable SiteTime from,
            @Nullable SiteTime until,
            @Nullable String language,
            @Nullable String lifecycle) {}

    /** The item must be locked. Gives the revision that was published. */
    public Revision item(Node item, Request request) {
        Revision draft = new Revisions(editing).draft(item, request.language());
        new Reviews(editing).requireApproval(() -> Subject.of(editing, item, draft));
        Instant now = editing.now();
        ZoneId zone = editing.zone(item);
        Instant from = requireNonNullElse(SiteTime.resolve("from", request.from(), zone), now);
        Lifecycle lifecycle = request.lifecycle() == null
                ? Policy.lifecycleOf(editing, item)
                : Lifecycle.DEFINITIONS.named(editing, request.lifecycle());
        List<Phase> phases =
                lifecycle.plan(from.isAfter(now) ? from : now, SiteTime.resolve("until", request.until(), zone), zone);

        var timeline = new Timeline(editing, item);
        // Publishing again for the same time corrects that pending version; it does not queue another behind it.
        timeline.entries().stream()
                .filter(entry -> entry.variantId() == draft.variantId() && entry.releaseId() == null)
                .filter(entry -> entry.starts().equals(from) && from.isAfter(now))
                .forEach(timeline::cancel);
        timeline.publish(draft, from, phases, null);
        Instant until = Phase.expiry(phases);
        timeline.settle(
                "published", SaveItem.describe(draft) + " from " + from + (until == null ? "" : " until " + until));
        return draft;
    }

    /** Removes a pending version, so that the one before it runs on. Gives its language. The item must be locked. */
    public String cancel(Node item, ObjectId publication) {
        long id = publication.number(Ids.PUBLICATION);
        var timeline = new Timeline(editing, item);
        Publication entry = timeline.entries().stream()
                .filter(candidate -> candidate.id() == id)
                .findFirst()
                .orElseThrow(() -> Problem.notFound(item.objectId() + " has no " + publication + "."));
        if (!entry.starts().isAfter(editing.now())) {
            throw Problem.conflict(
                    "This publication has begun, so it cannot be cancelled. Unpublish the item instead.");
        }
        if (entry.releaseId() != null) {
            throw Problem.conflict(
                    "This publication is part of a release, which goes live whole. Roll the release back instead.");
        }
        timeline.cancel(entry);
        timeline.settle("cancelled", "the publication from " + entry.starts() + " (" + entry.language() + ")");
        return entry.language();
    }
}
