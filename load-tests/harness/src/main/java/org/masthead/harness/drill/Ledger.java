package org.masthead.harness.drill;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masthead.harness.Door;
import org.masthead.harness.Editor;

/**
 * An editor who keeps publishing, changing and withdrawing pages and starting threads, and remembers what the site has acknowledged. A
 * write that failed may have happened or not, so nothing is expected of it.
 */
final class Ledger {
    static final String FORUM = "talk";

    private static final String NEWS = "news";
    private static final Pattern EDITION = Pattern.compile("Edition(\\d+)x");
    private static final int LIVE_AT_ONCE = 4;

    private enum State {
        DRAFT,
        LIVE,
        WITHDRAWN,
        UNCERTAIN
    }

    /** Its name is also its title, and the only search term that finds it. */
    record Item(String id, String name) {}

    private final Balancer balancer;
    private final Editor editor;
    private final String newsId;
    private final Map<Item, State> states = new ConcurrentHashMap<>();
    private final Deque<Item> live = new ConcurrentLinkedDeque<>();
    private final Deque<Item> changed = new ConcurrentLinkedDeque<>();
    private final List<String> threads = new ArrayList<>();
    private final AtomicInteger acknowledged = new AtomicInteger();
    private final AtomicInteger refused = new AtomicInteger();
    private volatile int edition;
    private int steps;

    Ledger(Balancer balancer, Editor editor) {
        this.balancer = balancer;
        this.editor = editor;
        this.newsId = editor.publishNew(NEWS, "Edition0x");
    }

    /** Call it from one thread. */
    void step() {
        steps++;
        if (took(editor.retitle(newsId, NEWS, "Edition" + steps + "x")) && took(editor.publish(newsId))) {
            edition = steps;
        }
        String name = "item" + steps + "x";
        Door.Reply created = editor.create(name, name);
        if (took(created)) {
            var item = new Item(created.json().get("id").asText(), name);
            states.put(item, State.DRAFT);
            if (change(item, "publish", State.LIVE)) {
                live.add(item);
            }
        }
        Door.Reply posted =
                editor.post("/forums/" + FORUM + "/threads", Map.of("subject", "Thread" + steps, "body", "Hello"));
        if (took(posted)) {
            threads.add(posted.json().get("id").asText());
        }
        if (live.size() > LIVE_AT_ONCE) {
            change(live.remove(), "unpublish", State.WITHDRAWN);
        }
    }

    private boolean change(Item item, String action, State next) {
        // Each gateway now holds what the change must end: the page, or its absence.
        balancer.gateways().forEach(gateway -> gateway.get("/" + item.name() + "/"));
        balancer.gateways().forEach(gateway -> gateway.get("/" + NEWS + "/"));
        states.put(item, State.UNCERTAIN);
        boolean done = took(editor.post("/items/" + item.id() + "/" + action, Map.of()));
        if (done) {
            states.put(item, next);
            changed.add(item);
        }
        return done;
    }

    private boolean took(Door.Reply reply) {
        (reply.isOk() ? acknowledged : refused).incrementAndGet();
        return reply.isOk();
    }

    int acknowledged() {
        return acknowledged.get();
    }

    int refused() {
        return refused.get();
    }

    int edition() {
        return edition;
    }

    /** The items that changed last. */
    List<Item> latest() {
        return changed.reversed().stream().limit(LIVE_AT_ONCE).toList();
    }

    /** Whether every gateway shows that edition of the news, or a later one. */
    boolean shows(int least) {
        return balancer.gateways().stream().allMatch(gateway -> {
            Matcher shown = EDITION.matcher(gateway.get("/" + NEWS + "/").body());
            return shown.find() && Integer.parseInt(shown.group(1)) >= least;
        });
    }

    /** Whether every gateway, and a search, agree with what was acknowledged of an item. */
    boolean agrees(Item item) {
        State state = states.get(item);
        if (state != State.LIVE && state != State.WITHDRAWN) {
            return true;
        }
        int status = state == State.LIVE ? 200 : 404;
        return balancer.gateways().stream()
                        .allMatch(
                                gateway -> gateway.get("/" + item.name() + "/").status() == status)
                && balancer.get("/api/v1/search?terms=" + item.name())
                        .body()
                        .startsWith("{\"total\":" + (state == State.LIVE ? 1 : 0) + ",");
    }

    /** What was acknowledged and is not so. Call it when the writing has ended. */
    List<String> lost() {
        var lost = new ArrayList<String>();
        states.forEach((item, state) -> {
            if (!editor.get("/items/" + item.id()).body().contains(item.name()) || !agrees(item)) {
                lost.add(item.name() + " should be " + state);
            }
        });
        threads.stream()
                .filter(message ->
                        !editor.get("/forums/" + FORUM + "/messages/" + message).isOk())
                .forEach(lost::add);
        if (!shows(edition)) {
            lost.add("The news is older than edition " + edition);
        }
        return lost;
    }
}
