package org.masthead.platform.service;

import java.time.Instant;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How one process is, for the status page. Each of its roles gives this to an administrator at {@link #ROUTE}, with a
 * reading of every meter that the parameter {@code meters} names, between commas.
 *
 * @param problems why it is not ready
 */
public record Vitals(String version, Instant started, List<String> problems, List<Reading> readings) {
    public static final String ROUTE = "/vitals";

    /**
     * @param labels the values of the meter's tags
     * @param value for a timer, the most seconds that it measured in the last few minutes
     */
    public record Reading(String meter, List<String> labels, double value) {}

    /** The readings of a meter that have all these labels. */
    public DoubleStream read(String meter, String... labels) {
        return readings.stream()
                .filter(reading ->
                        reading.meter().equals(meter) && reading.labels().containsAll(List.of(labels)))
                .mapToDouble(Reading::value);
    }
}
