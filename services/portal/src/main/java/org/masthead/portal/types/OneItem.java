package org.masthead.portal.types;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.Excerpt;
import org.masthead.portal.portlets.PortletContext;
import org.masthead.portal.portlets.PortletSettings;
import org.masthead.portal.portlets.PortletType;

/** One content item, for as long as it is live and public. */
public final class OneItem implements PortletType {
    private static final Parameter<String> ITEM = Parameters.text("item", Words.of("Page", "Seite"), 2000)
            .required()
            .check(
                    text -> text.matches("(https?://[^/]+)?/.*|content\\.item:[0-9]{1,18}"),
                    Words.of(
                            "Enter the page's address, such as /contact/, or its id.",
                            "Geben Sie die Adresse der Seite ein, etwa /kontakt/, oder ihre ID."))
            .hint(
                    "Its address, such as /contact/. The portlet follows the page if it moves.",
                    "Ihre Adresse, etwa /kontakt/. Das Portlet folgt der Seite, wenn sie verschoben wird.");
    private static final List<Widget.Option> STYLES = List.of(
            new Widget.Option("summary", Words.of("Its picture and summary", "Bild und Zusammenfassung")),
            new Widget.Option("whole", Words.of("Its whole text", "Den ganzen Text")),
            new Widget.Option("banner", Words.of("A banner that heads the page", "Ein Banner am Kopf der Seite")));
    private static final Parameter<String> STYLE = Listing.oneOf("style", Words.of("Show", "Zeigen"), STYLES);
    private static final Words MISSING = Words.of(
            "Visitors do not see this: no public page is live at %s.",
            "Besucher sehen das nicht: Unter %s ist keine öffentliche Seite veröffentlicht.");

    @Override
    public String key() {
        return "item";
    }

    @Override
    public Words label() {
        return Words.of("One page", "Eine Seite");
    }

    @Override
    public Words description() {
        return Words.of(
                "A published page, as a summary, whole, or as a banner.",
                "Eine veröffentlichte Seite, als Zusammenfassung, ganz oder als Banner.");
    }

    @Override
    public String className() {
        return "com.arsdigita.cms.ui.portlet.ContentItemPortletRenderer";
    }

    @Override
    public List<Parameter<?>> settings() {
        return List.of(ITEM, STYLE);
    }

    @Override
    public Map<Parameter<String>, List<Widget.Option>> options(PortletContext context) {
        return Map.of(STYLE, STYLES);
    }

    @Override
    public void write(PortletSettings settings, PortletContext context) {
        String address = settings.get(ITEM).replaceFirst("^https?://[^/]+", "").replaceFirst("[?#].*", "");
        Excerpt.Found item = context.content(new Excerpt.Item(address));
        if (item.tree() == null) {
            context.hide(MISSING.with(address));
            return;
        }
        context.suggestTitle(item.title());
        context.tree()
                .open("portlet:contentItem")
                .attribute("url", item.url())
                .attribute("style", settings.get(STYLE))
                .include(item.tree().getBytes(UTF_8));
    }
}
