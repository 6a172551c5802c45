package org.masthead.search.curation;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.masthead.search.text.Stemmer;
import org.masthead.search.text.Token;
import org.masthead.search.text.TypedQuery;

/** What editors have set, as of one version. Immutable. */
public final class Rules {
    private final long version;
    private final List<Curation.Synonyms> synonyms;
    private final List<Curation.Promotion> promotions;
    private final Map<Stemmer, Map<List<String>, Set<List<String>>>> thesauri = new ConcurrentHashMap<>();
    private final Map<Stemmer, Map<List<String>, List<String>>> promoted = new ConcurrentHashMap<>();

    public Rules(long version, List<Curation.Synonyms> synonyms, List<Curation.Promotion> promotions) {
        this.version = version;
        this.synonyms = synonyms;
        this.promotions = promotions;
    }

    long version() {
        return version;
    }

    public List<Curation.Synonyms> synonyms() {
        return synonyms;
    }

    public List<Curation.Promotion> promotions() {
        return promotions;
    }

    /** For the stems of each phrase, the stems of all that mean the same, its own included. */
    public Map<List<String>, Set<List<String>>> thesaurus(Stemmer stemmer) {
        return thesauri.computeIfAbsent(stemmer, _ -> {
            var thesaurus = new HashMap<List<String>, Set<List<String>>>();
            for (Curation.Synonyms group : synonyms) {
                List<List<String>> phrases = group.phrases().stream()
                        .map(phrase -> stemmer.stems(Token.words(phrase)))
                        .toList();
                phrases.forEach(phrase -> thesaurus
                        .computeIfAbsent(phrase, _ -> new LinkedHashSet<>())
                        .addAll(phrases));
            }
            return thesaurus;
        });
    }

    /** The subjects promoted for any terms that occur among these words, the oldest rule first. */
    public List<String> promotedFor(List<String> words, Stemmer stemmer) {
        Map<List<String>, List<String>> byTerms = promoted.computeIfAbsent(
                stemmer,
                _ -> promotions.stream()
                        .collect(Collectors.groupingBy(
                                rule -> stemmer.stems(
                                        TypedQuery.parse(rule.terms()).words()),
                                LinkedHashMap::new,
                                Collectors.mapping(Curation.Promotion::target, Collectors.toList()))));
        List<String> stems = stemmer.stems(words);
        return byTerms.entrySet().stream()
                .filter(rule -> Collections.indexOfSubList(stems, rule.getKey()) >= 0)
                .flatMap(rule -> rule.getValue().stream())
                .distinct()
                .toList();
    }
}
