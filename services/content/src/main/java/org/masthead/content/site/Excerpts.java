package org.masthead.content.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.masthead.content.categories.Category;
import org.masthead.content.categories.CategoryPage;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.Tags;
import org.masthead.content.core.Target;
import org.masthead.content.folders.Node;
import org.masthead.content.redirects.OldAddress;
import org.masthead.content.redirects.Redirects;
import org.masthead.content.sections.Section;
import org.masthead.platform.http.Reply;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.Excerpt;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.url.UrlPaths;

/** Answers for each {@link Excerpt}. */
record Excerpts(View view) {
    private static final String LIST = "excerpt";

    PageReply of(Excerpt wanted) {
        view.chooseLanguage(view.site().languages());
        var lists = new Lists(view);
        return json(
                switch (wanted) {
                    case Excerpt.Item(String address) -> item(address);
                    case Excerpt.Category(ObjectId id, String order, int size) ->
                        category(id)
                                .map(category -> about(
                                        category,
                                        list(lists.category(
                                                category,
                                                CategoryPage.Order.valueOf(order.toUpperCase(Locale.ROOT)),
                                                1,
                                                size))))
                                .orElse(Excerpt.Found.NOTHING);
                    case Excerpt.Subcategories subcategories -> subcategories(subcategories.category());
                    case Excerpt.Latest(int size) ->
                        new Excerpt.Found(list(lists.newest(new WholeSite(view).sections(), size)), null, null);
                    case Excerpt.Events(int size) ->
                        new Excerpt.Found(list(new UpcomingEvents(view).next(size)), null, null);
                });
    }

    /** Every category that the site offers, each labelled with the way to it. */
    PageReply categories() {
        view.chooseLanguage(view.site().languages());
        return json(new Excerpt.Choices(view.site()
                .mountsOf(Addresses.NAVIGATION)
                .flatMap(mount -> view.categories().at(mount.instance(), "").stream())
                .distinct()
                .flatMap(view.categories()::subtree)
                .map(category -> new Excerpt.Choice(Ids.CATEGORY.id(category.id()), label(category)))
                .toList()));
    }

    PageReply place() {
        Mount own = view.request().mount();
        return view.site()
                .mountsOf(Addresses.CONTENT)
                .filter(mount -> mount.path().equals(own.path()))
                .findFirst()
                .flatMap(mount -> new Forwarding(view, Ids.SECTION.id(mount.instance()), "").byQuery())
                .orElseGet(() -> json(new Excerpt.Place(Objects.toString(view.previewOf(), null))));
    }

    private String label(Category category) {
        List<Category> trail = view.categories().trail(category);
        return trail.stream()
                .skip(trail.size() > 1 ? 1 : 0)
                .map(step -> step.in(view.language()).title())
                .collect(Collectors.joining(" › "));
    }

    private Excerpt.Found item(String address) {
        return Target.parse(address)
                .or(() -> at(UrlPaths.canonical(address)))
                .filter(target -> target.is(Ids.ITEM))
                .flatMap(target -> new LiveItems(view).whole(target.id()))
                .filter(item -> view.maySee(item.node()))
                .map(item -> {
                    DataTree tree = DataTree.page("", "");
                    new ItemXml(view, tree).alone(item);
                    return new Excerpt.Found(
                            text(tree),
                            item.in(view.language()).title(),
                            view.url(item.node()).map(view::link).orElse(null));
                })
                .orElse(Excerpt.Found.NOTHING);
    }

    /** The item that is at a path, or that has moved away from it. */
    private Optional<Target> at(String sitePath) {
        return view.addresses()
                .mountAt(sitePath)
                .filter(mount -> mount.application().equals(Addresses.CONTENT))
                .flatMap(mount -> view.catalogue()
                        .find(mount.instance())
                        .flatMap(section -> in(
                                section,
                                Names.ofUrlPath(sitePath.substring(mount.path().length() - 1)))));
    }

    private Optional<Target> in(Section section, String path) {
        if (!Names.fits(path)) {
            return Optional.empty();
        }
        view.request().dependsOn(Tags.address(section.objectId(), path));
        return view.sql()
                .first(
                        "select id from node where section_id = $1 and path in ($2, $3) and type is not null and bin_id is null",
                        section.id(),
                        path,
                        Names.join(path, Node.INDEX))
                .map(row -> Target.of(Ids.ITEM, row.getLong("id")))
                .or(() -> new Redirects(view.sql())
                        .target(section.objectId(), new OldAddress(path, "", ""))
                        .flatMap(Target::parse));
    }

    private Optional<Category> category(ObjectId id) {
        view.request().dependsOn(id.toString());
        return view.categories().find(id.number(Ids.CATEGORY));
    }

    private Excerpt.Found subcategories(@Nullable ObjectId id) {
        Optional<Category> parent = id == null ? Frame.menuRoot(view) : category(id);
        List<Category> children = parent.map(view::offeredChildren).orElse(List.of());
        if (children.isEmpty()) {
            return Excerpt.Found.NOTHING;
        }
        DataTree tree = DataTree.page("", "");
        new ListXml(view, tree).categories(LIST, children);
        return id == null ? new Excerpt.Found(text(tree), null, null) : about(parent.orElseThrow(), text(tree));
    }

    private Excerpt.Found about(Category category, @Nullable String tree) {
        return new Excerpt.Found(
                tree,
                category.in(view.language()).title(),
                view.url(category).map(view::link).orElse(null));
    }

    private @Nullable String list(Lists.Page page) {
        if (page.entries().isEmpty()) {
            return null;
        }
        DataTree tree = DataTree.page("", "");
        new ListXml(view, tree).firstPage(LIST, page);
        return text(tree);
    }

    private static String text(DataTree tree) {
        return new String(tree.toBytes(), UTF_8);
    }

    private static PageReply json(Object answer) {
        return new PageReply.Raw(Reply.json(answer));
    }
}
