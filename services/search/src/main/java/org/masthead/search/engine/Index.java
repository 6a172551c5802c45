package org.masthead.search.engine;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A set of documents, with a note of how far it has come. One thread writes at a time. */
public interface Index {
    /** The furthest that results can be paged. */
    int WINDOW = 1000;

    /** The most values of one facet that are counted: the commonest. */
    int FACET_VALUES = 30;

    /** @param stored what a hit gives back */
    record Entry(Map<Field, List<String>> values, Map<Field, Long> times, String stored) {}

    /**
     * @param facets the fields whose values are counted
     * @param periods each is counted among the matches
     */
    record Ask(Condition condition, int offset, int limit, Set<Field> facets, List<Condition.Between> periods) {
        public static Ask top(Condition condition, int limit) {
            return new Ask(condition, 0, limit, Set.of(), List.of());
        }
    }

    record Hit(String stored, double score) {}

    /** @param hits the best first, and of equals the latest */
    record Found(long total, List<Hit> hits, Map<Field, Map<String, Long>> facets, List<Long> periods) {}

    /** The note of the last write that has survived; empty for a new index. */
    Optional<String> note() throws IOException;

    /** Replaces all entries of each subject. Searches see them on return, and the note never survives without them. */
    void write(Map<String, List<Entry>> bySubject, String note) throws IOException;

    Found search(Ask ask) throws IOException;
}
