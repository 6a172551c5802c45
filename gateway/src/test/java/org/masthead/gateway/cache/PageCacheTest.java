package org.masthead.gateway.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vertx.core.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.gateway.cache.Served.Source;
import org.masthead.platform.http.Problem;
import org.masthead.platform.pages.Dependencies;
import org.masthead.platform.testing.TestClock;

class PageCacheTest {
    private static final int TAGS = 12;
    private static final int PATHS = 20;
    private static final List<String> LANGUAGES = List.of("en", "de");

    private final TestClock clock = new TestClock(Instant.EPOCH);

    /** For each tag, how often it has changed; and at which of those counts it was last withdrawn. */
    private final AtomicIntegerArray editions = new AtomicIntegerArray(TAGS);

    private final AtomicIntegerArray announced = new AtomicIntegerArray(TAGS);
    private final AtomicIntegerArray withdrawn = new AtomicIntegerArray(TAGS);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void noVisitorGetsAPageThatWasOutOfDateWhenTheyArrivedOrThatIsAnothers(int seed) {
        // Few tags are remembered and few pages fit, so that forgetting and eviction are part of it.
        var invalidations = new Invalidations(seed % 2 == 0 ? TAGS : TAGS / 2);
        var cache = new PageCache(seed * 40_000L, Duration.ofMinutes(1), invalidations, clock);
        Map<Source, AtomicInteger> sources = new ConcurrentHashMap<>();
        var visitors = new ArrayList<CompletableFuture<Void>>();
        for (int number = 0; number < 8; number++) {
            var random = new Random(seed * 100L + number);
            Runnable visitor = () -> IntStream.range(0, 3000).forEach(_ -> {
                if (random.nextInt(40) == 0) {
                    change(invalidations, random.nextInt(TAGS), random.nextInt(4) == 0);
                }
                visit(cache, random)
                        .ifPresent(source -> sources.computeIfAbsent(source, _ -> new AtomicInteger())
                                .incrementAndGet());
            });
            visitors.add(CompletableFuture.runAsync(visitor, Thread::startVirtualThread));
        }

        visitors.forEach(CompletableFuture::join);

        assertThat(sources).containsOnlyKeys(Source.values());
        assertThat(cache.bytes()).isLessThanOrEqualTo(seed * 40_000L);
    }

    @Test
    void whenTheOriginHangsTheOldPageIsServedAndTheFillStillCounts() {
        var invalidations = new Invalidations();
        var cache = new PageCache(1 << 20, Duration.ofMillis(20), invalidations, clock);
        var lookup = new Lookup(1, "main", "/", null, "", Encoding.IDENTITY, false);
        Terms terms = Terms.CONSTANT.tagged(List.of("tag"));
        cache.fetch(lookup, () -> page("old", terms));
        invalidations.mark(Set.of("tag"), Set.of());
        var slow = new CompletableFuture<Page>();

        Served served = cache.fetch(lookup, slow::join);
        slow.complete(page("new", terms));

        assertThat(served.source()).isEqualTo(Source.STALE);
        assertThat(textOf(served.page())).isEqualTo("old");
        assertThat(textOf(await().until(() -> cache.fresh(lookup, 0), Objects::nonNull)))
                .isEqualTo("new");
    }

    @Test
    void aDoubtedPageIsRebuiltButStillStandsInForOriginsThatFail() {
        var invalidations = new Invalidations();
        var cache = new PageCache(1 << 20, Duration.ofMinutes(1), invalidations, clock);
        var lookup = new Lookup(1, "main", "/", null, "", Encoding.IDENTITY, false);
        cache.fetch(lookup, () -> page("old", Terms.CONSTANT));
        invalidations.doubtEverything();

        Served failing = cache.fetch(lookup, () -> {
            throw new IllegalStateException("down");
        });
        assertThat(failing.source()).isEqualTo(Source.STALE);
        assertThat(textOf(cache.fetch(lookup, () -> page("new", Terms.CONSTANT)).page()))
                .isEqualTo("new");
        assertThat(cache.fresh(lookup, 0)).isNotNull();
    }

