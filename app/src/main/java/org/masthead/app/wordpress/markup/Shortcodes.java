package org.masthead.app.wordpress.markup;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds shortcodes in a post and replaces them. Square brackets are also ordinary punctuation, so an unknown name is
 * left as text unless a closing tag shows that it belongs to a plugin.
 */
final class Shortcodes {
    private static final Pattern TAG_OR_CODE =
            Pattern.compile("<(pre|code)[\\s>]|(\\[)?\\[(/)?([a-z][a-z0-9_-]*+)((?:[\\s=/][^\\[\\]]{0,4000}+)?)](])?");
    private static final Pattern CLOSING_TAG = Pattern.compile("\\[/([a-z][a-z0-9_-]*+)]|</(pre|code)>");
    private static final Set<String> NEVER_ENCLOSING = Set.of("gallery", "playlist");

    private final String content;
    private final ShortcodeHtml known;
    private final Surroundings surroundings;

    /** Where each closing tag last occurs, so that an unclosed tag costs no search to the end of the post. */
    private final Map<String, Integer> lastClosingTags = new HashMap<>();

    private Shortcodes(String content, String postId, Surroundings surroundings) {
        this.content = content;
        this.known = new ShortcodeHtml(postId, surroundings);
        this.surroundings = surroundings;
        CLOSING_TAG.matcher(content).results().forEach(tag -> lastClosingTags.put(tag.group(), tag.start()));
    }

    static String expand(String content, String postId, Surroundings surroundings) {
        return content.indexOf('[') < 0 ? content : new Shortcodes(content, postId, surroundings).expand();
    }

    private String expand() {
        StringBuilder html = new StringBuilder();
        Matcher tag = TAG_OR_CODE.matcher(content);
        int at = 0;
        while (tag.find(at)) {
            html.append(content, at, tag.start());
            at = tag.group(1) != null ? copyCode(tag, html) : replace(tag, html);
        }
        return html.append(content, at, content.length()).toString();
    }

    private int copyCode(Matcher opening, StringBuilder html) {
        int end = Math.max(opening.end(), find("</" + opening.group(1) + ">", opening.end()));
        html.append(content, opening.start(), end);
        return end;
    }

    /** Appends what the tag stands for, and returns where the text goes on. */
    private int replace(Matcher tag, StringBuilder html) {
        String name = tag.group(4);
        String closingTag = "[/" + name + "]";
        boolean isKnown = ShortcodeHtml.knows(name);
        if (tag.group(2) != null || !(isKnown || lastClosingTags.containsKey(closingTag))) {
            keepAsText(tag, isKnown, html);
            return tag.end();
        }
        int end = tag.end(5) + 1;
        if (tag.group(3) != null) {
            return end;
        }
        if (!isKnown) {
            surroundings.warn("Removed the shortcode [" + name + "] of a plugin, and kept the text inside it.");
            html.append(' ');
            return end;
        }
        String arguments = tag.group(5).replaceFirst("(?<=^|[\\s\"'])/$", "");
        int closing = NEVER_ENCLOSING.contains(name) ? -1 : findClosing(name, end);
        Shortcode shortcode = Shortcode.parse(name, arguments, closing < 0 ? "" : content.substring(end, closing));
        html.append(known.render(shortcode).orElse(content.substring(tag.start(), end) + shortcode.content()));
        return closing < 0 ? end : closing + closingTag.length();
    }

    private void keepAsText(Matcher tag, boolean isKnown, StringBuilder html) {
        boolean escaped = isKnown && tag.group(2) != null && tag.group(6) != null;
        html.append(content, tag.start() + (escaped ? 1 : 0), tag.end() - (escaped ? 1 : 0));
        if (!isKnown && (tag.group(5).contains("=") || tag.group(4).contains("_"))) {
            surroundings.warn("The shortcode [" + tag.group(4) + "] is unknown and shows as text.");
        }
    }

    /** The closing tag of this use, or -1 if there is none before the next use. */
    private int findClosing(String name, int from) {
        String closingTag = "[/" + name + "]";
        if (lastClosingTags.getOrDefault(closingTag, -1) < from) {
            return -1;
        }
        Matcher next =
                Pattern.compile("\\[/" + name + "]|\\[" + name + "[\\s=\\]]").matcher(content);
        return next.find(from) && next.group().equals(closingTag) ? next.start() : -1;
    }

    private int find(String closingTag, int from) {
        return lastClosingTags.getOrDefault(closingTag, -1) < from ? -1 : content.indexOf(closingTag, from);
    }
}
