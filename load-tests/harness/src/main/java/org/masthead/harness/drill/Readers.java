package org.masthead.harness.drill;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.masthead.harness.Door;
import org.masthead.harness.Waiting;

/** Visitors, who keep asking for pages and note each that fails. */
final class Readers {
    /** What a page needs besides a gateway. */
    enum Needs {
        NOTHING,
        ORIGINS,
        SEARCH
    }

    record Page(String target, String text, Needs needs) {}

    /** @param failures those that the fault does not excuse */
    record Tally(int pages, int excused, List<String> failures, Duration slowest) {}

    private final Balancer balancer;
    private final List<String> failures = new ArrayList<>();
    private List<Needs> excuses = List.of();
    private int pages;
    private int excused;
    private Duration slowest = Duration.ZERO;

    Readers(Balancer balancer) {
        this.balancer = balancer;
    }

    void read(Page page) {
        long began = System.nanoTime();
        Door.Reply reply = balancer.get(page.target());
        note(page, reply, Waiting.since(began));
    }

    private synchronized void note(Page page, Door.Reply reply, Duration took) {
        pages++;
        slowest = took.compareTo(slowest) > 0 ? took : slowest;
        if (reply.status() == 200 && reply.body().contains(page.text())) {
            return;
        }
        // Even an excused failure must be an honest one.
        boolean honest = reply.status() == 503 || reply.body().contains("Search is unavailable");
        if (honest && excuses.contains(page.needs())) {
            excused++;
        } else {
            failures.add(page.target() + " gave " + reply.status() + " as request " + reply.header("X-Request-Id"));
        }
    }

    /** Says which pages may fail until the next {@link #turn}. */
    synchronized void excuse(List<Needs> these) {
        excuses = these;
    }

    /** Gives what has happened since the last call. */
    synchronized Tally turn() {
        var tally = new Tally(pages, excused, List.copyOf(failures), slowest);
        failures.clear();
        pages = 0;
        excused = 0;
        slowest = Duration.ZERO;
        excuses = List.of();
        return tally;
    }
}
