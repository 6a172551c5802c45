package org.masthead.content.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.platform.http.Problem;
import org.masthead.platform.url.UrlPaths;

/** The rules for names, paths, keys, titles and languages. Each check gives the value in the form that is stored. */
public final class Names {
    public static final int MAX_NAME = 200;
    public static final int MAX_TITLE = 500;
    public static final int MAX_PATH_BYTES = 1200;
    public static final int MAX_DEPTH = 20;

    // The joiners and middle dots are part of ordinary spelling in Persian, Catalan and Japanese.
    private static final Pattern NAME =
            Pattern.compile("[\\p{L}\\p{M}\\p{N}_-][\\p{L}\\p{M}\\p{N}_.\\u200C\\u200D\\u00B7\\u30FB-]*");
    private static final Pattern KEY = Pattern.compile("[a-z][a-z0-9-]{0,62}");
    private static final Pattern LANGUAGE = Pattern.compile("[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8}){0,3}");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t]]");

    private Names() {}

    /** The one spelling under which a name or path is stored and looked up. */
    public static String fold(String text) {
        return Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
    }

    /** The stored form of a URL's path: decoded and folded, with no slash at either end. */
    public static String ofUrlPath(String urlPath) {
        return UrlPaths.segments(urlPath).stream().map(Names::fold).collect(Collectors.joining("/"));
    }

    public static String name(String field, String text) {
        String name = fold(text);
        if (name.length() > MAX_NAME || !NAME.matcher(name).matches()) {
            throw Problem.invalid(
                    field,
                    "A name has up to " + MAX_NAME
                            + " letters, digits, hyphens, underscores and dots, and no dot first.");
        }
        return name;
    }

    /** Names joined by slashes; empty for the root. */
    public static String path(String field, String text) {
        String path = split(text).stream().map(part -> name(field, part)).collect(Collectors.joining("/"));
        if (!fits(path)) {
            throw Problem.invalid(
                    field, "A path has at most " + MAX_DEPTH + " levels and " + MAX_PATH_BYTES + " bytes.");
        }
        return path;
    }

    /** Whether anything could be stored at this path. */
    public static boolean fits(String path) {
        return path.getBytes(UTF_8).length <= MAX_PATH_BYTES
                && split(path).size() <= MAX_DEPTH
                && path.indexOf('\0') < 0;
    }

    public static List<String> split(String path) {
        return Stream.of(path.split("/")).filter(part -> !part.isEmpty()).toList();
    }

    public static String join(String parent, String name) {
        return parent.isEmpty() ? name : parent + "/" + name;
    }

    public static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    /** Whether a path is that folder or lies below it. */
    public static boolean within(String path, String folder) {
        return folder.isEmpty() || path.equals(folder) || path.startsWith(folder + "/");
    }

    /** A first title for something that has only a name. */
    public static String titleOf(String name) {
        String words = name.replace('-', ' ').replace('_', ' ').strip();
        if (words.isEmpty()) {
            return name;
        }
        int first = words.codePointAt(0);
        return Character.toString(Character.toTitleCase(first)) + words.substring(Character.charCount(first));
    }

    public static String key(String field, String text) {
        if (!KEY.matcher(text).matches()) {
            throw Problem.invalid(field, "A key has up to 63 lower-case letters, digits and hyphens, a letter first.");
        }
        return text;
    }

    /** A page class, by which a theme chooses a layout. */
    public static String layout(String field, String text) {
        if (!text.matches("[A-Za-z][A-Za-z0-9_-]{0,62}")) {
            throw Problem.invalid(
                    field, "Expected a page class from the theme's conf/templates.xml, such as itemPage.");
        }
        return text;
    }

    public static String language(String field, String text) {
        if (!LANGUAGE.matcher(text).matches()) {
            throw Problem.invalid(field, "Expected a language tag such as en or cy-GB.");
        }
        return Locale.forLanguageTag(text).toLanguageTag();
    }

    public static String title(String field, String text) {
        String title = text(field, text, MAX_TITLE).replaceAll("\\s+", " ");
        if (title.isEmpty()) {
            throw Problem.invalid(field, "This is required.");
        }
        return title;
    }

    /** Plain text, trimmed and with Unix line ends. */
    public static String text(String field, String text, int maxLength) {
        String clean = text.replace("\r\n", "\n").replace('\r', '\n').strip();
        if (clean.length() > maxLength) {
            throw Problem.invalid(field, "This has " + clean.length() + " characters; the limit is " + maxLength + ".");
        }
        Matcher unprintable = UNPRINTABLE.matcher(clean);
        if (unprintable.find()) {
            throw Problem.invalid(
                    field,
                    "This holds the control character U+%04X.".formatted(clean.codePointAt(unprintable.start())));
        }
        return clean;
    }

    public static String withoutUnprintable(String text) {
        String lines = text.replace("\r\n", "\n").replace('\r', '\n');
        for (int i = 0; i < lines.length(); i++) {
            char c = lines.charAt(i);
            if ((Character.isISOControl(c) && c != '\n' && c != '\t') || c >= Character.MIN_SURROGATE) {
                return UNPRINTABLE.matcher(lines).replaceAll("");
            }
        }
        return lines;
    }
}
