package org.masthead.portal.types;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.Excerpt;
import org.masthead.portal.portlets.PortletContext;
import org.masthead.portal.portlets.PortletSettings;
import org.masthead.portal.portlets.PortletType;

/** The categories below one, as a way into the site. */
public final class Topics implements PortletType {
    private static final Widget.Option MENU = new Widget.Option("", Words.of("The main menu", "Das Hauptmenü"));

    @Override
    public String key() {
        return "topics";
    }

    @Override
    public Words label() {
        return Words.of("Topics", "Themen");
    }

    @Override
    public Words description() {
        return Words.of(
                "A tile for each topic of the menu, or of one category.",
                "Eine Kachel für jedes Thema des Menüs oder einer Kategorie.");
    }

    @Override
    public String className() {
        return Listing.ITEM_LIST;
    }

    @Override
    public List<Parameter<?>> settings() {
        return List.of(Listing.CATEGORY);
    }

    @Override
    public Map<Parameter<String>, List<Widget.Option>> options(PortletContext context) {
        return Map.of(
                Listing.CATEGORY,
                Stream.concat(Stream.of(MENU), context.categories().stream()).toList());
    }

    @Override
    public void write(PortletSettings settings, PortletContext context) {
        var wanted = new Excerpt.Subcategories(
                settings.find(Listing.CATEGORY).map(ObjectId::parse).orElse(null));
        Listing.write("portlet:topics", context.content(wanted), Listing.EMPTY, settings, context);
    }
}
