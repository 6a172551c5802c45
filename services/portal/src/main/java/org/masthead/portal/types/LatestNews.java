package org.masthead.portal.types;

import java.util.List;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.Excerpt;
import org.masthead.portal.portlets.PortletContext;
import org.masthead.portal.portlets.PortletSettings;
import org.masthead.portal.portlets.PortletType;

/** The newest stories of all sections that the site mounts. */
public final class LatestNews implements PortletType {
    @Override
    public String key() {
        return "news";
    }

    @Override
    public Words label() {
        return Words.of("Latest news", "Aktuelles");
    }

    @Override
    public Words description() {
        return Words.of("The site's newest stories.", "Die neuesten Meldungen der Website.");
    }

    @Override
    public String className() {
        return Listing.ITEM_LIST;
    }

    @Override
    public List<Parameter<?>> settings() {
        return List.of(Listing.COUNT, Listing.PICTURES, Listing.MORE);
    }

    @Override
    public void write(PortletSettings settings, PortletContext context) {
        var wanted = new Excerpt.Latest(settings.get(Listing.COUNT).intValue());
        Listing.write("portlet:latestNews", context.content(wanted), Listing.EMPTY, settings, context);
    }
}
