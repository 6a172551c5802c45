package org.masthead.search.text;

import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;

/**
 * A word of a text, in lower case and without accents. In scripts that are written without spaces each character is
 * one, so that any run of them is found as a phrase.
 */
public record Token(String folded, int start, int end) {
    private static final int LONGEST = 60;
    private static final int SOFT_HYPHEN = 0xAD;
    private static final Pattern ACCENTS = Pattern.compile("(?<=[\\p{IsLatin}\\p{IsGreek}])[\\u0300-\\u036f]+");
    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}\\p{M}]");
    private static final Set<UnicodeScript> UNSPACED = EnumSet.of(
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.THAI,
            UnicodeScript.LAO,
            UnicodeScript.KHMER,
            UnicodeScript.MYANMAR);

    public static List<Token> in(String text) {
        var tokens = new ArrayList<Token>();
        for (int start = 0; start < text.length(); ) {
            int first = text.codePointAt(start);
            int end = start + Character.charCount(first);
            if (Character.isLetterOrDigit(first)) {
                boolean alone = isUnspaced(first);
                while (end < text.length() && continues(text.codePointAt(end), alone)) {
                    end += Character.charCount(text.codePointAt(end));
                }
                String folded = isElided(text, start, end) ? "" : fold(text.substring(start, end));
                if (!folded.isEmpty()) {
                    tokens.add(new Token(folded, start, end));
                }
            }
            start = end;
        }
        return tokens;
    }

    public static List<String> words(String text) {
        return in(text).stream().map(Token::folded).toList();
    }

    /** The start of a text, never ending in half a character. */
    public static String cut(String text, int most) {
        return text.length() <= most
                ? text
                : text.substring(0, Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most);
    }

    static boolean isUnspaced(int character) {
        return character >= 0xE00
                && (character == 'ー' || character == 'ｰ' || UNSPACED.contains(UnicodeScript.of(character)));
    }

    private static boolean continues(int character, boolean alone) {
        int type = Character.getType(character);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || character == 'ﾞ'
                || character == 'ﾟ'
                || (!alone
                        && (character == SOFT_HYPHEN
                                || (Character.isLetterOrDigit(character) && !isUnspaced(character))));
    }

    /** The s of "council's" and the l of "l'école". */
    private static boolean isElided(String text, int start, int end) {
        return end - start == 1
                && text.charAt(start) >= 'A'
                && text.charAt(start) <= 'z'
                && (joins(text, start - 1, start - 2) || joins(text, end, end + 1));
    }

    private static boolean joins(String text, int apostrophe, int letter) {
        return letter >= 0
                && letter < text.length()
                && "'’".indexOf(text.charAt(apostrophe)) >= 0
                && Character.isLetter(text.charAt(letter));
    }

    private static String fold(String word) {
        String start = cut(word, LONGEST);
        for (int i = 0; i < start.length(); i++) {
            if (start.charAt(i) >= 0x80) {
                return foldBeyondAscii(start);
            }
        }
        return start.toLowerCase(Locale.ROOT);
    }

    private static String foldBeyondAscii(String word) {
        String apart = Normalizer.normalize(word, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replace('ς', 'σ');
        String bare = NO_LETTER.matcher(ACCENTS.matcher(apart).replaceAll("")).replaceAll("");
        char[] letters = Normalizer.normalize(bare, Normalizer.Form.NFC).toCharArray();
        char[] plain = new char[letters.length * 4];
        return cut(new String(plain, 0, ASCIIFoldingFilter.foldToASCII(letters, 0, plain, 0, letters.length)), LONGEST);
    }
}
