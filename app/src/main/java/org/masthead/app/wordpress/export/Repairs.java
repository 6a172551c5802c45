package org.masthead.app.wordpress.export;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Counts what had to be mended while a file was read. */
final class Repairs {
    enum Kind {
        ENCODING("Bytes that the file's encoding does not allow were read as Windows-1252"),
        CONTROL_CHARACTER("Control characters were removed"),
        AMPERSAND("An & that XML does not allow was read as HTML reads it"),
        CDATA_END("A ]]> in the middle of a text was kept as text"),
        SPLIT_CDATA("A text split over several CDATA sections was joined");

        private final String sentence;

        Kind(String sentence) {
            this.sentence = sentence;
        }
    }

    private record Tally(long count, long firstLine) {}

    private final Map<Kind, Tally> tallies = new EnumMap<>(Kind.class);

    void note(Kind kind, long line) {
        tallies.merge(kind, new Tally(1, line), (old, one) -> new Tally(old.count() + 1, old.firstLine()));
    }

    List<String> warnings() {
        return tallies.entrySet().stream()
                .map(entry -> entry.getKey().sentence + " (" + where(entry.getValue()) + ").")
                .toList();
    }

    private static String where(Tally tally) {
        return (tally.count() == 1 ? "" : tally.count() + " times, first on ") + "line " + tally.firstLine();
    }
}
