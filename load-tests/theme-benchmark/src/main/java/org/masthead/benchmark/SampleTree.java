package org.masthead.benchmark;

import java.util.List;
import org.masthead.platform.pages.DataTree;

/** A category's page: a menu of three levels, an article with attachments, and the second page of a list. */
final class SampleTree {
    private static final String TYPES = "com.arsdigita.cms.contenttypes.";
    private static final List<String> TOPICS = List.of("Harbour", "Housing", "Libraries", "Markets", "Parks", "Roads");
    private static final String PARAGRAPH = """
            <p>Work on berth %d starts with the <em>spring tide</em>. Divers will check the piles, the fenders are to be \
            renewed, and the ladder moves to the north side. Boats that moor there get a place at the \
            <a href="/topics/harbour/">inner quay</a> for the three weeks that it takes, free of charge.</p>
            """;

    private final DataTree tree = DataTree.page("navigation", "simplePage").attribute("url", "/topics/harbour/0/");

    private SampleTree() {}

    static byte[] bytes() {
        var sample = new SampleTree();
        sample.frame();
        sample.article();
        sample.list();
        return sample.tree.toBytes();
    }

    private void frame() {
        tree.open("bebop:systemInformation")
                .attribute("appname", "Masthead")
                .attribute("version", "1")
                .close();
        tree.open("nav:categoryPath");
        List.of("Start", "Harbour", "Harbour 0")
                .forEach(title -> category(title, false).close());
        tree.close().open("nav:categoryMenu").attribute("id", "categoryMenu");
        category("Start", true);
        for (String topic : TOPICS) {
            boolean open = topic.equals("Harbour");
            category(topic, open);
            for (int i = 0; i < 3; i++) {
                category(topic + " " + i, open && i == 0);
                for (int j = 0; open && i == 0 && j < 5; j++) {
                    category("Berth " + j, false).close();
                }
                tree.close();
            }
            tree.close();
        }
        tree.close().close();
    }

    private DataTree category(String title, boolean selected) {
        String name = title.replace(' ', '-');
        return tree.open("nav:category")
                .attribute("id", name)
                .attribute("name", name)
                .attribute("title", title)
                .attribute("description", "All about " + title)
                .attribute("url", "/topics/" + name + "/")
                .attribute("isSelected", selected ? "true" : null);
    }

    private void article() {
        tree.open("nav:greetingItem").open("availableLanguages");
        List.of("en", "de")
                .forEach(locale ->
                        tree.open("language").attribute("locale", locale).close());
        tree.close().open("cms:item").element("objectType", TYPES + "Article").element("name", "berths");
        tree.element("title", "Repairs to the berths").element("lead", "Each berth closes for three weeks.");
        var text = new StringBuilder();
        for (int berth = 1; berth <= 30; berth++) {
            text.append(PARAGRAPH.formatted(berth));
        }
        tree.open("textAsset").element("content", text).close();
        tree.open("imageAttachments").element("sortKey", 1).element("caption", "The quay at low water");
        tree.open("image")
                .element("id", 11)
                .element("width", 1600)
                .element("height", 900)
                .close()
                .close();
        tree.open("ca_notes")
                .element("rank", 1)
                .element("content", "<p>The slipway stays open.</p>")
                .close();
        tree.open("fileAttachments").element("id", 12).element("fileOrder", 1).element("name", "dates.pdf");
        tree.element("length", 81_000)
                .element("description", "The dates for each berth")
                .close();
        tree.open("links")
                .element("linkListName", "NONE")
                .element("linkOrder", 1)
                .element("linkTitle", "Tides");
        tree.element("targetType", "externalLink")
                .element("targetURI", "https://example.org/tides")
                .close();
        tree.close().close();
    }

    private void list() {
        tree.open("nav:simpleObjectList")
                .attribute("id", "itemList")
                .open("nav:objectList")
                .open("nav:paginator");
        tree.attribute("baseURL", "/topics/harbour/0/").attribute("pageParam", "pageNumber");
        tree.attribute("pageNumber", 2).attribute("pageCount", 4).close();
        for (int i = 1; i <= 10; i++) {
            tree.open("nav:item");
            property("objectType")
                    .text(TYPES + (i % 3 == 0 ? "NewsItem" : "Article"))
                    .close();
            property("masterVersion.id").text(100 + i).close();
            property("name").text("notice-" + i).close();
            property("title").text("Notice to boat owners, number " + i).close();
            property("lead")
                    .text("What changes on the water this month, and whom to ask about it.")
                    .close();
            if (i % 3 == 0) {
                property("newsDate")
                        .attribute("year", 2026)
                        .attribute("month", 4)
                        .attribute("day", i);
                tree.attribute("monthName", "April").text("2026-04-0" + i).close();
            }
            tree.element("nav:path", "/notices/notice-" + i).close();
        }
    }

    private DataTree property(String name) {
        return tree.open("nav:attribute").attribute("name", name);
    }
}
