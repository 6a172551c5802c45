package org.masthead.harness.speed;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.masthead.harness.Door;
import org.masthead.harness.Editor;
import org.masthead.harness.Waiting;

/** The first, middle and last page of a thread of 10,000 messages, each built afresh. */
record LongThread(Site site) {
    private static final int MESSAGES = 10_000;
    private static final int BATCH = 5000;
    private static final int PAGES = MESSAGES / 25;
    private static final int ROUNDS = 300;

    static void measure(Bench bench) throws IOException {
        try (Site site = Site.start(bench, "forum", Map.of(), "--set", "cache.max-size=0B")) {
            var scenario = new LongThread(site);
            String thread = scenario.fill();
            long began = System.nanoTime();
            while (Waiting.since(began).compareTo(bench.warmUp()) < 0) {
                scenario.read(thread, 10);
            }
            List<Samples> times = scenario.read(thread, ROUNDS);
            bench.report(Result.atMost(
                            2,
                            "x",
                            "Last page of a long thread, against the first",
                            times.getLast().median() / times.getFirst().median())
                    .with(
                            "medians: first %.1f ms, middle %.1f ms, last %.1f ms",
                            times.getFirst().median(),
                            times.get(1).median(),
                            times.getLast().median()));
        }
    }

    /** Half of the messages answer the first, and the rest any earlier one. Gives the thread's address. */
    private String fill() {
        Editor editor = site.editor();
        if (!editor.get("/forums/long").isOk()) {
            editor.post("/forums", Map.of("key", "long", "title", "Long")).ok();
            editor.mount("forum", "long");
        }
        var prose = new Prose(1);
        var random = new Random(1);
        for (int from = 0; from < MESSAGES; from += BATCH) {
            List<Map<String, String>> messages = IntStream.range(from, from + BATCH)
                    .mapToObj(n -> Map.of(
                            "source", "m" + n,
                            "parent", "m" + (random.nextBoolean() ? 0 : random.nextInt(Math.max(n, 1))),
                            "author", "Reader " + n % 100,
                            "sent", Instant.EPOCH.plusSeconds(n).toString(),
                            "body", prose.words(60)))
                    .toList();
            editor.post(
                            "/forums/long/imports",
                            Map.of("threads", List.of(Map.of("source", "t", "subject", "Long", "messages", messages))))
                    .ok();
        }
        return editor.get("/forums/long/threads").json().at("/items/0/url").asText();
    }

    /** The three pages take turns, so that whatever else the machine does falls on each alike. */
    private List<Samples> read(String thread, int rounds) {
        List<Integer> pages = List.of(1, PAGES / 2, PAGES);
        List<Samples> times = pages.stream().map(_ -> new Samples()).toList();
        for (int i = 0; i < rounds * pages.size(); i++) {
            String target = thread + "?page=" + pages.get(i % pages.size());
            times.get(i % pages.size()).time(() -> {
                Door.Reply page = site.door().get(target).ok();
                if (page.header("X-Cache").equals("HIT") || page.body().split("id=\"message-", -1).length != 26) {
                    throw new IllegalStateException(target + " was stored, or has not 25 messages");
                }
            });
        }
        return times;
    }
}
