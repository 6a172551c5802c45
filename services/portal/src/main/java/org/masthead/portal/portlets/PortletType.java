package org.masthead.portal.portlets;

import java.util.List;
import java.util.Map;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;

/**
 * A kind of portlet. Name the class in {@code META-INF/services/org.masthead.portal.portlets.PortletType}; one instance
 * serves all requests at once.
 */
public interface PortletType {
    /** Stored with each portlet, so it must never change. */
    String key();

    /** What editors choose it by, and the title of a portlet that has no other. */
    Words label();

    /** A sentence that helps editors choose. */
    Words description();

    /**
     * Writes the portlet's own element, in the namespace {@code portlet}. It runs on a virtual thread of its own,
     * beside the page's other portlets, and may block. If it throws or takes too long, the page shows a placeholder.
     */
    void write(PortletSettings settings, PortletContext context);

    /** The fields of its settings form. The API checks settings against them too. */
    default List<Parameter<?>> settings() {
        return List.of();
    }

    /** What the form offers for those of the {@link #settings} that are choices. May wait for other roles. */
    default Map<Parameter<String>, List<Widget.Option>> options(PortletContext context) {
        return Map.of();
    }

    /** The outside feeds that are to be kept at hand for {@link PortletContext#feed}. */
    default List<String> feeds(PortletSettings settings) {
        return List.of();
    }

    /** What a theme's {@code conf/templates.xml} chooses the portlet's layout by. */
    default String className() {
        return getClass().getName();
    }
}
