package org.masthead.app.wordpress.markup;

import static java.util.Map.entry;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Replaces WordPress's classes and wrappers by the few that Masthead's themes know. */
final class Tidying {
    private static final Map<String, String> CLASSES = Map.ofEntries(
            entry("alignleft", "align-left"),
            entry("alignright", "align-right"),
            entry("aligncenter", "align-center"),
            entry("has-text-align-center", "align-center"),
            entry("has-text-align-right", "align-right"),
            entry("gallery", "gallery"),
            entry("wp-block-gallery", "gallery"),
            entry("wp-block-columns", "columns"),
            entry("wp-block-text-columns", "columns"),
            entry("wp-block-media-text", "columns"),
            entry("wp-block-column", "column"),
            entry("wp-block-media-text__media", "column"),
            entry("wp-block-media-text__content", "column"),
            entry("wp-block-button__link", "button"),
            entry("wp-block-file__button", "button"),
            entry("wp-block-cover", "callout"),
            entry("wp-block-cover-image", "callout"));
    private static final Map<String, String> OBSOLETE_TAGS =
            Map.of("acronym", "abbr", "strike", "s", "tt", "code", "center", "div", "font", "span", "big", "span");
    private static final Set<String> ATTRIBUTES = Set.of(("alt cite colspan datetime dir headers height href id kind "
                    + "label lang open poster reversed rowspan scope src srclang start title type width")
            .split(" "));
    private static final Set<String> POINTLESS_WHEN_EMPTY = Set.of(
            "p",
            "div",
            "span",
            "figure",
            "figcaption",
            "blockquote",
            "ul",
            "ol",
            "a",
            "cite",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6");
    private static final Pattern ALIGNMENT = Pattern.compile("text-align:\\s*(center|right)");
    private static final Pattern BACKGROUND = Pattern.compile("background-image:\\s*url\\(['\"]?([^'\")]+)");

    private Tidying() {}

    static void tidy(Element body) {
        unpackOldGalleries(body);
        showCoverImages(body);
        demoteHeadings(body);
        nameImageLinks(body);
        // Children come before their parents, so a wrapper is judged by what is left in it.
        for (Element element : body.getAllElements().reversed()) {
            if (!element.equals(body)) {
                rewriteTag(element);
                dropIfPointless(element);
            }
        }
    }

    /** Before WordPress 5.9 a gallery block was a list of figures. */
    private static void unpackOldGalleries(Element body) {
        body.select("li.blocks-gallery-item, ul.blocks-gallery-grid").unwrap();
        body.select("ul.wp-block-gallery").tagName("div");
    }

    private static void showCoverImages(Element body) {
        for (Element cover : body.select("[class*=wp-block-cover][style]")) {
            Matcher background = BACKGROUND.matcher(cover.attr("style"));
            if (background.find()) {
                cover.prependElement("img").attr("src", background.group(1));
            }
        }
    }

    /** The page's title is its only first-level heading. */
    private static void demoteHeadings(Element body) {
        if (body.selectFirst("h1") != null) {
            for (Element heading : body.select("h1, h2, h3, h4, h5")) {
                heading.tagName("h" + (heading.normalName().charAt(1) - '0' + 1));
            }
        }
    }

    /** A link that is only an image without a description has no name for a screen reader; its target's will do. */
    private static void nameImageLinks(Element body) {
        for (Element image : body.select("a[href] > img")) {
            Element link = image.closest("a");
            if (link != null && image.attr("alt").isBlank() && !link.hasText()) {
                String path = link.attr("href").replaceFirst("/?([?#].*)?$", "");
                String title = image.attr("title");
                image.attr("alt", title.isBlank() ? path.substring(path.lastIndexOf('/') + 1) : title);
            }
        }
    }

    private static void rewriteTag(Element element) {
        Set<String> classes = classesOf(element);
        if (element.nameIs("a") && element.hasAttr("name") && !element.hasAttr("id")) {
            element.id(element.attr("name"));
        }
        List<String> keys =
                element.attributes().asList().stream().map(Attribute::getKey).toList();
        keys.stream().filter(key -> !ATTRIBUTES.contains(key)).forEach(element::removeAttr);
        element.classNames(classes);
        String modern = OBSOLETE_TAGS.get(element.normalName());
        if (modern != null) {
            element.tagName(modern);
        }
        if (element.nameIs("img") && !element.hasAttr("alt")) {
            element.attr("alt", "");
        }
        if (element.nameIs("audio") || element.nameIs("video")) {
            element.attr("controls", true);
        }
    }

    private static Set<String> classesOf(Element element) {
        Set<String> classes = new LinkedHashSet<>();
        for (String name : element.classNames()) {
            if (CLASSES.containsKey(name)) {
                classes.add(CLASSES.get(name));
            }
        }
        Matcher styled = ALIGNMENT.matcher(element.attr("style"));
        String alignment =
                styled.find() ? styled.group(1) : element.attr("align").toLowerCase(Locale.ROOT);
        if (element.nameIs("center") || alignment.equals("center")) {
            classes.add("align-center");
        } else if (alignment.equals("right") || (alignment.equals("left") && element.nameIs("img"))) {
            classes.add("align-" + alignment);
        }
        // A floated gallery or row of columns has no width to lay its parts out in.
        if (classes.contains("gallery") || classes.contains("columns") || classes.contains("callout")) {
            classes.removeIf(name -> name.startsWith("align-"));
        }
        return classes;
    }

    private static void dropIfPointless(Element element) {
        if (!POINTLESS_WHEN_EMPTY.contains(element.normalName()) || element.hasAttr("id")) {
            return;
        }
        if (element.childNodes().stream().allMatch(Tidying::isSpace)) {
            boolean partsWords = element.childNodeSize() > 0 && (element.nameIs("span") || element.nameIs("a"));
            element.replaceWith(new TextNode(partsWords ? " " : ""));
        } else if (element.attributesSize() == 0 && (element.nameIs("span") || isMereWrapper(element))) {
            element.unwrap();
        }
    }

    private static boolean isMereWrapper(Element element) {
        return element.nameIs("div")
                && element.ownText().isBlank()
                && element.children().stream().allMatch(Paragraphs::isBlock);
    }

    private static boolean isSpace(Node node) {
        return node.nameIs("br")
                || (node instanceof TextNode text
                        && text.getWholeText().replace('\u00a0', ' ').isBlank());
    }
}
