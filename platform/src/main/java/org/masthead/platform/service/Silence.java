package org.masthead.platform.service;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;

/** A gauge of the seconds since a background job last did what it should. It goes on rising while the job hangs. */
public final class Silence {
    private volatile long since = System.nanoTime();

    public Silence(MeterRegistry meters, String name) {
        Gauge.builder(name, () -> (System.nanoTime() - since) / 1e9)
                .baseUnit("seconds")
                .register(meters);
    }

    public void end() {
        since = System.nanoTime();
    }
}
