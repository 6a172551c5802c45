package org.masthead.renderer.sandbox;

import java.time.Duration;

/**
 * What one page may cost.
 *
 * @param cpu processor time, so that a busy machine does not make a good theme look like a runaway
 * @param allocatedBytes all memory allocated, whether or not it is freed again
 */
public record Limits(Duration cpu, long allocatedBytes, long outputBytes) {
    public static final Limits DEFAULT = new Limits(Duration.ofSeconds(3), 256L << 20, 16L << 20);
}
