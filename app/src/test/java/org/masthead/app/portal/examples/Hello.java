package org.masthead.app.portal.examples;

import org.masthead.platform.kit.Words;
import org.masthead.portal.portlets.PortletContext;
import org.masthead.portal.portlets.PortletSettings;
import org.masthead.portal.portlets.PortletType;

public final class Hello implements PortletType {
    @Override
    public String key() {
        return "hello";
    }

    @Override
    public Words label() {
        return Words.of("Hello", "Hallo");
    }

    @Override
    public Words description() {
        return Words.of("Greets the visitor.", "Begrüßt die Besucher.");
    }

    @Override
    public void write(PortletSettings settings, PortletContext context) {
        context.tree().element("portlet:hello", context.say(Words.of("Hello, world!", "Hallo, Welt!")));
    }
}
