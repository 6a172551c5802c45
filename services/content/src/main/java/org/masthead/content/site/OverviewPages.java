package org.masthead.content.site;

import java.util.List;
import java.util.stream.Stream;
import org.masthead.content.categories.Category;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Target;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;

/** The pages that show the menu's tree as a whole: the site map, the directory and the services page. */
record OverviewPages(View view) {
    private static final String APLAWS = "http://www.arsdigita.com/aplaws/1.0";
    private static final int OWN_PROMOTED = 2;

    PageReply siteMap() {
        DataTree tree = open("sitemapPage", Words.of("Site map", "Übersicht"));
        Frame.menuRoot(view).ifPresent(new Frame(view, tree)::hierarchy);
        return marked(tree, "sitemap");
    }

    PageReply directory() {
        return new PageReply.Tree(
                withDirectory(open("directoryPage", Words.of("Directory", "Verzeichnis"))), view.language());
    }

    PageReply services() {
        return marked(withDirectory(open("servicesPage", Words.of("Services", "Leistungen"))), "services");
    }

    private DataTree open(String pageClass, Words title) {
        view.chooseLanguage(view.site().languages());
        DataTree tree = Frame.root(view, Addresses.NAVIGATION, pageClass)
                .attribute("id", pageClass)
                .element("bebop:title", title.in(view.language()));
        new Frame(view, tree).atFrontPage();
        return tree;
    }

    private PageReply marked(DataTree tree, String marker) {
        return new PageReply.Tree(
                tree.open("aplaws:" + marker).attribute("xmlns:aplaws", APLAWS).close(), view.language());
    }

    private DataTree withDirectory(DataTree tree) {
        List<Category> top = Frame.menuRoot(view).map(view::offeredChildren).orElse(List.of());
        var links = new Links(view);
        links.fetch(top.stream()
                .flatMap(category -> Stream.concat(Stream.of(category), view.offeredChildren(category).stream()))
                .flatMap(OverviewPages::promoted)
                .toList());
        tree.open("cms:directory");
        for (Category category : top) {
            entry(tree, "cms:directoryL1Category", category);
            List<Category> children = view.offeredChildren(category);
            children.forEach(
                    child -> entry(tree, "cms:directoryL2Category", child).close());
            List<LiveItem> own =
                    live(links, promoted(category)).limit(OWN_PROMOTED).toList();
            Stream<LiveItem> borrowed = live(links, children.stream().flatMap(OverviewPages::promoted))
                    .filter(item -> !own.contains(item))
                    .limit(1);
            Stream.concat(own.stream(), borrowed)
                    .forEach(item -> view.url(item.node())
                            .ifPresent(url -> tree.open("cms:directoryItem")
                                    .attribute("title", item.in(view.language()).title())
                                    .attribute("path", view.link(url))
                                    .close()));
            tree.close();
        }
        return tree.close();
    }

    private static Stream<Target> promoted(Category category) {
        return category.page().allPromoted().stream().map(id -> Target.of(Ids.ITEM, id.number(Ids.ITEM)));
    }

    private static Stream<LiveItem> live(Links links, Stream<Target> targets) {
        return targets.flatMap(target -> links.item(target).stream());
    }

    private DataTree entry(DataTree tree, String element, Category category) {
        Category.Wording wording = category.in(view.language());
        return tree.open(element)
                .attribute("title", wording.title())
                .attribute("description", wording.description())
                .attribute("categoryID", category.id())
                .attribute("url", view.url(category).map(view::link).orElse(null));
    }
}
