package org.masthead.platform.testing;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Short, awkward strings for property tests. */
public final class RandomText {
    private static final List<String> PIECES = List.of(
            "a", "Z", "7", " ", "%", "%41", "+", "&", "=", ":", "?", "#", "\"", "<", ">", "]]>", "\\", "\n", "\t", "\r",
            "é", "ß", "Ελ", "日本", "😀", "-", "/");

    private RandomText() {}

    /** Never empty. */
    public static String of(Random random) {
        return random.ints(1 + random.nextInt(6), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }
}
