package org.masthead.content.site;

import java.util.Optional;
import org.jsoup.nodes.Element;
import org.masthead.content.assets.Asset;
import org.masthead.content.core.Target;
import org.masthead.content.images.Picture;
import org.masthead.content.types.Reference;
import org.masthead.content.types.RichText;

/** Gives stored rich text its addresses. A link to what is not live becomes plain text, and such an image is left out. */
record LinkedText(Links links) {
    String resolve(String html) {
        if (!Reference.mayBeIn(html)) {
            return html;
        }
        Element body = RichText.parse(html);
        for (Element element : body.getAllElements()) {
            for (String attribute : RichText.ADDRESS_ATTRIBUTES) {
                Target.parse(element.attr(attribute)).ifPresent(target -> resolve(element, attribute, target));
            }
        }
        return body.html();
    }

    private void resolve(Element element, String attribute, Target target) {
        Optional<String> href = links.href(target);
        if (href.isPresent()) {
            element.attr(attribute, href.get());
            links.asset(target).filter(_ -> element.nameIs("img")).ifPresent(image -> size(element, image));
        } else if (attribute.equals("href") || attribute.equals("src")) {
            element.unwrap();
        } else {
            element.removeAttr(attribute);
        }
    }

    /** With its size known beforehand, an image does not push the text about as it loads. */
    private void size(Element img, Asset image) {
        Picture picture = image.picture();
        if (picture == null) {
            return;
        }
        if (!img.hasAttr("width") && !img.hasAttr("height")) {
            img.attr("width", Integer.toString(picture.width())).attr("height", Integer.toString(picture.height()));
        }
        String width = img.attr("width").matches("[0-9]{1,5}") ? img.attr("width") : Integer.toString(picture.width());
        img.attr("srcset", String.valueOf(image.srcset(links.addresses())))
                .attr("sizes", "auto, (max-width: " + width + "px) 100vw, " + width + "px")
                .attr("loading", "lazy");
    }
}
