package org.masthead.search.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** A stretch of a document with the words that were looked for marked. */
public record Snippet(List<Piece> pieces) {
    private static final int LENGTH = 220;
    private static final int LEAD_IN = 60;
    private static final int MOST_MATCHES = 200;
    private static final Pattern SPACE = Pattern.compile("\\s+");

    public record Piece(String text, boolean marked) {}

    private record Match(int start, int end, List<String> phrase) {}

    /** The stretch with the most different phrases in it, or else the start of the summary. */
    public static Snippet of(String text, String summary, Stemmer stemmer, Collection<List<String>> phrases) {
        List<Token> tokens = Token.in(text);
        List<Match> matches = matches(tokens, stemmer, phrases);
        if (matches.isEmpty()) {
            String shown = summary.isEmpty() ? text : summary;
            return new Snippet(List.of(plain(Token.cut(shown, LENGTH) + (shown.length() > LENGTH ? "…" : ""))));
        }
        Match best = Collections.max(
                matches,
                Comparator.comparingLong(first -> matches.stream()
                        .filter(other ->
                                other.start() >= first.start() && other.end() <= first.start() + LENGTH - LEAD_IN)
                        .map(Match::phrase)
                        .distinct()
                        .count()));
        int paragraph = text.lastIndexOf('\n', best.start()) + 1;
        int start = best.start() - paragraph <= LEAD_IN
                ? paragraph
                : tokens.stream()
                        .mapToInt(Token::start)
                        .filter(at -> at >= best.start() - LEAD_IN)
                        .findFirst()
                        .orElseThrow();
        int end = text.length() - start <= LENGTH
                ? text.length()
                : tokens.stream()
                        .mapToInt(Token::end)
                        .filter(at -> at <= start + LENGTH)
                        .reduce(best.end(), Math::max);
        var pieces = new ArrayList<>(List.of(plain(start == paragraph ? "" : "… ")));
        int done = start;
        for (Match match : matches) {
            if (match.start() >= done && match.end() <= end) {
                pieces.add(plain(text.substring(done, match.start())));
                pieces.add(new Piece(text.substring(match.start(), match.end()), true));
                done = match.end();
            }
        }
        pieces.add(plain(text.substring(done, end) + (end < text.length() ? " …" : "")));
        return new Snippet(pieces);
    }

    private static List<Match> matches(List<Token> tokens, Stemmer stemmer, Collection<List<String>> phrases) {
        List<String> stems =
                tokens.stream().map(token -> stemmer.stem(token.folded())).toList();
        var matches = new ArrayList<Match>();
        for (int i = 0; i < stems.size() && matches.size() < MOST_MATCHES; i++) {
            for (List<String> phrase : phrases) {
                int end = i + phrase.size();
                if (end <= stems.size()
                        && phrase.getFirst().equals(stems.get(i))
                        && phrase.equals(stems.subList(i, end))) {
                    matches.add(
                            new Match(tokens.get(i).start(), tokens.get(end - 1).end(), phrase));
                }
            }
        }
        return matches;
    }

    private static Piece plain(String text) {
        return new Piece(SPACE.matcher(text).replaceAll(" "), false);
    }

    /** Its only markup is {@code mark}; all else is escaped. */
    public String html() {
        var html = new StringBuilder();
        for (Piece piece : pieces) {
            String text =
                    piece.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
            html.append(piece.marked() ? "<mark>" + text + "</mark>" : text);
        }
        return html.toString().strip();
    }
}
