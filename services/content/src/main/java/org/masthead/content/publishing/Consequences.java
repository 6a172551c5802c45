package org.masthead.content.publishing;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.masthead.content.categories.IndexItems;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Period;
import org.masthead.content.core.Tags;
import org.masthead.content.folders.Footprint;
import org.masthead.content.folders.Node;
import org.masthead.platform.events.Change;

/** Which cached pages a change to a timeline reaches: no more than it must, since most changes only alter the text. */
record Consequences(Editing editing, Node item, List<Publication> before, List<Publication> after) {
    private record Listing(String language, @Nullable String title, Instant dated) {}

    Change of(Change change) {
        var footprint = new Footprint(editing);
        Change reaching = change.changing(footprint.pages(item));
        if (!future(before, Consequences::listing).equals(future(after, Consequences::listing))) {
            reaching = reaching.changing(footprint.lists(item));
        }
        if (!future(before, _ -> item).equals(future(after, _ -> item))) {
            reaching = reaching.changing(footprint.folders(item)).changing(new IndexItems(editing).changed(item));
        }
        // A stale copy knows only the expiry that it was made with, so it must go if the item now ends sooner.
        return endsSooner()
                ? reaching.withdrawing(Set.of(Tags.item(item.id()), Tags.everything(item.sectionId())))
                : reaching;
    }

    private static Listing listing(Publication entry) {
        return new Listing(entry.language(), entry.title(), entry.dated());
    }

    private boolean endsSooner() {
        Map<String, List<Period>> remaining = future(after, Publication::language);
        return future(before, Publication::language).entrySet().stream()
                .anyMatch(language -> language.getValue().stream()
                        .anyMatch(period -> remaining.getOrDefault(language.getKey(), List.of()).stream()
                                .noneMatch(kept -> kept.contains(period))));
    }

    /** From now on, the times at which each aspect of the item is live. */
    private <K> Map<K, List<Period>> future(List<Publication> timeline, Function<Publication, K> aspect) {
        Instant now = editing.now();
        return timeline.stream()
                .filter(entry -> entry.isCurrent(now))
                .collect(Collectors.groupingBy(
                        aspect,
                        Collectors.collectingAndThen(
                                Collectors.flatMapping(
                                        entry -> entry.period().since(now).stream(), Collectors.toList()),
                                Period::merge)));
    }
}
