package org.masthead.content.site;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.masthead.content.categories.Category;
import org.masthead.content.categories.CategoryPage;
import org.masthead.content.categories.NavigationComponent;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.Tags;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Url;
import org.masthead.platform.url.UrlPaths;

/** The application {@code navigation}: a page for each category of one tree, with its feed, calendar and JSON. */
record NavigationPages(View view, String treeKey) {
    private static final Set<String> FILES = Set.of("feed.atom", "events.ics", PublicJson.NAME);

    PageReply serve() {
        Url url = view.request().url();
        String whole = Names.ofUrlPath(url.path());
        if (!Names.fits(Names.ofUrlPath(url.mount() + url.path()))) {
            return PageReply.Refusal.notFound();
        }
        String last = url.path().substring(url.path().lastIndexOf('/') + 1);
        String file = FILES.contains(last) ? last : "";
        String path = file.isEmpty() ? whole : Names.parent(whole);
        view.request().dependsOn(Tags.tree(treeKey));
        view.request().dependsOn(Tags.address(Ids.TREE.id(treeKey), path));
        return oldAddressOfSite()
                .or(() -> view.categories().at(treeKey, path).map(category -> answer(category, path, file)))
                .or(() -> new Forwarding(view, Ids.TREE.id(treeKey), path)
                        .byPath()
                        .map(moved -> Forwarding.withFile(moved, file)))
                .or(() -> RegisteredPages.legacyCategory(view))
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

    private PageReply answer(Category category, String path, String file) {
        Url canonical = view.request().url().at(UrlPaths.of(Names.split(path), true) + file);
        if (!canonical.equals(view.request().url())) {
            return PageReply.Redirect.permanent(canonical.toString());
        }
        view.request().dependsOn(Tags.category(category.id()));
        return switch (file) {
            case "feed.atom" -> new AtomFeed(view).of(category);
            case "events.ics" -> new EventCalendar(view).of(category);
            default -> page(category, !file.isEmpty());
        };
    }

    private PageReply page(Category category, boolean json) {
        Optional<LiveItem> index = Optional.ofNullable(category.indexId())
                .flatMap(id -> new LiveItems(view).whole(id))
                .filter(item -> view.maySee(item.node()));
        view.chooseLanguage(Stream.concat(
                        view.site().languages().stream(), index.stream().flatMap(item -> item.languages().stream()))
                .toList());
        CategoryPage makeUp = category.page();
        Lists.Page list = new Lists(view)
                .category(
                        category,
                        requireNonNullElse(makeUp.order(), CategoryPage.Order.NEWEST),
                        view.pageNumber(ListXml.PAGE_PARAMETER),
                        Lists.PAGE_SIZE);
        String title = category.in(view.language()).title();
        if (json) {
            return new PublicJson(view).write(title, index, view.offeredChildren(category), list);
        }

        DataTree tree = Frame.root(view, Addresses.NAVIGATION, requireNonNullElse(makeUp.layout(), "simplePage"))
                .attribute("feed", view.link(view.request().url() + "feed.atom"))
                .element("bebop:title", title);
        var components = EnumSet.of(NavigationComponent.CHILDREN);
        components.addAll(makeUp.allComponents());
        if (category.parentId() == null) {
            components.add(NavigationComponent.HIERARCHY);
        }
        var frame = new Frame(view, tree);
        frame.at(category);
        frame.components(category, components);
        index.ifPresent(item -> new ItemXml(view, tree).panel("nav:greetingItem", item));
        new ListXml(view, tree).paged("itemList", list);
        return new PageReply.Tree(tree, view.language());
    }
}
