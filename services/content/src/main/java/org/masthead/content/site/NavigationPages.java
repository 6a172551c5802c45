package org.masthead.content.site;

import java.util.Optional;
import java.util.stream.Stream;
import org.masthead.content.categories.Category;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.Tags;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Url;
import org.masthead.platform.url.UrlPaths;

/** The application {@code navigation}: a page for each category of one tree. */
record NavigationPages(View view, String treeKey) {
    PageReply serve() {
        Url url = view.request().url();
        String path = Names.ofUrlPath(url.path());
        if (!Names.fits(Names.ofUrlPath(url.mount() + url.path()))) {
            return PageReply.Refusal.notFound();
        }
        view.request().dependsOn(Tags.tree(treeKey));
        view.request().dependsOn(Tags.address(Ids.TREE.id(treeKey), path));
        return oldAddressOfSite()
                .or(() -> view.categories().at(treeKey, path).map(category -> page(category, path)))
                .or(() -> new Forwarding(view, Ids.TREE.id(treeKey), path).byPath())
                .orElseGet(PageReply.Refusal::notFound);
    }

    /** A site that was brought here may have had a page where this mount is now, and links to it must keep working. */
    private Optional<PageReply> oldAddressOfSite() {
        Url url = view.request().url();
        return view.addresses()
                .mountAt("/")
                .filter(mount -> mount.application().equals(Addresses.CONTENT))
                .flatMap(mount -> new Forwarding(
                                view, Ids.SECTION.id(mount.instance()), Names.ofUrlPath(url.mount() + url.path()))
                        .byPath());
    }

    private PageReply page(Category category, String path) {
        Url canonical = view.request().url().at(UrlPaths.of(Names.split(path), true));
        if (!canonical.equals(view.request().url())) {
            return PageReply.Redirect.permanent(canonical.toString());
        }
        view.request().dependsOn(Tags.category(category.id()));
        Optional<LiveItem> index = Optional.ofNullable(category.indexId())
                .flatMap(id -> new LiveItems(view).whole(id))
                .filter(item -> view.maySee(item.node()));
        view.chooseLanguage(Stream.concat(
                        view.site().languages().stream(), index.stream().flatMap(item -> item.languages().stream()))
                .toList());
        Lists.Page list = new Lists(view).category(category, view.pageNumber(ListXml.PAGE_PARAMETER));

        DataTree tree = Frame.page(
                view,
                Addresses.NAVIGATION,
                "simplePage",
                category.in(view.language()).title());
        var frame = new Frame(view, tree);
        frame.at(category);
        frame.children(category);
        if (category.parentId() == null) {
            frame.hierarchy(category);
        }
        index.ifPresent(item -> new ItemXml(view, tree).panel("nav:greetingItem", item));
        new ListXml(view, tree).paged("itemList", list);
        return new PageReply.Tree(tree, view.language());
    }
}
