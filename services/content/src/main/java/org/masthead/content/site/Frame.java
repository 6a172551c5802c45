package org.masthead.content.site;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.masthead.content.categories.Category;
import org.masthead.content.categories.CategoryPage;
import org.masthead.content.categories.NavigationComponent;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Tags;
import org.masthead.content.core.Target;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.service.Resources;

/** Writes what surrounds every page: the site's name, its menu and the breadcrumbs. */
final class Frame {
    private final View view;
    private final DataTree tree;
    private final Optional<Category> root;

    /** One step of the breadcrumbs. */
    record Crumb(Object id, String name, Category.Wording wording, String url) {}

    Frame(View view, DataTree tree) {
        this.view = view;
        this.tree = tree;
        this.root = menuRoot(view);
    }

    /** A site's menu is the tree of its first navigation mount. */
    static Optional<Category> menuRoot(View view) {
        return view.site().mountsOf(Addresses.NAVIGATION).findFirst().flatMap(mount -> {
            view.request().dependsOn(Tags.tree(mount.instance()));
            return view.categories().at(mount.instance(), "");
        });
    }

    /** Opens a page's tree, in the language that the view has settled on. */
    static DataTree page(View view, String application, String pageClass, String title) {
        return root(view, application, pageClass).element("bebop:title", title);
    }

    /** As {@link #page}, but open for more attributes and without the title. */
    static DataTree root(View view, String application, String pageClass) {
        return DataTree.page(application, pageClass)
                .attribute("url", view.request().url())
                .attribute("previewOf", view.previewOf());
    }

    void atFrontPage() {
        write(List.of(), List.of());
    }

    void at(Category category) {
        List<Category> trail = view.categories().trail(category);
        boolean inMenu = root.filter(trail::contains).isPresent();
        List<Category> shown = inMenu && trail.size() > 1 ? trail.subList(1, trail.size()) : trail;
        shown.forEach(step -> view.request().dependsOn(Tags.category(step.id())));
        write(shown.stream().flatMap(step -> crumb(step).stream()).toList(), inMenu ? trail : List.of());
    }

    /** For a page that is in no category of the menu. */
    void below(List<Crumb> crumbs) {
        write(crumbs, List.of());
    }

    /** Subcategories are all those that are offered, whether or not they are in the menu. */
    void components(Category current, Collection<NavigationComponent> wanted) {
        List<Category> trail = view.categories().trail(current);
        for (NavigationComponent component : wanted) {
            switch (component) {
                case ROOT -> flat("nav:categoryRoot", trail.subList(0, 1));
                case TOP_LEVEL -> flat("nav:categoryTopLevel", view.offeredChildren(trail.getFirst()));
                case SIBLINGS ->
                    flat(
                            "nav:categorySiblings",
                            trail.size() == 1 ? trail : view.offeredChildren(trail.get(trail.size() - 2)));
                case CHILDREN -> flat("nav:categoryChildren", view.offeredChildren(current));
                case HIERARCHY -> hierarchy(trail.getFirst());
            }
        }
    }

    private void flat(String element, List<Category> categories) {
        tree.open(element);
        categories.forEach(
                category -> crumb(category).ifPresent(crumb -> open(crumb).close()));
        tree.close();
    }

    /** Those of the nearest category on the path that has any. */
    private void quickLinks(List<Category> trail) {
        List<CategoryPage.QuickLink> own = trail.reversed().stream()
                .map(category -> category.page().allQuickLinks())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        var links = new Links(view);
        links.fetch(own.stream()
                .flatMap(link -> Target.parse(link.target()).stream())
                .toList());
        List<CategoryPage.QuickLink> live = own.stream()
                .flatMap(link -> links
                        .titledHref(link.target())
                        .map(url -> new CategoryPage.QuickLink(link.title(), url, link.description()))
                        .stream())
                .toList();
        if (!live.isEmpty()) {
            tree.open("nav:quickLinks");
            live.forEach(link -> tree.open("nav:quickLink")
                    .element("nav:title", link.title())
                    .element("nav:url", link.target())
                    .element("nav:description", link.description())
                    .close());
            tree.close();
        }
    }

    void hierarchy(Category top) {
        view.request().dependsOn(Tags.category(top.id()));
        tree.open("nav:categoryHierarchy").attribute("id", "categoryHierarchy");
        crumb(top).ifPresent(crumb -> {
            open(crumb);
            branch(top, _ -> true, _ -> true, List.of());
            tree.close();
        });
        tree.close();
    }

    private void write(List<Crumb> crumbs, List<Category> selected) {
        tree.open("bebop:systemInformation")
                .attribute("appname", "Masthead")
                .attribute("version", Resources.version())
                .close();
        tree.open("ui:siteBanner")
                .attribute("sitename", view.site().name())
                .attribute("origin", view.site().origin())
                .attribute("feed", view.link(view.addresses().frontPage() + "feed.atom"))
                .open("supportedLanguages");
        view.site()
                .languages()
                .forEach(language ->
                        tree.open("language").attribute("locale", language).close());
        tree.close().close();

        Crumb home = home();
        tree.open("nav:categoryPath");
        Stream.concat(Stream.of(home), crumbs.stream())
                .forEach(crumb -> open(crumb).close());
        tree.close();

        tree.open("nav:categoryMenu").attribute("id", "categoryMenu");
        open(home).attribute("isSelected", true);
        root.ifPresent(top -> branch(top, Category::inMenu, selected::contains, selected));
        tree.close().close();
        quickLinks(selected.isEmpty() ? root.stream().toList() : selected);
    }

    private Crumb home() {
        root.ifPresent(top -> view.request().dependsOn(Tags.category(top.id())));
        String description =
                root.map(top -> top.in(view.language()).description()).orElse("");
        return new Crumb(
                root.map(Category::id).orElse(0L),
                "home",
                new Category.Wording(view.site().name(), description),
                view.addresses().frontPage());
    }

    private void branch(
            Category parent, Predicate<Category> listed, Predicate<Category> expanded, List<Category> selected) {
        for (Category child : view.offeredChildren(parent)) {
            crumb(child).filter(_ -> listed.test(child)).ifPresent(crumb -> {
                open(crumb).attribute("isSelected", selected.contains(child) ? true : null);
                if (expanded.test(child)) {
                    branch(child, listed, expanded, selected);
                }
                tree.close();
            });
        }
    }

    private Optional<Crumb> crumb(Category category) {
        return view.url(category)
                .map(url -> new Crumb(category.id(), category.name(), category.in(view.language()), url));
    }

    private DataTree open(Crumb crumb) {
        String description = crumb.wording().description();
        return tree.open("nav:category")
                .attribute("id", crumb.id())
                .attribute("name", crumb.name())
                .attribute("title", crumb.wording().title())
                .attribute("description", description.isEmpty() ? null : description)
                .attribute("url", view.link(crumb.url()));
    }
}
