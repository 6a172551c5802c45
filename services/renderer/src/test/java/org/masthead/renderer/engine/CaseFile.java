package org.masthead.renderer.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.masthead.platform.service.Resources;

/**
 * A test theme and its cases, from {@code cases/NAME.cases}. Each section starts with one of these lines:
 *
 * <ul>
 *   <li>{@code @file PATH} and {@code @portlet CLASS}: a file of the theme;
 *   <li>{@code @data ATTRIBUTES} and {@code @language XX}: the page for the cases that follow;
 *   <li>{@code @whole}, {@code @page}, {@code @item} or {@code @entry}, and a name: a whole layout, or the content of
 *       a body, an item layout or a list layout. After {@code =>} comes its HTML, in which line breaks do not count.
 * </ul>
 */
final class CaseFile {
    record Case(String name, boolean whole, byte[] data, String language, String expected) {}

    final TestTheme theme = new TestTheme();
    final List<Case> cases = new ArrayList<>();
    final StringBuilder layouts = new StringBuilder();

    private final StringBuilder pages = new StringBuilder();
    private final StringBuilder items = new StringBuilder();
    private final StringBuilder portlets = new StringBuilder();
    private final UnaryOperator<String> change;
    private String attributes = "";
    private String content = "";
    private String language = "en";

    CaseFile(String name) {
        this(name, layout -> layout);
    }

    /** With each case's layout changed. */
    CaseFile(String name, UnaryOperator<String> change) {
        this.change = change;
        String text = new String(Resources.bytes("cases/" + name + ".cases"), UTF_8);
        for (String section : text.substring(1).split("\n@")) {
            String[] parts = (section + "\n").split("\n", 2);
            String[] heading = (parts[0] + " ").split(" ", 2);
            read(heading[0], heading[1].strip(), parts[1]);
        }
        theme.mapping("""
                <applications>%s</applications><portlets>%s</portlets>
                <content-items><detail>%s</detail><list>%3$s</list></content-items>""".formatted(pages, portlets, items));
    }

    private void read(String kind, String argument, String body) {
        switch (kind) {
            case "file" -> theme.file(argument, body);
            case "language" -> language = argument;
            case "portlet" -> {
                layouts.append(body);
                theme.file("templates/" + argument + ".xml", body);
                portlets.append("<portlet class='%s'>%1$s.xml</portlet>".formatted(argument));
            }
            case "data" -> {
                attributes = argument;
                content = body;
            }
            default -> addCase(kind, argument, body.split("\n=> ?"));
        }
    }

    private void addCase(String kind, String name, String[] layoutAndHtml) {
        String id = "case" + cases.size();
        String layout = change.apply(layoutAndHtml[0]);
        layouts.append(layout);
        String file = "cases/" + id + ".xml";
        pages.append("<application name='%s'>%s</application>".formatted(id, file));
        switch (kind) {
            case "whole" -> theme.file("templates/" + file, layout);
            case "page" -> theme.page(file, layout);
            default -> {
                String tag = kind.equals("item")
                        ? "<content-item style='%s'/>"
                        : "<object-list id='list'><object-list-item><content-item mode='list' style='%s'/></object-list-item></object-list>";
                theme.page(file, tag.replace("%s", id)).item(id + ".xml", layout);
                items.append("<content-item style='%s' content-type='test'>%1$s.xml</content-item>".formatted(id));
            }
        }
        byte[] data = TestTheme.data("application='" + id + "' " + attributes, content);
        cases.add(new Case(name, kind.equals("whole"), data, language, layoutAndHtml[1].replace("\n", "")));
    }
}
