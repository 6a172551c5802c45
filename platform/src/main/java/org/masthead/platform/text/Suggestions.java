package org.masthead.platform.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the name that somebody probably meant to type. */
public final class Suggestions {
    private static final int MOST_EDITS = 3;

    private Suggestions() {}

    /** The known name nearest to {@code typed}, if it is near enough to be a slip. Case is ignored. */
    public static Optional<String> closest(String typed, Collection<String> known) {
        var distance = new LevenshteinDistance(Math.clamp(typed.length() / 2, 1, MOST_EDITS));
        String wanted = typed.toLowerCase(Locale.ROOT);
        record Candidate(String name, int edits) {}
        return known.stream()
                .map(name -> new Candidate(name, distance.apply(wanted, name.toLowerCase(Locale.ROOT))))
                .filter(candidate -> candidate.edits() >= 0)
                .min(Comparator.comparingInt(Candidate::edits).thenComparing(Candidate::name))
                .map(Candidate::name);
    }

    /** A question to append to a message, with its leading space, or nothing. */
    public static String didYouMean(String typed, Collection<String> known) {
        return closest(typed, known)
                .map(name -> " Did you mean \"" + name + "\"?")
                .orElse("");
    }
}
