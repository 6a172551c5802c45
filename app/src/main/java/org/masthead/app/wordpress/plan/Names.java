package org.masthead.app.wordpress.plan;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.masthead.app.wordpress.markup.PlainText;

/** Makes Masthead names of WordPress slugs. */
public final class Names {
    /** Leaves room for a suffix within the content service's 200. */
    private static final int MAX_CODE_POINTS = 90;

    private static final Pattern FORBIDDEN = Pattern.compile("[^\\p{L}\\p{M}\\p{Nd}_]+");
    private static final Pattern OUTER_HYPHENS = Pattern.compile("^-|-$");

    private Names() {}

    /** WordPress cuts long slugs in the middle of an encoded letter. */
    public static boolean decodes(String slug) {
        String decoded = Percent.decode(slug);
        return decoded.indexOf('\uFFFD') < 0 && decoded.indexOf('%') < 0;
    }

    /** A stand-in for a missing title: "opening-hours" gives "Opening hours". */
    public static String asTitle(String slug) {
        String words = of(slug, "", "").replaceAll("[-_]+", " ").strip();
        if (words.matches("[0-9 ]*")) {
            return "Untitled";
        }
        int second = words.offsetByCodePoints(0, 1);
        return words.substring(0, second).toUpperCase(Locale.ROOT) + words.substring(second);
    }

    /** From the slug, else the title, else the fallback. */
    static String of(String slug, String titleHtml, String fallback) {
        String name = clean(Percent.decode(slug).replaceAll("%[0-9a-fA-F]?$", ""));
        if (name.isEmpty()) {
            name = clean(PlainText.of(titleHtml));
        }
        return name.isEmpty() ? clean(fallback) : name;
    }

    /** The name, with a number if it is needed to make the path new; adds that path to the taken ones. */
    static String unique(String folder, String name, Set<String> takenPaths) {
        String candidate = name;
        for (int n = 2; !takenPaths.add(folder + "/" + candidate); n++) {
            candidate = name + "-" + n;
        }
        return candidate;
    }

    private static String clean(String text) {
        String lower = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
        String name = FORBIDDEN.matcher(lower).replaceAll("-");
        if (name.codePointCount(0, name.length()) > MAX_CODE_POINTS) {
            name = name.substring(0, name.offsetByCodePoints(0, MAX_CODE_POINTS));
        }
        return OUTER_HYPHENS.matcher(name).replaceAll("");
    }
}
