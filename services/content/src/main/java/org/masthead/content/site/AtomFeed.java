package org.masthead.content.site;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.masthead.content.categories.Category;
import org.masthead.content.categories.CategoryPage;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;

/** The newest entries of a site or a category, as Atom. */
record AtomFeed(View view) {
    private static final int ENTRIES = 30;

    PageReply ofSite() {
        view.chooseLanguage(view.site().languages());
        return write(
                view.site().name(),
                view.addresses().frontPage(),
                new Lists(view).newest(new WholeSite(view).sections(), ENTRIES));
    }

    PageReply of(Category category) {
        view.chooseLanguage(view.site().languages());
        String title =
                category.in(view.language()).title() + " – " + view.site().name();
        return write(
                title,
                view.url(category).orElseThrow(),
                new Lists(view).category(category, CategoryPage.Order.NEWEST, 1, ENTRIES));
    }

    private PageReply write(String title, String page, Lists.Page list) {
        List<LiveItem> items = new LiveItems(view).listed(list);
        String self = view.absolute(view.request().url().toString());
        Instant updated = items.stream()
                .map(item -> item.in(view.language()).published())
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
        DataTree xml = DataTree.document("feed", "http://www.w3.org/2005/Atom").attribute("xml:lang", view.language());
        xml.element("id", self)
                .element("title", title)
                .element("updated", updated)
                .open("author")
                .element("name", view.site().name())
                .close();
        xml.open("link")
                .attribute("rel", "self")
                .attribute("href", view.link(self))
                .close();
        xml.open("link")
                .attribute("rel", "alternate")
                .attribute("href", view.absolute(view.link(page)))
                .close();
        for (LiveItem item : items) {
            LiveItem.Version version = item.in(view.language());
            view.url(item.node()).ifPresent(url -> {
                // An entry's id must survive a move, and this address does.
                xml.open("entry").attribute("xml:lang", version.language()).element("id", view.permalink(item));
                xml.element("title", version.title())
                        .element("published", version.dated())
                        .element("updated", version.published());
                xml.open("link")
                        .attribute("rel", "alternate")
                        .attribute("href", view.absolute(view.link(url)))
                        .close();
                xml.element("summary", version.summary().isEmpty() ? null : version.summary())
                        .close();
            });
        }
        return View.document("application/atom+xml", xml.toBytes());
    }
}