    @Test
    void aNotFoundWithoutTagsStillEnds() {
        var cache = new PageCache(1 << 20, Duration.ZERO, new Invalidations(), clock);
        var lookup = new Lookup(1, "main", "/", null, "", Encoding.IDENTITY, false);
        cache.fetch(lookup, () -> new Page(new Outcome.Refusal(404), Terms.CONSTANT));

        assertThat(cache.fresh(lookup, 59_999)).isNotNull();
        assertThat(cache.fresh(lookup, 60_000)).isNull();
    }

    /** As a service does it: commit, then the event, and only then is the change acknowledged. */
    private synchronized void change(Invalidations invalidations, int tag, boolean withdraw) {
        int edition = editions.incrementAndGet(tag);
        Set<String> tags = Set.of("tag" + tag);
        invalidations.mark(withdraw ? Set.of() : tags, withdraw ? tags : Set.of());
        announced.set(tag, edition);
        if (withdraw) {
            withdrawn.set(tag, edition);
        }
        clock.advance(Duration.ofSeconds(1));
    }

    private Optional<Source> visit(PageCache cache, Random random) {
        int path = random.nextInt(PATHS);
        int tag = path % TAGS;
        String number = random.nextBoolean() ? "" : "" + random.nextInt(2);
        String language = LANGUAGES.get(random.nextInt(2));
        String query =
                (number.isEmpty() ? "" : "n=" + number) + (random.nextBoolean() ? "" : "&junk=" + random.nextInt());
        String who = "visitor" + random.nextInt();
        var lookup = new Lookup(
                1,
                "main",
                "/" + path,
                query.isEmpty() ? null : query,
                language,
                List.of(Encoding.values()).get(random.nextInt(3)),
                false);
        boolean originFails = random.nextInt(5) == 0;
        int leastCurrent = announced.get(tag);
        int leastShowable = withdrawn.get(tag);
        long arrived = clock.millis();

        Served served;
        try {
            served = cache.fetch(lookup, () -> {
                Page page = origin(tag, editions.get(tag), number, language, who);
                // Lets other visitors and events in while the page is on its way.
                LockSupport.parkNanos(1000);
                if (originFails) {
                    throw Problem.unavailable("Down.");
                }
                return page;
            });
        } catch (Problem down) {
            return Optional.empty();
        }

        String text = textOf(served.page());
        int edition = Integer.parseInt(text.split(" ")[0]);
        boolean stale = served.source() == Source.STALE;
        assertThat(text).isEqualTo(textOf(origin(tag, edition, number, language, who)));
        assertThat(edition).isGreaterThanOrEqualTo(stale ? leastShowable : leastCurrent);
        assertThat(
                        stale
                                ? served.page().terms().expires()
                                : served.page().terms().validUntil())
                .isGreaterThan(arrived);
        return Optional.of(served.source());
    }

    /** What a page depends on changes from one edition to the next. */
    private Page origin(int tag, int edition, String number, String language, String who) {
        boolean paged = (tag + edition) % 2 == 0;
        boolean translated = (tag + edition) % 3 == 0;
        boolean personal = (tag + edition) % 7 == 0;
        Instant now = clock.instant();
        var dependencies = new Dependencies(
                Set.of("tag" + tag),
                now.plusSeconds(5),
                now.plusSeconds(8),
                paged ? Set.of("n") : Set.of(),
                translated ? LANGUAGES : List.of(),
                personal,
                false);
        String text = String.join(
                " ", "" + edition, "tag" + tag, paged ? number : "", translated ? language : "", personal ? who : "");
        return page(text, Terms.of(dependencies));
    }

    private static Page page(String text, Terms terms) {
        return new Page(
                new Document(HttpHeaders.headers().set("Content-Type", "text/html"), text.getBytes(UTF_8)), terms);
    }

    private static String textOf(Page page) {
        return ((Document) page.outcome()).variant(Encoding.IDENTITY).body().toString();
    }
}
