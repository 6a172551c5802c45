package org.masthead.gateway.cache;

import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.masthead.gateway.cache.Served.Source;

/**
 * Serves pages from memory for exactly as long as they are right. Its promise: unless the origins fail, a visitor never
 * gets a page that was out of date when they arrived.
 */
public final class PageCache {
    /** A 404 ends with its tags like any page; this also ends one whose origin could not name every cause. */
    private static final Duration REFUSAL_LIFE = Duration.ofMinutes(1);

    /** How often a visitor waits for somebody else's fill before building the page alone. */
    private static final int MOST_WAITS = 2;

    /** Only requests that have seen the same events share a fill. */
    private record FillKey(Lookup.Key key, long tick) {}

    private final Map<FillKey, CompletableFuture<Entry>> fills = new ConcurrentHashMap<>();
    private final Shelf shelf;
    private final Invalidations invalidations;
    private final Clock clock;
    private final Duration patience;

    /** @param patience how long to wait for the origins when there is an older page to show instead */
    public PageCache(long budget, Duration patience, Invalidations invalidations, Clock clock) {
        this.shelf = new Shelf(budget);
        this.patience = patience;
        this.invalidations = invalidations;
        this.clock = clock;
    }

    /** The stored page, if it is right at that time. Never blocks. */
    public @Nullable Page fresh(Lookup lookup, long millis) {
        Entry entry = shelf.find(lookup);
        return entry != null && entry.isFresh(invalidations, millis) ? entry.page() : null;
    }

    /**
     * The page: stored, or built once for all who wait on it, or an older one if building fails. Blocks.
     *
     * @param builder asks the origins, and throws if they fail
     */
    public Served fetch(Lookup lookup, Supplier<Page> builder) {
        long arrived = clock.millis();
        Lookup.Key key = shelf.likelyKey(lookup);
        for (int waits = 0; ; waits++) {
            var fillKey = new FillKey(key, invalidations.now());
            Entry old = shelf.find(lookup);
            if (old != null && old.isFresh(invalidations, clock.millis())) {
                return serve(old, lookup, Source.HIT);
            }
            var own = new CompletableFuture<Entry>();
            CompletableFuture<Entry> joined = waits < MOST_WAITS ? fills.putIfAbsent(fillKey, own) : null;
            if (joined == null && old == null) {
                fill(fillKey, own, lookup, builder);
            } else if (joined == null) {
                // With an older page in hand, this visitor must be free to stop waiting.
                Thread.startVirtualThread(() -> fill(fillKey, own, lookup, builder));
            }
            CompletableFuture<Entry> fill = joined == null ? own : joined;
            if (old != null && !succeedsPromptly(fill) && old.canStandIn(invalidations, clock.millis())) {
                var _ = own.thenAccept(PageCache::abandon);
                return serve(old, lookup, Source.STALE);
            }
            Entry built = resultOf(fill);
            if (joined == null || suits(built, lookup, arrived)) {
                return serve(built, lookup, built.page().isReusable() ? Source.MISS : Source.PASS);
            }
            key = lookup.key(built.page().terms().variation().reduce(lookup));
            waits = built.page().isReusable() ? waits : MOST_WAITS;
        }
    }

    /** Frees the memory of every page. */
    public void clear() {
        shelf.clear();
    }

    public long bytes() {
        return shelf.bytes();
    }

    public long size() {
        return shelf.size();
    }

    private void fill(FillKey key, CompletableFuture<Entry> result, Lookup lookup, Supplier<Page> builder) {
        try {
            // Another fill may have ended between this visitor's look at the shelf and the start of this one.
            Entry old = shelf.find(lookup);
            Entry built = old != null && old.isFresh(invalidations, clock.millis())
                    ? old
                    : store(lookup, new Entry(lookup, limited(builder.get()), key.tick()), old);
            fills.remove(key, result);
            result.complete(built);
        } catch (Throwable failure) {
            fills.remove(key, result);
            result.completeExceptionally(failure);
        }
    }

    private Entry store(Lookup lookup, Entry built, @Nullable Entry old) {
        if (built.page().isReusable() && built.isFresh(invalidations, clock.millis())) {
            shelf.put(lookup, built);
        } else if (old != null && (!built.page().isReusable() || !(built.page().outcome() instanceof Document))) {
            // The address has stopped being a public page, so the old one may no longer stand in for it.
            shelf.remove(old);
        }
        return built;
    }

    private Page limited(Page page) {
        return page.outcome() instanceof Outcome.Refusal
                ? new Page(page.outcome(), page.terms().until(clock.instant().plus(REFUSAL_LIFE)))
                : page;
    }

    private boolean succeedsPromptly(CompletableFuture<Entry> fill) {
        return fill.handle((_, failure) -> failure == null)
                .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    private static Entry resultOf(CompletableFuture<Entry> fill) {
        try {
            return fill.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private Served serve(Entry entry, Lookup lookup, Source source) {
        if (entry.page().outcome() instanceof Document document && document.ready(lookup.encoding()) == null) {
            document.variant(lookup.encoding());
            shelf.reweigh(entry);
        }
        return new Served(entry.page(), source);
    }

    /** Whether a page that was built for somebody else is also this visitor's. */
    private static boolean suits(Entry built, Lookup lookup, long arrived) {
        return built.page().isReusable()
                && built.answers(lookup)
                && arrived < built.page().terms().validUntil();
    }

    private static void abandon(Entry unwanted) {
        if (unwanted.page().outcome() instanceof Outcome.Stream stream) {
            stream.discard();
        }
    }
}
