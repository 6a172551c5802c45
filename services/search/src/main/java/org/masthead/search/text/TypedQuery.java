package org.masthead.search.text;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a visitor typed: words, "phrases", -exclusions and element:restrictions. Any text is a query. */
public record TypedQuery(String text, List<Part> parts) {
    public static final int MAX_LENGTH = 200;
    public static final int MAX_PARTS = 16;
    private static final Pattern PART =
            Pattern.compile("(-)?(?:([A-Za-z][\\w-]{0,39}):(?=[^ /]))?(?:[\"“”„«»「]([^\"“”„«»」]*)[\"“”«»」]?|([^ ]+))");
    private static final Pattern BLANKS = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cs}]+");

    /**
     * @param words folded, and to be found in this order
     * @param element in lower case; empty for anywhere
     * @param literal no synonym stands in for it, and it is never dropped as a stop word
     */
    public record Part(List<String> words, String element, boolean literal, boolean excluded) {}

    /** What goes beyond the limits is left out. */
    public static TypedQuery parse(String typed) {
        String text = Token.cut(BLANKS.matcher(typed).replaceAll(" ").strip(), MAX_LENGTH);
        var parts = new ArrayList<Part>();
        for (Matcher found = PART.matcher(text); found.find(); ) {
            boolean excluded = found.group(1) != null;
            String element = requireNonNullElse(found.group(2), "").toLowerCase(Locale.ROOT);
            boolean literal = excluded || found.group(3) != null || !element.isEmpty();
            String chunk = found.group(found.group(3) == null ? 4 : 3);
            for (String piece : !literal && chunk.codePoints().anyMatch(Token::isUnspaced)
                    ? Unspaced.words(chunk)
                    : List.of(chunk)) {
                parts.add(new Part(Token.words(piece), element, literal, excluded));
            }
        }
        return new TypedQuery(
                text,
                parts.stream()
                        .filter(part -> !part.words().isEmpty())
                        .limit(MAX_PARTS)
                        .toList());
    }

    /** All words that are looked for, in order. */
    public List<String> words() {
        return parts.stream()
                .filter(part -> !part.excluded())
                .flatMap(part -> part.words().stream())
                .toList();
    }
}
