package org.masthead.app.wordpress.markup;

import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Rich text shows no other site's frames or scripts, so what was embedded becomes a link to it. */
final class Embeds {
    private static final Pattern WEB_ADDRESS = Pattern.compile("https?://[^\\s<>\"]++");

    private Embeds() {}

    static void replaceFrames(Element body, Surroundings surroundings) {
        for (Element frame : body.select("iframe, embed, object:not(:has(embed))")) {
            String address = (frame.hasAttr("data") ? frame.attr("data") : frame.attr("src"))
                    .strip()
                    .replaceFirst("^//", "https://")
                    .replaceFirst(
                            "^https?://www\\.youtube(-nocookie)?\\.com/embed/([\\w-]{11})(\\?.*)?$",
                            "https://youtu.be/$2");
            if (address.isEmpty()) {
                frame.remove();
            } else {
                String title = frame.attr("title").strip();
                frame.replaceWith(new Element("a").attr("href", address).text(title.isEmpty() ? address : title));
                surroundings.warn("An embedded frame became a link to " + address + ".");
            }
        }
        if (!body.select("script, style").remove().isEmpty()) {
            surroundings.warn("Removed a script or style sheet.");
        }
        if (!body.select("input, select, textarea").remove().isEmpty()) {
            surroundings.warn("Removed the fields of a form.");
        }
    }

    /** WordPress embeds an address that stands alone in a paragraph or an embed block. */
    static void linkBareAddresses(Element body) {
        for (Element holder : body.select("p, div.wp-block-embed__wrapper, figure[class*=wp-block-embed]")) {
            String address = holder.ownText().strip();
            if (holder.children().stream().allMatch(child -> child.nameIs("figcaption"))
                    && WEB_ADDRESS.matcher(address).matches()) {
                holder.textNodes().forEach(text -> text.remove());
                holder.prependElement("a").attr("href", address).text(address);
            }
        }
    }
}
