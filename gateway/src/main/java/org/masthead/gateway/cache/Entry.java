package org.masthead.gateway.cache;

import org.masthead.gateway.cache.Invalidations.Standing;

/** A built page, with what it takes to tell whether it is still good. */
final class Entry {
    private static final int OWN_BYTES = 400;
    private static final int STRING_BYTES = 48;

    private final Lookup.Key key;
    private final Page page;

    /** No event up to this tick concerns the page. It moves on, so that tags are compared once for each event. */
    private volatile long checked;

    /** @param began the tick at which the building began */
    Entry(Lookup lookup, Page page, long began) {
        this.key = lookup.key(page.terms().variation().reduce(lookup));
        this.page = page;
        this.checked = began;
    }

    Lookup.Key key() {
        return key;
    }

    Page page() {
        return page;
    }

    /** Whether this is the page for another request to the same address. */
    boolean answers(Lookup lookup) {
        Variation variation = page.terms().variation();
        return !(variation.anonymous() && lookup.credentials())
                && variation.reduce(lookup).equals(key.variant());
    }

    boolean isFresh(Invalidations invalidations, long millis) {
        if (millis >= page.terms().validUntil()) {
            return false;
        }
        long now = invalidations.now();
        if (checked != now) {
            if (!invalidations.unchanged(page.terms().tags(), checked)) {
                return false;
            }
            checked = now;
        }
        return true;
    }

    /** Whether it may be shown while its origins are down. An old "not found" is no use to anybody. */
    boolean canStandIn(Invalidations invalidations, long millis) {
        return millis < page.terms().expires()
                && !(page.outcome() instanceof Outcome.Refusal)
                && invalidations.standing(page.terms().tags(), checked) != Standing.WITHDRAWN;
    }

    /** An estimate of the memory held, on the high side. */
    int weight() {
        long tagText = page.terms().tags().stream().mapToLong(String::length).sum();
        long bytes = OWN_BYTES
                + key.path().length()
                + key.variant().length()
                + tagText
                + (long) STRING_BYTES * page.terms().tags().size();
        bytes += switch (page.outcome()) {
            case Document document -> document.weight(2 * tagText);
            case Outcome.Redirect redirect -> redirect.location().length();
            case Outcome.Refusal _, Outcome.Stream _ -> 0;
        };
        return Math.clamp(bytes, 0, Integer.MAX_VALUE);
    }
}
