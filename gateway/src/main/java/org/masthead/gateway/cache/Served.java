package org.masthead.gateway.cache;

/** A page, and how the cache came by it. */
public record Served(Page page, Source source) {
    /** The values of the {@code X-Cache} header. */
    public enum Source {
        HIT,
        /** Built for this request, or for another that it waited with. */
        MISS,
        /** Out of date, standing in for origins that are down. */
        STALE,
        /** Built for this request alone, and not kept. */
        PASS
    }
}
