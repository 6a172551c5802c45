package org.masthead.app.portal.examples;

import java.util.List;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Words;
import org.masthead.portal.portlets.PortletContext;
import org.masthead.portal.portlets.PortletSettings;
import org.masthead.portal.portlets.PortletType;

public final class MessageOfTheDay implements PortletType {
    private static final Parameter<String> MESSAGE =
            Parameters.text("message", Words.of("Message", "Nachricht"), 200).required();

    @Override
    public String key() {
        return "message";
    }

    @Override
    public Words label() {
        return Words.of("Message of the day", "Nachricht des Tages");
    }

    @Override
    public Words description() {
        return Words.of("One line that editors can change.", "Eine Zeile, die sich ändern lässt.");
    }

    @Override
    public List<Parameter<?>> settings() {
        return List.of(MESSAGE);
    }

    @Override
    public void write(PortletSettings settings, PortletContext context) {
        context.tree()
                .open("portlet:message")
                .element("text", settings.get(MESSAGE))
                .close();
    }
}
