package org.masthead.portal.workspaces;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.masthead.platform.http.Problem;

/** Checks the titles and names that users give. */
public final class Wording {
    public static final int TITLE = 200;
    public static final int DESCRIPTION = 500;
    public static final int NAME = 60;

    private static final Pattern KEY = Pattern.compile("[a-z0-9][a-z0-9_-]{0,62}");

    private Wording() {}

    static String title(String field, String text) {
        String title = line(field, text, TITLE);
        if (title.isEmpty()) {
            throw Problem.invalid(field, "This is required.");
        }
        return title;
    }

    static String description(String text) {
        return line("description", text, DESCRIPTION);
    }

    static String line(String field, String text, int longest) {
        String line = text.strip().replaceAll("\\s+", " ");
        if (line.length() > longest || line.chars().anyMatch(Character::isISOControl)) {
            throw Problem.invalid(field, "Use one line of at most " + longest + " characters.");
        }
        return line;
    }

    static String key(String text) {
        if (!KEY.matcher(text).matches()) {
            throw Problem.invalid("key", "Use 1 to 63 lower-case letters, digits, - and _.");
        }
        return text;
    }

    /** What is left of a text in an address: its letters and digits, in any script, with hyphens between. */
    static String name(String text) {
        String words = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFC)
                .replaceAll("['’]", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-");
        String name = words.codePoints()
                .limit(NAME)
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .replaceAll("^-|-$", "");
        return name.isEmpty() ? "page" : name;
    }
}
