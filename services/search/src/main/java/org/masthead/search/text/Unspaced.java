package org.masthead.search.text;

import com.ibm.icu.text.BreakIterator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Splits a query in Japanese, or another language that is written without spaces, by ICU's dictionaries. */
final class Unspaced {
    private static final Pattern PARTICLE = Pattern.compile("\\p{IsHiragana}|から|まで|より|です|ます|する|したい|について");
    private static final Pattern ENDING = Pattern.compile("(?<=\\p{IsHan})\\p{IsHiragana}+$");

    private Unspaced() {}

    /** Without Japanese particles, and without the endings that are inflected. */
    static List<String> words(String typed) {
        String text = Normalizer.normalize(typed, Normalizer.Form.NFKC);
        BreakIterator breaks = BreakIterator.getWordInstance(Locale.JAPANESE);
        breaks.setText(text);
        var words = new ArrayList<String>();
        for (int start = breaks.first(); breaks.next() != BreakIterator.DONE; start = breaks.current()) {
            String word = text.substring(start, breaks.current());
            if (!PARTICLE.matcher(word).matches()) {
                words.add(ENDING.matcher(word).replaceFirst(""));
            }
        }
        return words.isEmpty() ? List.of(text) : words;
    }
}
