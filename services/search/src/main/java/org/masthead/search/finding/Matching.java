package org.masthead.search.finding;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.masthead.search.curation.Rules;
import org.masthead.search.engine.Condition;
import org.masthead.search.engine.Field;
import org.masthead.search.text.Stemmer;
import org.masthead.search.text.Token;
import org.masthead.search.text.TypedQuery;

/** Turns a typed query into a condition, for documents of one language. All its words must occur, or their synonyms. */
public final class Matching {
    private static final float TITLE_WEIGHT = 4;
    private static final float SYNONYM_WEIGHT = 0.6f;
    private static final int MOST_SYNONYMS = 24;

    private final Stemmer stemmer;
    private final float weight;
    private final Map<List<String>, Set<List<String>>> thesaurus;
    private final List<Condition> required = new ArrayList<>();
    private final List<Condition> excluded = new ArrayList<>();
    private final Set<List<String>> phrases = new LinkedHashSet<>();
    private int synonymsLeft = MOST_SYNONYMS;

    /** @param weight of this language among the others */
    public Matching(TypedQuery query, Stemmer stemmer, Rules rules, float weight) {
        this.stemmer = stemmer;
        this.weight = weight;
        this.thesaurus = rules.thesaurus(stemmer);
        List<TypedQuery.Part> parts = query.parts();
        boolean onlyStopWords = parts.stream().allMatch(part -> part.excluded() || isStopWord(part));
        for (int from = 0; from < parts.size(); ) {
            int length = Math.max(1, lengthOfSynonym(parts.subList(from, parts.size())));
            List<TypedQuery.Part> run = parts.subList(from, from + length);
            if (run.getFirst().excluded()) {
                excluded.add(asTyped(run.getFirst()));
            } else if (length > 1 || onlyStopWords || !isStopWord(run.getFirst())) {
                require(run);
            }
            from += length;
        }
    }

    public Condition condition() {
        return required.isEmpty()
                ? new Condition.Any(List.of())
                : new Condition.All(required, List.of(Condition.is(Field.STEMMER, stemmer.key())), excluded);
    }

    /** The stems to mark in a snippet. */
    public Set<List<String>> phrases() {
        return phrases;
    }

    private boolean isStopWord(TypedQuery.Part part) {
        return !part.literal()
                && part.words().size() == 1
                && stemmer.isStopWord(part.words().getFirst());
    }

    /** How many of the first parts make the longest phrase that has synonyms. */
    private int lengthOfSynonym(List<TypedQuery.Part> parts) {
        int length = (int) parts.stream().takeWhile(part -> !part.literal()).count();
        while (length > 0 && !thesaurus.containsKey(stems(parts.subList(0, length)))) {
            length--;
        }
        return length;
    }

    private List<String> stems(List<TypedQuery.Part> parts) {
        return parts.stream()
                .flatMap(part -> stemmer.stems(part.words()).stream())
                .toList();
    }

    private void require(List<TypedQuery.Part> run) {
        List<String> own = stems(run);
        var ways = new ArrayList<Condition>();
        ways.add(new Condition.All(run.stream().map(this::asTyped).toList(), List.of(), List.of()));
        run.forEach(part -> phrases.add(stemmer.stems(part.words())));
        for (List<String> other :
                run.getFirst().literal() ? Set.<List<String>>of() : thesaurus.getOrDefault(own, Set.of())) {
            if (!other.equals(own) && synonymsLeft-- > 0) {
                ways.add(anywhere(other, weight * SYNONYM_WEIGHT));
                phrases.add(other);
            }
        }
        required.add(new Condition.Any(ways));
    }

    private Condition asTyped(TypedQuery.Part part) {
        List<String> stems = stemmer.stems(part.words());
        if (part.element().isEmpty()) {
            return anywhere(stems, weight);
        }
        Condition restricted = part.element().equals("title")
                ? new Condition.Phrase(Field.TITLE, stems, weight)
                : new Condition.Phrase(
                        Field.ELEMENTS,
                        stems.stream().map(stem -> part.element() + ":" + stem).toList(),
                        weight);
        // The colon may be no more than a colon, as in "re:use".
        List<String> whole = Stream.concat(stemmer.stems(Token.words(part.element())).stream(), stems.stream())
                .toList();
        return new Condition.Any(List.of(restricted, anywhere(whole, weight)));
    }

    private static Condition anywhere(List<String> stems, float weight) {
        return new Condition.Any(List.of(
                new Condition.Phrase(Field.TITLE, stems, weight * TITLE_WEIGHT),
                new Condition.Phrase(Field.TEXT, stems, weight)));
    }
}
