package org.masthead.app.wordpress.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.Parser;
import org.masthead.app.wordpress.markup.Surroundings.Picture;

/** The HTML for the shortcodes that WordPress itself, or WordPress.com, provides. */
final class ShortcodeHtml {
    private static final Set<String> NAMES = Set.of(
            "caption",
            "wp_caption",
            "gallery",
            "audio",
            "video",
            "embed",
            "youtube",
            "vimeo",
            "soundcloud",
            "googlemaps",
            "code",
            "sourcecode");

    private final String postId;
    private final Surroundings surroundings;

    ShortcodeHtml(String postId, Surroundings surroundings) {
        this.postId = postId;
        this.surroundings = surroundings;
    }

    static boolean knows(String name) {
        return NAMES.contains(name);
    }

    /** Empty if the brackets turn out to be prose, as in "the mayor's speech [video]". */
    Optional<String> render(Shortcode shortcode) {
        String html = switch (shortcode.name()) {
            case "gallery" -> gallery(shortcode);
            case "caption", "wp_caption" -> shortcode.content().isBlank() ? null : caption(shortcode);
            case "code", "sourcecode" -> shortcode.content().isBlank() ? null : code(shortcode);
            default -> shortcode.address().contains("/") ? media(shortcode) : null;
        };
        return Optional.ofNullable(html);
    }

    /** The caption is an attribute up to WordPress 3.3, and follows the image since. */
    private static String caption(Shortcode shortcode) {
        Element content = PostHtml.parse(shortcode.content());
        Element image = content.selectFirst("a:has(img), img");
        String picture = "";
        if (image != null) {
            image.remove();
            picture = image.outerHtml();
        }
        return figure(
                shortcode.attribute("align"), picture, (shortcode.attribute("caption") + " " + content.html()).strip());
    }

    private String gallery(Shortcode shortcode) {
        StringBuilder figures = new StringBuilder();
        for (Picture picture : pictures(shortcode)) {
            String image = "<img src=\"" + Entities.escape(picture.address()) + "\" alt=\""
                    + Entities.escape(picture.alt()) + "\">";
            figures.append(figure("", image, picture.captionHtml()));
        }
        return "<div class=\"gallery\">" + figures + "</div>";
    }

    private List<Picture> pictures(Shortcode gallery) {
        String ids = gallery.attribute("ids", "include");
        if (ids.isBlank()) {
            String owner = gallery.attribute("id");
            List<Picture> attached = new ArrayList<>(surroundings.picturesOf(owner.isEmpty() ? postId : owner));
            for (String id : gallery.attribute("exclude").split(",")) {
                surroundings.picture(id.strip()).ifPresent(attached::remove);
            }
            if (attached.isEmpty()) {
                surroundings.warn("A gallery has no images in the export.");
            }
            return attached;
        }
        List<Picture> chosen = new ArrayList<>();
        for (String id : ids.split(",")) {
            surroundings
                    .picture(id.strip())
                    .ifPresentOrElse(
                            chosen::add,
                            () -> surroundings.warn("A gallery's image " + id.strip() + " is not in the export."));
        }
        return chosen;
    }

    private static String figure(String alignment, String image, String captionHtml) {
        return "<figure class=\"" + Entities.escape(alignment) + "\">" + image + "<figcaption>" + captionHtml
                + "</figcaption></figure>";
    }

    private static String code(Shortcode shortcode) {
        String code = Parser.unescapeEntities(shortcode.content().replaceAll("^\\n+|\\n$", ""), false);
        return "<pre><code>" + Entities.escape(code) + "</code></pre>";
    }

    private static String media(Shortcode shortcode) {
        String address = Entities.escape(shortcode.address());
        boolean isFile = shortcode.address().matches("[^?#]*/[^/?#]+\\.\\w{2,4}(\\?.*)?");
        if (isFile && (shortcode.name().equals("audio") || shortcode.name().equals("video"))) {
            return "<figure><" + shortcode.name() + " src=\"" + address + "\"></" + shortcode.name() + "></figure>";
        }
        return "<a href=\"" + address + "\">" + address + "</a>";
    }
}
