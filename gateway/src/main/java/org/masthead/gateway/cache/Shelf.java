package org.masthead.gateway.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds entries within a budget of bytes. Which parts of a request matter is known only from an earlier reply, so each
 * address keeps hints: the variations seen there. A hint only says where to look; the entry decides if it fits.
 */
final class Shelf {
    private static final int HINTS_SHARE = 32;
    private static final int MOST_HINTS = 8;
    private static final int HINT_BYTES = 300;

    private final Cache<Lookup.Key, Entry> entries;
    private final Cache<Lookup.Key, List<Variation>> hints;

    Shelf(long budget) {
        // Evicting on the caller's thread keeps the bound at all times, and spares the hit path a wake-up.
        entries = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(budget - budget / HINTS_SHARE)
                .weigher((Lookup.Key _, Entry entry) -> entry.weight())
                .build();
        hints = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(budget / HINTS_SHARE)
                .weigher((Lookup.Key key, List<Variation> seen) -> key.path().length() + HINT_BYTES * seen.size())
                .build();
    }

    /** The entry that answers this request, fresh or not. */
    @Nullable
    Entry find(Lookup lookup) {
        Lookup.Key address = lookup.key("");
        Entry entry = entries.getIfPresent(address);
        if (entry != null && entry.answers(lookup)) {
            return entry;
        }
        for (Variation variation : hintsAt(address)) {
            entry = entries.getIfPresent(lookup.key(variation.reduce(lookup)));
            if (entry != null && entry.answers(lookup)) {
                return entry;
            }
        }
        return null;
    }

    /** The key that this request's page will probably get. */
    Lookup.Key likelyKey(Lookup lookup) {
        return lookup.key(hintsAt(lookup.key("")).stream()
                .map(variation -> variation.reduce(lookup))
                .max(Comparator.comparingInt(String::length))
                .orElse(""));
    }

    void put(Lookup lookup, Entry entry) {
        // A predecessor under another key would hide the new entry.
        for (Entry old = find(lookup); old != null && !old.key().equals(entry.key()); old = find(lookup)) {
            entries.asMap().remove(old.key(), old);
        }
        entries.put(entry.key(), entry);
        if (!entry.key().variant().isEmpty()) {
            Variation variation = entry.page().terms().variation();
            hints.asMap().merge(lookup.key(""), List.of(variation), (seen, _) -> withFirst(variation, seen));
        }
    }

    void remove(Entry entry) {
        entries.asMap().remove(entry.key(), entry);
    }

    /** Counts an encoding that the entry has gained. */
    void reweigh(Entry entry) {
        entries.asMap().replace(entry.key(), entry, entry);
    }

    void clear() {
        entries.invalidateAll();
        hints.invalidateAll();
    }

    long bytes() {
        return weight(entries) + weight(hints);
    }

    long size() {
        return entries.estimatedSize();
    }

    private List<Variation> hintsAt(Lookup.Key address) {
        List<Variation> seen = hints.getIfPresent(address);
        return seen == null ? List.of() : seen;
    }

    private static List<Variation> withFirst(Variation variation, List<Variation> seen) {
        var all = new ArrayList<>(List.of(variation));
        seen.stream()
                .filter(other -> !other.equals(variation))
                .limit(MOST_HINTS - 1)
                .forEach(all::add);
        return List.copyOf(all);
    }

    private static long weight(Cache<?, ?> cache) {
        return cache.policy().eviction().orElseThrow().weightedSize().orElseThrow();
    }
}
