package org.masthead.portal.types;

import java.util.List;
import org.jsoup.nodes.Element;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.text.SafeHtml;
import org.masthead.portal.portlets.PortletContext;
import org.masthead.portal.portlets.PortletSettings;
import org.masthead.portal.portlets.PortletType;

/** Rich text that is stored with the portlet. */
public final class FreeHtml implements PortletType {
    private static final Parameter<String> TYPED = Parameters.textArea("html", Words.of("HTML", "HTML"), 50_000);
    private static final Parameter<String> HTML = Parameters.<String>of(
                    TYPED.name(),
                    TYPED.label(),
                    Widget.TEXT_AREA.with("rows", "10"),
                    TYPED.parse().andThen(FreeHtml::sanitise),
                    html -> html)
            .required()
            .hint(
                    "Paragraphs, headings, lists, links, tables and pictures are kept; scripts and styles are not.",
                    "Absätze, Überschriften, Listen, Links, Tabellen und Bilder bleiben erhalten, Skripte und Stile nicht.");

    @Override
    public String key() {
        return "html";
    }

    @Override
    public Words label() {
        return Words.of("Text", "Text");
    }

    @Override
    public Words description() {
        return Words.of("Your own words, in HTML.", "Ihr eigener Text, in HTML.");
    }

    @Override
    public String className() {
        return "com.arsdigita.portalworkspace.ui.portlet.FreeformHTMLPortletRenderer";
    }

    @Override
    public List<Parameter<?>> settings() {
        return List.of(HTML);
    }

    /** What is stored has been through {@link #sanitise}, so it is not parsed again unless its links must change. */
    @Override
    public void write(PortletSettings settings, PortletContext context) {
        String html = settings.json().path(HTML.name()).asText();
        if (!context.link("/").equals("/")) {
            Element page = SafeHtml.parse(html);
            for (String attribute : SafeHtml.ADDRESS_ATTRIBUTES) {
                page.select("[" + attribute + "]")
                        .forEach(element -> element.attr(attribute, context.link(element.attr(attribute))));
            }
            html = page.html();
        }
        context.tree().element("portlet:freeformHTML", html);
    }

    private static String sanitise(String html) {
        return SafeHtml.clean(html, _ -> false, address -> address).html();
    }
}
