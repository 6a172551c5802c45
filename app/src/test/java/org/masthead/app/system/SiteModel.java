package org.masthead.app.system;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a site should show, worked out in the plainest way from all that was done to it. It knows nothing of caches. */
final class SiteModel {
    /** One state of an item's text: a title that is never used again, perhaps a file, perhaps a link to another item. */
    record Words(String title, Integer file, Integer link) {}

    /** A decision about what is live from an instant on. Without words, it is that nothing is. */
    record Decision(Instant from, Instant until, Words words, String release) {}

    static final class Item {
        String id;
        int folder;
        String name;
        int category;
        Words draft;

        final List<Decision> decisions = new ArrayList<>();
    }

    final List<Item> items = new ArrayList<>();
    final List<String> folders = new ArrayList<>();
    final Map<String, Item> oldAddresses = new LinkedHashMap<>();
    Instant now;

    SiteModel(Instant now) {
        this.now = now;
    }

    String address(Item item) {
        return "/" + folders.get(item.folder) + "/" + item.name + "/";
    }

    /** The decisions that have taken effect by an instant, in the order in which they did. */
    private static List<Decision> begun(Item item, Instant at) {
        return item.decisions.stream()
                .filter(decision -> !decision.from().isAfter(at))
                .sorted(Comparator.comparing(Decision::from))
                .toList();
    }

    Optional<Words> live(Item item, Instant at) {
        List<Decision> begun = begun(item, at);
        return begun.isEmpty() ? Optional.empty() : wordsOf(begun.getLast(), at);
    }

    private static Optional<Words> wordsOf(Decision decision, Instant at) {
        return Optional.ofNullable(decision.words())
                .filter(_ -> decision.until() == null || decision.until().isAfter(at));
    }

    Set<String> titles(Predicate<Item> listed, Instant at) {
        return items.stream()
                .filter(listed)
                .flatMap(item -> live(item, at).stream())
                .map(Words::title)
                .collect(Collectors.toSet());
    }

    boolean isPublic(int file, Instant at) {
        return items.stream()
                .flatMap(item -> live(item, at).stream())
                .anyMatch(words -> Objects.equals(words.file(), file));
    }

    void publish(Item item, Instant from, Instant until) {
        item.decisions.removeIf(other -> other.from().equals(from) && from.isAfter(now) && other.release() == null);
        item.decisions.add(new Decision(from, until, item.draft, null));
    }

    void unpublish(Item item) {
        item.decisions.removeIf(decision -> decision.from().isAfter(now));
        if (live(item, now).isPresent()) {
            item.decisions.add(new Decision(now, null, null, null));
        }
    }

    void rollBack(String release) {
        for (Item item : items) {
            item.decisions.removeIf(decision ->
                    release.equals(decision.release()) && decision.from().isAfter(now));
            List<Decision> begun = begun(item, now);
            if (!begun.isEmpty() && release.equals(begun.getLast().release())) {
                Decision before = begun.size() > 1 ? begun.get(begun.size() - 2) : new Decision(now, null, null, null);
                Optional<Words> words = wordsOf(before, now);
                item.decisions.add(
                        new Decision(now, words.isPresent() ? before.until() : null, words.orElse(null), null));
            }
        }
    }

    /** Call before an item's address changes. */
    void leaving(Item item) {
        if (!item.decisions.isEmpty()) {
            oldAddresses.remove(address(item));
            oldAddresses.put(address(item), item);
        }
    }
}
