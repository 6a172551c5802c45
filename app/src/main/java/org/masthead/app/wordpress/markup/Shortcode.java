package org.masthead.app.wordpress.markup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** One use of a shortcode: {@code [name word key="value"]content[/name]}. */
record Shortcode(String name, Map<String, String> attributes, List<String> words, String content) {
    private static final Pattern ARGUMENT =
            Pattern.compile("(?:([\\w-]++)\\s*+=\\s*+)?(?:\"([^\"]*+)\"|'([^']*+)'|[“”″]([^“”″]*+)[“”″]|(\\S++))");

    static Shortcode parse(String name, String arguments, String content) {
        Map<String, String> attributes = new HashMap<>();
        List<String> words = new ArrayList<>();
        // The form [youtube=ADDRESS] has no name before its equals sign.
        Matcher argument = ARGUMENT.matcher(arguments.replaceFirst("^=", "").replace('\u00a0', ' '));
        while (argument.find()) {
            int group = 2;
            while (argument.group(group) == null) {
                group++;
            }
            String value = Parser.unescapeEntities(argument.group(group), true);
            if (argument.group(1) == null) {
                words.add(value);
            } else {
                attributes.put(argument.group(1).toLowerCase(Locale.ROOT), value);
            }
        }
        return new Shortcode(name, attributes, words, content);
    }

    /** The value of the first of these attributes that is present, or the empty string. */
    String attribute(String... names) {
        for (String candidate : names) {
            if (attributes.containsKey(candidate)) {
                return attributes.get(candidate);
            }
        }
        return "";
    }

    /** The address that a media shortcode plays, wherever it is written. */
    String address() {
        String named = attribute("src", "url", "mp4", "m4v", "webm", "ogv", "mov", "mp3", "m4a", "ogg", "wav", "flac");
        if (!named.isEmpty()) {
            return named;
        }
        return content.isBlank() && !words.isEmpty() ? words.getFirst() : PlainText.of(content);
    }
}
