package org.masthead.content.publishing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.folders.Node;
import org.masthead.content.items.Revision;
import org.masthead.content.items.Revisions;

/** Takes an item down now, and cancels what is pending. Its history stays. */
public record Unpublish(Editing editing) {
    /**
     * The item must be locked. Unpublishing what is not published does nothing.
     *
     * @param language null for every language
     */
    public void item(Node item, @Nullable String language) {
        var revisions = new Revisions(editing);
        var timeline = new Timeline(editing, item);
        Instant now = editing.now();
        var withdrawn = new ArrayList<String>();
        for (Revision draft : language == null ? revisions.drafts(item) : List.of(revisions.draft(item, language))) {
            List<Publication> own = timeline.entries().stream()
                    .filter(entry -> entry.variantId() == draft.variantId())
                    .toList();
            own.stream().filter(entry -> entry.starts().isAfter(now)).forEach(timeline::cancel);
            if (own.stream().anyMatch(entry -> entry.period().holds(now))) {
                timeline.withdraw(draft.variantId(), draft.language(), now, null);
            }
            if (own.stream().anyMatch(entry -> entry.isCurrent(now))) {
                withdrawn.add(draft.language());
            }
        }
        if (!withdrawn.isEmpty()) {
            timeline.settle("unpublished", String.join(", ", withdrawn));
        }
    }
}
