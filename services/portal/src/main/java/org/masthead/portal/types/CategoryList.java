package org.masthead.portal.types;

import java.util.List;
import java.util.Map;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.Excerpt;
import org.masthead.portal.portlets.PortletContext;
import org.masthead.portal.portlets.PortletSettings;
import org.masthead.portal.portlets.PortletType;

/** The items of one category. */
public final class CategoryList implements PortletType {
    private static final Parameter<String> CATEGORY = Listing.CATEGORY.required();
    private static final List<Widget.Option> ORDERS = List.of(
            new Widget.Option("newest", Words.of("Newest first", "Neueste zuerst")),
            new Widget.Option("oldest", Words.of("Oldest first", "Älteste zuerst")),
            new Widget.Option("title", Words.of("By title", "Nach Titel")));
    private static final Parameter<String> ORDER = Listing.oneOf("order", Words.of("Order", "Reihenfolge"), ORDERS);

    @Override
    public String key() {
        return "category";
    }

    @Override
    public Words label() {
        return Words.of("List by category", "Liste nach Kategorie");
    }

    @Override
    public Words description() {
        return Words.of("The pages of one topic or tag.", "Die Seiten eines Themas oder Schlagworts.");
    }

    @Override
    public String className() {
        return Listing.ITEM_LIST;
    }

    @Override
    public List<Parameter<?>> settings() {
        return List.of(CATEGORY, ORDER, Listing.COUNT, Listing.PICTURES);
    }

    @Override
    public Map<Parameter<String>, List<Widget.Option>> options(PortletContext context) {
        return Map.of(CATEGORY, context.categories(), ORDER, ORDERS);
    }

    @Override
    public void write(PortletSettings settings, PortletContext context) {
        var wanted = new Excerpt.Category(
                ObjectId.parse(settings.get(CATEGORY)),
                settings.get(ORDER),
                settings.get(Listing.COUNT).intValue());
        Excerpt.Found list = context.content(wanted);
        if (list.title() == null) {
            context.hide(Words.of(
                    "Visitors do not see this: its category is not there.",
                    "Besucher sehen das nicht: Die Kategorie gibt es nicht."));
            return;
        }
        Listing.write("portlet:itemList", list, Listing.EMPTY, settings, context);
    }
}
