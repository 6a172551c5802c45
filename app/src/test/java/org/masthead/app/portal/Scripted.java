package org.masthead.app.portal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Words;
import org.masthead.portal.portlets.PortletContext;
import org.masthead.portal.portlets.PortletSettings;
import org.masthead.portal.portlets.PortletType;

/** A portlet that shows what a test's script gives, however long that takes. */
public final class Scripted implements PortletType {
    static final Map<String, Callable<String>> SCRIPTS = new ConcurrentHashMap<>();

    private static final Parameter<String> SCRIPT = Parameters.text("script", Words.verbatim("Script"), 50);

    @Override
    public String key() {
        return "scripted";
    }

    @Override
    public Words label() {
        return Words.verbatim("Scripted");
    }

    @Override
    public Words description() {
        return Words.verbatim("For tests.");
    }

    @Override
    public List<Parameter<?>> settings() {
        return List.of(SCRIPT);
    }

    @Override
    public void write(PortletSettings settings, PortletContext context) {
        context.tree().open("portlet:scripted").text("begun ");
        try {
            context.tree().text(SCRIPTS.get(settings.get(SCRIPT)).call());
        } catch (Exception failure) {
            throw new IllegalStateException(failure);
        }
    }
}
