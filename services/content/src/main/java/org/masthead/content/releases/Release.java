package org.masthead.content.releases;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Ids;
import org.masthead.content.folders.Node;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;

/**
 * Publications and withdrawals that are approved together and take effect at one instant.
 *
 * @param planned when it is to go live; null for as soon as it is published
 * @param starts when it goes or went live, once it has been published
 * @param entries in the order in which their items are locked
 */
public record Release(
        long id,
        String title,
        @Nullable Instant planned,
        @Nullable Instant starts,
        @Nullable Instant rolledBackAt,
        String owner,
        Set<String> editors,
        long version,
        List<Entry> entries) {

    /** @param revisionId null to withdraw the page */
    public record Entry(
            Node item,
            long variantId,
            String language,
            @Nullable Long revisionId,
            String title,
            @Nullable Instant until) {}

    public enum State {
        DRAFT,
        SCHEDULED,
        LIVE,
        @JsonProperty("rolled-back")
        ROLLED_BACK;

        public static State of(@Nullable Instant starts, @Nullable Instant rolledBackAt, Instant now) {
            if (starts == null) {
                return DRAFT;
            }
            return rolledBackAt != null ? ROLLED_BACK : starts.isAfter(now) ? SCHEDULED : LIVE;
        }
    }

    public State state(Instant now) {
        return State.of(starts, rolledBackAt, now);
    }

    public Release requireDraft() {
        if (starts != null) {
            throw Problem.conflict(
                    "This release has been published. One that is not live yet can be rolled back and changed.");
        }
        return this;
    }

    public List<Node> items() {
        return entries.stream().map(Entry::item).distinct().toList();
    }

    public ObjectId objectId() {
        return Ids.RELEASE.id(id);
    }
}
