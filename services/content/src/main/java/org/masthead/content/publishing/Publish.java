package org.masthead.content.publishing;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Period;
import org.masthead.content.folders.Node;
import org.masthead.content.items.Revision;
import org.masthead.content.items.Revisions;
import org.masthead.content.items.SaveItem;

/** Freezes an item's draft as its live version, from now or from a given time. */
public record Publish(Editing editing) {
    /** @param language null for the item's first */
    public record Request(
            @Nullable Instant from,
            @Nullable Instant until,
            @Nullable String language) {}

    /** The item must be locked. Gives the revision that was published. */
    public Revision item(Node item, Request request) {
        Revision draft = new Revisions(editing).draft(item, request.language());
        Instant from = request.from() == null ? editing.now() : request.from().truncatedTo(ChronoUnit.MICROS);
        Instant until = request.until() == null ? null : request.until().truncatedTo(ChronoUnit.MICROS);
        var timeline = new Timeline(editing, item);
        // Publishing again for the same time corrects that pending version; it does not queue another behind it.
        timeline.entries().stream()
                .filter(entry -> entry.variantId() == draft.variantId() && entry.releaseId() == null)
                .filter(entry -> entry.starts().equals(from) && from.isAfter(editing.now()))
                .forEach(timeline::cancel);
        timeline.publish(draft, new Period(from, until), null);
        timeline.settle(
                "published", SaveItem.describe(draft) + " from " + from + (until == null ? "" : " until " + until));
        return draft;
    }
}
