package org.masthead.search.text;

import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.de.GermanAnalyzer;
import org.apache.lucene.analysis.el.GreekAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.es.SpanishAnalyzer;
import org.apache.lucene.analysis.fr.FrenchAnalyzer;
import org.tartarus.snowball.SnowballStemmer;

/** Reduces the folded words of one language to their stems. Greek words are stemmed as Greek in any language. */
public final class Stemmer {
    private static final String NONE = "und";
    private static final Set<String> SNOWBALL = Set.of(
            "ar", "ca", "da", "de", "en", "es", "et", "eu", "fi", "fr", "ga", "hi", "hu", "hy", "id", "it", "lt", "ne",
            "nl", "no", "pt", "ro", "ru", "sr", "sv", "ta", "tr");
    private static final int MOST_REMEMBERED = 100_000;
    private static final Map<String, Stemmer> BY_KEY = new ConcurrentHashMap<>();

    private final String key;
    private final CharArraySet stopWords;

    /** Emptied when full. A cache that keeps track of use costs more, for every word of every snippet. */
    private final Map<String, String> stems = new ConcurrentHashMap<>();

    private Stemmer(String key) {
        this.key = key;
        this.stopWords = switch (key) {
            case "en" -> EnglishAnalyzer.getDefaultStopSet();
            case "de" -> GermanAnalyzer.getDefaultStopSet();
            case "fr" -> FrenchAnalyzer.getDefaultStopSet();
            case "es" -> SpanishAnalyzer.getDefaultStopSet();
            default -> GreekAnalyzer.getDefaultStopSet();
        };
    }

    /** @param language a BCP 47 tag, or a stemmer's {@link #key} */
    public static Stemmer of(String language) {
        String primary = Locale.forLanguageTag(language).getLanguage().replaceFirst("^n[bn]$", "no");
        return BY_KEY.computeIfAbsent(SNOWBALL.contains(primary) ? primary : NONE, Stemmer::new);
    }

    public String key() {
        return key;
    }

    public String stem(String word) {
        String stem = word.length() < 3 ? word : stems.get(word);
        if (stem == null) {
            if (stems.size() >= MOST_REMEMBERED) {
                stems.clear();
            }
            stem = compute(word);
            stems.put(word, stem);
        }
        return stem;
    }

    public List<String> stems(List<String> words) {
        return words.stream().map(this::stem).toList();
    }

    /** Whether a query means the same without it. */
    public boolean isStopWord(String word) {
        return stopWords.contains(word);
    }

    private String compute(String word) {
        String language = UnicodeScript.of(word.codePointAt(0)) == UnicodeScript.GREEK ? "el" : key;
        if (language.equals(NONE)) {
            return word;
        }
        SnowballStemmer stemmer = snowball(language);
        stemmer.setCurrent(word);
        stemmer.stem();
        return stemmer.getCurrent().isEmpty() ? word : stemmer.getCurrent();
    }

    private static SnowballStemmer snowball(String language) {
        String name = "org.tartarus.snowball.ext." + Locale.of(language).getDisplayLanguage(Locale.ENGLISH) + "Stemmer";
        try {
            return Class.forName(name)
                    .asSubclass(SnowballStemmer.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Lucene has no " + name, e);
        }
    }
}
