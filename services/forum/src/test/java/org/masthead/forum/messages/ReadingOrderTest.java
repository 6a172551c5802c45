package org.masthead.forum.messages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.forum.ForumService;
import org.masthead.forum.core.Ids;
import org.masthead.platform.config.Settings;
import org.masthead.platform.forum.CommentedItem;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.RoleApi;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.service.Node;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Service;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMap;
import org.masthead.platform.sites.SiteMaps;
import org.masthead.platform.testing.TestDatabase;
import org.masthead.platform.testing.TestService;

/** The sort key, through the role's own routes and a real database, against a walk of the tree. */
class ReadingOrderTest {
    private static final Caller CALLER = Caller.service("test");

    private static Settings settings;
    private static Node node;
    private static RoleApi api;

    private record Placed(long id, long parent, int depth) {
        static Placed of(JsonNode message) {
            return new Placed(
                    number(message.get("id")),
                    message.has("parent") ? number(message.get("parent")) : 0,
                    message.get("depth").asInt());
        }
    }

    @BeforeAll
    static void start() {
        var site = new Site("main", "Main", List.of(), null, "default", List.of("en"), ZoneOffset.UTC, List.of());
        settings = TestDatabase.settings();
        List<Function<Platform, Service>> roles = List.of(
                ForumService::new,
                _ -> new TestService(
                        "gateway",
                        routes -> routes.get(SiteMaps.ROUTE, _ -> Reply.json(new SiteMap(1, "", List.of(site))))),
                _ -> new TestService(
                        "content",
                        routes -> routes.get(
                                CommentedItem.ROUTE,
                                call -> Reply.json(new CommentedItem(
                                        ObjectId.parse(call.requiredQuery("item")), "Item", "/", true)))));
        node = Node.start(settings, Clock.systemUTC(), roles);
        api = new RoleApi(node.platform().client(), CALLER, "forum");
        api.post("/forums", Map.of("key", "deep", "title", "Deep"));
    }

    @AfterAll
    static void stop() {
        node.close();
        TestDatabase.release(settings);
    }

    @Test
    void eachMessageIsFollowedByItsRepliesOldestFirst() {
        var ids = new ArrayList<Long>();
        for (int parent : new int[] {-1, -1, 0, 0, 2, 2, 3}) {
            ids.add(parent < 0 ? comment(1) : reply("comments", ids.get(parent)));
        }

        assertThat(read("comments", ids.getFirst()).stream().map(message -> ids.indexOf(message.id())))
                .containsExactly(0, 2, 4, 5, 3, 6, 1);
    }

    @ParameterizedTest
    @ValueSource(longs = {2, 3})
    void repliesFromManyAtOnceFormTheTreeThatTheyMeant(long seed) {
        var posted = new CopyOnWriteArrayList<Long>();
        var parents = new ConcurrentHashMap<Long, Long>();
        var seeds = new Random(seed);
        List<CompletableFuture<Void>> writers = Stream.generate(() -> new Random(seeds.nextLong()))
                .limit(6)
                .map(random -> CompletableFuture.runAsync(
                        () -> {
                            for (int i = 0; i < 20; i++) {
                                // The first comments race to create the thread. Then most answer the newest, as people
                                // do.
                                int known = posted.size();
                                long parent = i == 0 || random.nextInt(10) == 0
                                        ? 0
                                        : posted.get(random.nextBoolean() ? known - 1 : random.nextInt(known));
                                long id = parent == 0 ? comment(seed) : reply("comments", parent);
                                parents.put(id, parent);
                                posted.add(id);
                            }
                        },
                        Thread::startVirtualThread))
                .toList();
        writers.forEach(CompletableFuture::join);

        assertThat(read("comments", posted.getFirst())).hasSize(120).isEqualTo(walk(parents));
    }

    @Test
    void aThreadThousandsDeepTakesRepliesAnywhereEvenWhenAGapRunsOut() {
        int depth = 3000;
        List<Map<String, Object>> chain = IntStream.range(0, depth)
                .mapToObj(n -> Map.<String, Object>of(
                        "source",
                        "m" + n,
                        "parent",
                        "m" + (n - 1),
                        "author",
                        "A",
                        "sent",
                        Instant.EPOCH,
                        "body",
                        "Text"))
                .toList();
        api.post(
                "/forums/deep/imports",
                Map.of("threads", List.of(Map.of("source", "t", "subject", "Deep", "messages", chain))));
        long root =
                number(api.read("/forums/deep/threads", JsonNode.class).value().at("/items/0/root"));
        List<Placed> imported = read("deep", root);
        var parents = new HashMap<Long, Long>();
        imported.forEach(message -> parents.put(message.id(), message.parent()));

        // Each of these goes between the chain's end and the reply before it, which divides that gap by 16.
        for (int level = 0; level < 12; level++) {
            parents.put(
                    reply("deep", imported.get(level * 200).id()),
                    imported.get(level * 200).id());
        }
        var random = new Random(4);
        for (long parent : LongStream.concat(
                        LongStream.of(imported.getLast().id()),
                        random.ints(10, 0, depth).mapToLong(n -> imported.get(n).id()))
                .toArray()) {
            parents.put(reply("deep", parent), parent);
        }

        List<Placed> read = read("deep", root);
        assertThat(read).isEqualTo(walk(parents));
        assertThat(read.get(depth).depth()).isEqualTo(depth);
    }

    /** Ids are drawn under the thread's lock, so among siblings they tell the older. */
    private static List<Placed> walk(Map<Long, Long> parents) {
        Map<Long, List<Long>> replies = parents.keySet().stream().sorted().collect(Collectors.groupingBy(parents::get));
        var order = new ArrayList<Placed>();
        var pending = new ArrayDeque<>(List.of(new Placed(0, 0, -1)));
        while (!pending.isEmpty()) {
            Placed next = pending.pop();
            order.add(next);
            replies.getOrDefault(next.id(), List.of())
                    .reversed()
                    .forEach(id -> pending.push(new Placed(id, next.id(), next.depth() + 1)));
        }
        return order.subList(1, order.size());
    }

    private static long comment(long item) {
        return post("/forums/comments/threads?about=content.item:" + item);
    }

    private static long reply(String forum, long parent) {
        return post("/forums/" + forum + "/messages/forum.message:" + parent + "/replies");
    }

    private static long post(String path) {
        return number(
                api.post(path, Map.of("body", "Text")).json(JsonNode.class).get("id"));
    }

    /** The whole thread of a message. */
    private static List<Placed> read(String forum, long message) {
        String thread = api.read("/forums/" + forum + "/messages/forum.message:" + message, JsonNode.class)
                .value()
                .get("thread")
                .asText();
        return api.list("/forums/" + forum + "/threads/" + thread + "/messages", JsonNode.class).stream()
                .map(Placed::of)
                .toList();
    }

    private static long number(JsonNode id) {
        return ObjectId.parse(id.asText()).number(Ids.MESSAGE);
    }
}
