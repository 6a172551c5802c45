package org.masthead.gateway.cache;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.masthead.platform.events.Message;
import org.masthead.platform.events.Sequences;

/**
 * When each tag last changed, on a counter that ticks once for each event. Whatever is cached notes the tick at which
 * its building <em>began</em>, and is good for as long as none of its tags has a later one. So an event costs the same
 * however many pages it ends, and one that arrives in the middle of a fill needs no special care.
 */
public final class Invalidations {
    private static final int MOST_TAGS = 100_000;

    enum Standing {
        CURRENT,
        /** Out of date, but better than nothing. */
        CHANGED,
        /** Must not be shown again. */
        WITHDRAWN
    }

    private record Mark(long changed, long withdrawn) {}

    private final Map<String, Mark> marks = new ConcurrentHashMap<>();
    private final Sequences sequences = new Sequences();
    private final int mostTags;
    private volatile long now;

    /** What happened up to this tick is unknown, so anything older counts as withdrawn. */
    private volatile long horizon;

    /** Anything older may have changed unannounced. */
    private volatile long doubted;

    public Invalidations() {
        this(MOST_TAGS);
    }

    Invalidations(int mostTags) {
        this.mostTags = mostTags;
    }

    public long now() {
        return now;
    }

    /** Applies a message from the bus. After a gap nothing cached can be trusted. */
    public synchronized void see(Message message) {
        Sequences.Verdict verdict = sequences.see(message);
        if (verdict == Sequences.Verdict.GAP) {
            withdrawEverything();
        } else if (verdict == Sequences.Verdict.NEXT && message instanceof Message.Event event) {
            mark(event.change().changed(), event.change().withdrawn());
        }
    }

    /** Makes all that is cached out of date, but leaves it to stand in for origins that are down. */
    public synchronized void doubtEverything() {
        long tick = now + 1;
        doubted = tick;
        now = tick;
    }

    /** Whether none of the tags has changed since that tick. */
    public boolean unchanged(Collection<String> tags, long since) {
        return standing(tags, since) == Standing.CURRENT;
    }

    synchronized void mark(Set<String> changed, Set<String> withdrawn) {
        if (changed.isEmpty() && withdrawn.isEmpty()) {
            return;
        }
        long tick = now + 1;
        changed.forEach(tag -> marks.merge(tag, new Mark(tick, 0), (old, _) -> new Mark(tick, old.withdrawn())));
        withdrawn.forEach(tag -> marks.put(tag, new Mark(tick, tick)));
        now = tick;
        if (marks.size() > mostTags) {
            forgetOlderHalf();
        }
    }

    Standing standing(Collection<String> tags, long since) {
        if (since == now) {
            return Standing.CURRENT;
        }
        Standing standing = since < doubted ? Standing.CHANGED : Standing.CURRENT;
        for (String tag : tags) {
            Mark mark = marks.get(tag);
            if (mark != null && mark.withdrawn() > since) {
                return Standing.WITHDRAWN;
            }
            if (mark != null && mark.changed() > since) {
                standing = Standing.CHANGED;
            }
        }
        // Read last: the horizon moves before marks are removed, so a removal cannot go unnoticed.
        return since < horizon ? Standing.WITHDRAWN : standing;
    }

    private void withdrawEverything() {
        long tick = now + 1;
        horizon = tick;
        now = tick;
        marks.clear();
    }

    private void forgetOlderHalf() {
        long[] ticks = marks.values().stream().mapToLong(Mark::changed).sorted().toArray();
        long middle = ticks[ticks.length / 2];
        horizon = middle;
        marks.values().removeIf(mark -> mark.changed() <= middle);
    }
}
