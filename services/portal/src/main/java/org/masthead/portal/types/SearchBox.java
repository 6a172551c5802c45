package org.masthead.portal.types;

import java.util.List;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Words;
import org.masthead.portal.portlets.PortletContext;
import org.masthead.portal.portlets.PortletSettings;
import org.masthead.portal.portlets.PortletType;

/** A form that leads to the site's search. */
public final class SearchBox implements PortletType {
    private static final Parameter<String> HINT =
            Parameters.text("hint", Words.of("Example in the empty box", "Beispiel im leeren Feld"), 100);

    @Override
    public String key() {
        return "search";
    }

    @Override
    public Words label() {
        return Words.of("Search", "Suche");
    }

    @Override
    public Words description() {
        return Words.of("A box for searching the site.", "Ein Feld, um die Website zu durchsuchen.");
    }

    @Override
    public List<Parameter<?>> settings() {
        return List.of(HINT);
    }

    @Override
    public void write(PortletSettings settings, PortletContext context) {
        context.tree()
                .open("portlet:search")
                .attribute("action", context.link("/search/"))
                .attribute("param", "terms")
                .attribute("hint", settings.find(HINT).orElse(null))
                .attribute("button", context.say(Words.of("Search", "Suchen")));
    }
}
