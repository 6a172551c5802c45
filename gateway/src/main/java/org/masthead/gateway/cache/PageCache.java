package org.masthead.gateway.cache;

import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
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

    /** @param lookup of the visitor who began it */
    private record Fill(FillKey key, Lookup lookup, CompletableFuture<Entry> result) {}

    private final Map<FillKey, Fill> fills = new ConcurrentHashMap<>();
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
            var own = new Fill(fillKey, lookup, new CompletableFuture<>());
            Fill joined = waits < MOST_WAITS ? fills.putIfAbsent(fillKey, own) : null;
            if (joined == null && old == null) {
                run(own, builder);
            } else if (joined == null) {
                // With an older page in hand, this visitor must be free to stop waiting.
                Thread.startVirtualThread(() -> run(own, builder));
            }
            CompletableFuture<Entry> result = (joined == null ? own : joined).result();
            if (old != null && !succeedsPromptly(result) && old.canStandIn(invalidations, clock.millis())) {
                var _ = own.result().thenAccept(PageCache::abandon);
                return serve(old, lookup, Source.STALE);
            }
            Entry built = resultOf(result);
            if (joined == null || suits(built, lookup, arrived)) {
                return serve(built, lookup, built.page().isReusable() ? Source.MISS : Source.PASS);
            }
            if (built.page().isReusable()) {
                key = lookup.key(built.page().terms().variation().reduce(lookup));
            } else if (!Objects.equals(joined.lookup().query(), lookup.query())) {
                // Perhaps only the other visitor's query made it so; those with this one can still share.
                key = lookup.key("?" + lookup.query());
            } else {
                waits = MOST_WAITS;
            }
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

    private void run(Fill fill, Supplier<Page> builder) {
        Lookup lookup = fill.lookup();
        try {
            // Another fill may have ended between this visitor's look at the shelf and the start of this one.
            Entry old = shelf.find(lookup);
            Entry built = old != null && old.isFresh(invalidations, clock.millis())
                    ? old
                    : store(
                            lookup,
                            new Entry(lookup, limited(builder.get()), fill.key().tick()),
                            old);
            fills.remove(fill.key(), fill);
            fill.result().complete(built);
        } catch (Throwable failure) {
            fills.remove(fill.key(), fill);
            fill.result().completeExceptionally(failure);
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
