package org.masthead.search.indexing;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.masthead.platform.search.DocumentSource;
import org.masthead.search.text.Stemmer;

/**
 * How far an index has come. It is the index's own note, so the two cannot disagree after a crash.
 *
 * @param positions by source
 * @param stemmers those that any of its documents was analysed with
 * @param complete it has caught up with every source once
 * @param done how many objects it has taken
 * @param waiting how many more there were at the last write
 */
public record Progress(Map<String, Long> positions, Set<String> stemmers, boolean complete, long done, long waiting) {
    static final Progress NONE = new Progress(Map.of(), Set.of(), false, 0, 0);

    public long position(String source) {
        return positions.getOrDefault(source, 0L);
    }

    Progress after(String source, DocumentSource.Changes changes) {
        var further = new HashMap<>(positions);
        further.put(source, changes.position());
        var more = new TreeSet<>(stemmers);
        changes.subjects()
                .forEach(subject -> subject.documents()
                        .forEach(document ->
                                more.add(Stemmer.of(document.language()).key())));
        return new Progress(further, more, complete, done + changes.subjects().size(), changes.remaining());
    }

    Progress completed() {
        return new Progress(positions, stemmers, true, done, 0);
    }
}
