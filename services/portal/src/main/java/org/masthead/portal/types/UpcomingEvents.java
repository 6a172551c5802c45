package org.masthead.portal.types;

import java.util.List;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.Excerpt;
import org.masthead.portal.portlets.PortletContext;
import org.masthead.portal.portlets.PortletSettings;
import org.masthead.portal.portlets.PortletType;

/** The site's events that have not ended, the next first. */
public final class UpcomingEvents implements PortletType {
    private static final Words NONE = Words.of("No events are planned.", "Es sind keine Veranstaltungen geplant.");

    @Override
    public String key() {
        return "events";
    }

    @Override
    public Words label() {
        return Words.of("Upcoming events", "Nächste Veranstaltungen");
    }

    @Override
    public Words description() {
        return Words.of("What is on today and next.", "Was heute und demnächst stattfindet.");
    }

    @Override
    public String className() {
        return Listing.ITEM_LIST;
    }

    @Override
    public List<Parameter<?>> settings() {
        return List.of(Listing.COUNT, Listing.MORE);
    }

    @Override
    public void write(PortletSettings settings, PortletContext context) {
        var wanted = new Excerpt.Events(settings.get(Listing.COUNT).intValue());
        Listing.write("portlet:upcomingEvents", context.content(wanted), NONE, settings, context);
    }
}
