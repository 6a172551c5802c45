package org.masthead.content.atoz;

import com.ibm.icu.text.AlphabeticIndex;
import com.ibm.icu.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.StreamSupport;

/** A language's letters and its order of words. A to Z are always among the letters. Immutable. */
public final class Alphabet {
    /** Stands for whatever begins with none of the letters. */
    public static final String OTHERS = "#";

    private static final Map<String, Alphabet> KNOWN = new ConcurrentHashMap<>();

    private final AlphabeticIndex.ImmutableIndex<Object> index;
    private final Collator collator;

    private Alphabet(Locale locale) {
        this.index = new AlphabeticIndex<>(locale)
                .addLabels(Locale.ENGLISH)
                .setUnderflowLabel(OTHERS)
                .setInflowLabel(OTHERS)
                .setOverflowLabel(OTHERS)
                .buildImmutableIndex();
        this.collator = Collator.getInstance(locale).freeze();
    }

    /** @param language one of a site's */
    public static Alphabet of(String language) {
        return KNOWN.computeIfAbsent(language, tag -> new Alphabet(Locale.forLanguageTag(tag)));
    }

    /** In lower case, without {@link #OTHERS}. */
    public List<String> letters() {
        return StreamSupport.stream(index.spliterator(), false)
                .map(bucket -> lower(bucket.getLabel()))
                .filter(label -> !label.equals(OTHERS))
                .toList();
    }

    /** Quotation marks and the like before the first word are passed over. */
    public String letterOf(String title) {
        return lower(index.getBucket(index.getBucketIndex(bare(title))).getLabel());
    }

    public Comparator<String> order() {
        return (one, other) -> collator.compare(bare(one), bare(other));
    }

    private static String bare(String title) {
        int start = 0;
        while (start < title.length() && !Character.isLetterOrDigit(title.codePointAt(start))) {
            start++;
        }
        return title.substring(start);
    }

    private static String lower(String label) {
        return label.toLowerCase(Locale.ROOT);
    }
}
