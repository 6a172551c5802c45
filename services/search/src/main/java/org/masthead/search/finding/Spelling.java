package org.masthead.search.finding;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.masthead.search.engine.Condition;
import org.masthead.search.engine.Field;
import org.masthead.search.engine.Index;
import org.masthead.search.indexing.Stored;
import org.masthead.search.text.Token;
import org.masthead.search.text.TypedQuery;

/** "Did you mean". Words are taken from documents that the user may read, never from the index's dictionary. Blocks. */
record Spelling(Sight sight, Function<TypedQuery, Condition> matching) {
    private static final int MOST_WORDS = 6;
    private static final int SAMPLES = 5;

    private record Candidate(String word, int distance) {}

    /** For a query that found nothing. Only one that finds something is offered. */
    Optional<String> correct(TypedQuery query) {
        String text = query.text();
        List<Token> tokens = Token.in(text);
        var corrected = new StringBuilder(text);
        for (Token token : tokens.size() > MOST_WORDS ? List.<Token>of() : tokens.reversed()) {
            if (token.folded().length() >= 3
                    && !text.startsWith(":", token.end())
                    && (token.end() - token.start() == text.length() || !finds(token.folded()))) {
                nearest(token.folded()).ifPresent(word -> corrected.replace(token.start(), token.end(), word));
            }
        }
        return Optional.of(corrected.toString()).filter(other -> !other.equals(text) && finds(other));
    }

    private boolean finds(String typed) {
        return sight.search(Index.Ask.top(matching.apply(TypedQuery.parse(typed)), 0))
                        .total()
                > 0;
    }

    private Optional<String> nearest(String word) {
        int edits = word.length() < 6 ? 1 : 2;
        var distance = new DamerauLevenshteinDistance(edits);
        var candidates = new LinkedHashMap<Candidate, Integer>();
        for (Stored document : sight.top(new Condition.Similar(Field.WORDS, word, edits), SAMPLES)) {
            String text = document.title() + "\n" + document.text();
            for (Token token : Token.in(text)) {
                int apart = token.folded().charAt(0) == word.charAt(0) ? distance.apply(word, token.folded()) : -1;
                if (apart > 0) {
                    candidates.merge(
                            new Candidate(
                                    text.substring(token.start(), token.end()).toLowerCase(Locale.ROOT), apart),
                            1,
                            Integer::sum);
                }
            }
        }
        return candidates.keySet().stream()
                .min(Comparator.comparingInt(Candidate::distance)
                        .thenComparing(candidates::get, Comparator.reverseOrder()))
                .map(Candidate::word);
    }
}
