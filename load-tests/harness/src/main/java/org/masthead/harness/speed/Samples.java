package org.masthead.harness.speed;

import java.util.ArrayList;
import java.util.List;

/** Measurements, for one thread. */
final class Samples {
    private final List<Double> values = new ArrayList<>();

    void add(double value) {
        values.add(value);
    }

    /** Adds the milliseconds that the work takes. */
    void time(Runnable work) {
        long began = System.nanoTime();
        work.run();
        add((System.nanoTime() - began) / 1e6);
    }

    int count() {
        return values.size();
    }

    double median() {
        return percentile(50);
    }

    double percentile(int percent) {
        return values.stream().sorted().toList().get(Math.ceilDiv(values.size() * percent, 100) - 1);
    }
}
