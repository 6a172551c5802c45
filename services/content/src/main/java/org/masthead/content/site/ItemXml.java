package org.masthead.content.site;

import com.fasterxml.jackson.databind.JsonNode;
import org.masthead.content.types.Field;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.Languages;

/** Writes the item that a page is about. */
record ItemXml(View view, DataTree tree) {
    private static final String PAGE_PARAMETER = "page";
    private static final String ALL_PAGES = "all";

    /** @param element {@code cms:contentPanel} or {@code nav:greetingItem} */
    void panel(String element, LiveItem item) {
        var links = new Links(view);
        links.prepare(links.of(item));
        var fields = new FieldXml(view, tree, links, true);
        String section = view.catalogue().section(item.node().sectionId()).key();
        tree.open(element)
                .open("cms:pathInfo")
                .element("cms:sectionPath", "/" + section)
                .close();
        tree.open("availableLanguages");
        for (String language : item.languages()) {
            tree.open("language")
                    .attribute("locale", language)
                    .attribute("url", view.request().url().with(Languages.PARAMETER, language))
                    .close();
        }
        tree.close().open("cms:item");
        fields.item(item);
        tree.close();
        item.type()
                .field(item.type().pagedBy())
                .ifPresent(
                        field -> pages(field, item.in(view.language()).fields().path(field.name()), fields));
        tree.close();
    }

    /** The item alone, for a page that is about something else. */
    void alone(LiveItem item) {
        var links = new Links(view);
        links.prepare(links.of(item));
        tree.open("cms:item");
        new FieldXml(view, tree, links, true).item(item);
        tree.close();
    }

    /** The table of contents of an item that is read a page at a time, and the parts on this page. */
    private void pages(Field field, JsonNode parts, FieldXml fields) {
        int[] pageOf = new int[parts.size()];
        for (int i = 0; i < pageOf.length; i++) {
            pageOf[i] = i == 0
                    ? 1
                    : pageOf[i - 1] + (parts.get(i - 1).path("pageBreak").asBoolean() ? 1 : 0);
        }
        int count = pageOf.length == 0 ? 1 : pageOf[pageOf.length - 1];
        boolean all = view.request()
                .parameter(PAGE_PARAMETER)
                .filter(ALL_PAGES::equals)
                .isPresent();
        int shown = all ? 0 : view.pageNumber(PAGE_PARAMETER);
        if (shown > count) {
            throw view.noSuchPage();
        }
        tree.open("cms:articleSectionPanel")
                .attribute("pageNumber", all ? ALL_PAGES : shown)
                .open("toc");
        for (int i = 0; i < pageOf.length; i++) {
            String page = all || pageOf[i] == shown ? "" : view.here(PAGE_PARAMETER, pageOf[i]);
            tree.open("section")
                    .attribute("link", page + "#section-" + (i + 1))
                    .attribute("rank", i + 1)
                    .text(parts.get(i).path("title").asText())
                    .close();
        }
        tree.close();
        for (int i = 0; i < pageOf.length; i++) {
            if (all || pageOf[i] == shown) {
                tree.open("cms:item");
                fields.part(field, parts.get(i), i + 1);
                tree.close();
            }
        }
        tree.close().open("cms:mpadata").element("numberOfPages", count).close();
    }
}
