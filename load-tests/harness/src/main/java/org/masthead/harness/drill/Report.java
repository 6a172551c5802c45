package org.masthead.harness.drill;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a drill found. */
record Report(List<Episode> episodes, List<String> lostWrites, int transitions, List<String> wrongTransitions) {
    static final Duration MOST_TO_AGREE = Duration.ofSeconds(5);
    static final String HEADING = """
            | Fault | Pages read | Failed | Excused | Slowest | Writes acknowledged | Refused | All correct after |
            |---|---|---|---|---|---|---|---|""";

    /** @param agreed how long after the recovery every gateway and the index were seen to be right */
    record Episode(String fault, Readers.Tally read, int acknowledged, int refused, Duration agreed) {
        String row() {
            return String.format(
                    Locale.ROOT,
                    "| %s | %d | %d | %d | %.1f s | %d | %d | %.1f s |",
                    fault,
                    read.pages(),
                    read.failures().size(),
                    read.excused(),
                    read.slowest().toMillis() / 1000.0,
                    acknowledged,
                    refused,
                    agreed.toMillis() / 1000.0);
        }
    }

    String summary() {
        return "%d writes acknowledged, %d lost; %d scheduled transitions, %d missed or repeated."
                .formatted(
                        episodes.stream().mapToInt(Episode::acknowledged).sum(),
                        lostWrites.size(),
                        transitions,
                        wrongTransitions.size());
    }

    /** The promises that were broken, apart from the one about time. */
    List<String> errors() {
        Stream<String> pages = episodes.stream()
                .flatMap(episode -> episode.read().failures().stream().map(page -> episode.fault() + ": " + page));
        return Stream.of(pages, lostWrites.stream(), wrongTransitions.stream())
                .flatMap(faults -> faults)
                .toList();
    }

    List<String> delays() {
        return episodes.stream()
                .filter(episode -> episode.agreed().compareTo(MOST_TO_AGREE) > 0)
                .map(episode -> episode.fault() + ": not correct within " + MOST_TO_AGREE.toSeconds() + " s")
                .toList();
    }
}
