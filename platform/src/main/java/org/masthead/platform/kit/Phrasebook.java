package org.masthead.platform.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.masthead.platform.service.Resources;

/**
 * Translates the English sentences of {@link Problem}s, so that screens can show the refusals of the very actions that
 * the API uses. Its source is a UTF-8 resource with an English line, then its German line, then a blank one; {@code %s}
 * stands for what varies, and a line that starts with {@code #} is a comment.
 */
public final class Phrasebook {
    private record Phrase(Pattern english, String german) {}

    private final List<Phrase> phrases;

    private Phrasebook(List<Phrase> phrases) {
        this.phrases = phrases;
    }

    /** The platform's own phrases, and those in {@code phrases/NAME.txt}. */
    public static Phrasebook of(String... names) {
        var phrases = new ArrayList<Phrase>();
        for (String name :
                Stream.concat(Stream.of(names), Stream.of("platform")).toList()) {
            List<String> lines = new String(Resources.bytes("phrases/" + name + ".txt"), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
            if (lines.size() % 2 != 0) {
                throw new IllegalStateException("A phrase in " + name + " lacks its translation.");
            }
            for (int i = 0; i < lines.size(); i += 2) {
                String pattern = Stream.of(lines.get(i).split("%s", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining("(.*?)"));
                phrases.add(new Phrase(Pattern.compile(pattern, Pattern.DOTALL), lines.get(i + 1)));
            }
        }
        return new Phrasebook(List.copyOf(phrases));
    }

    /** A sentence that the book lacks stays English. */
    public Words translate(String english) {
        int hint = english.lastIndexOf(" Did you mean \"");
        String german = hint > 0
                ? german(english.substring(0, hint)) + " " + german(english.substring(hint + 1))
                : german(english);
        return new Words(english, german);
    }

    private String german(String english) {
        for (Phrase phrase : phrases) {
            Matcher matcher = phrase.english().matcher(english);
            if (matcher.matches()) {
                return phrase.german()
                        .formatted(IntStream.rangeClosed(1, matcher.groupCount())
                                .mapToObj(matcher::group)
                                .toArray());
            }
        }
        return english;
    }
}
