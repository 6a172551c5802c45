package org.masthead.harness.speed;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Invented words whose frequency falls with their rank, as in a real language. The same for the same seed. */
final class Prose {
    private final int vocabulary;
    private final Random random;

    Prose(long seed) {
        this(seed, 50_000);
    }

    private Prose(long seed, int vocabulary) {
        this.vocabulary = vocabulary;
        this.random = new Random(seed);
    }

    /** From 0 to below the count; each tenfold range is drawn equally often. */
    int rank(int count) {
        return (int) Math.pow(count + 1, random.nextDouble()) - 1;
    }

    int below(int count) {
        return random.nextInt(count);
    }

    String words(int count) {
        return Stream.generate(() -> word(rank(vocabulary) + 1)).limit(count).collect(Collectors.joining(" "));
    }

    /** The body of a long article: as a page, about 40 KB, or 10 KB with gzip. */
    static String article() {
        var prose = new Prose(7, 500);
        var html = new StringBuilder();
        for (int part = 0; part < 12; part++) {
            html.append("<h2>").append(prose.words(4)).append("</h2>\n");
            for (int paragraph = 0; paragraph < 8; paragraph++) {
                html.append("<p>%s <em>%s</em> %s.</p>\n".formatted(prose.words(30), prose.words(3), prose.words(28)));
            }
        }
        return html.toString();
    }

    private static String word(int rank) {
        var word = new StringBuilder();
        for (int rest = rank + 60; rest > 0; rest /= 60) {
            word.append("bdfgklmnprtv".charAt(rest % 12)).append("aeiou".charAt(rest / 12 % 5));
        }
        return word.append('k').toString();
    }
}
