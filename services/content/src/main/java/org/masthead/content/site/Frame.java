package org.masthead.content.site;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.masthead.content.categories.Category;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Period;
import org.masthead.content.core.Tags;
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
        return DataTree.page(application, pageClass)
                .attribute("url", view.request().url())
                .attribute("previewOf", view.previewOf())
                .element("bebop:title", title);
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

    /** All subcategories that are offered, whether or not they are in the menu. */
    void children(Category parent) {
        tree.open("nav:categoryChildren");
        offeredChildren(parent)
                .forEach(child -> crumb(child).ifPresent(crumb -> open(crumb).close()));
        tree.close();
    }

    void hierarchy(Category top) {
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
        tree.open("ui:siteBanner").attribute("sitename", view.site().name()).open("supportedLanguages");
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
        for (Category child : offeredChildren(parent)) {
            crumb(child).filter(_ -> listed.test(child)).ifPresent(crumb -> {
                open(crumb).attribute("isSelected", selected.contains(child) ? true : null);
                if (expanded.test(child)) {
                    branch(child, listed, expanded, selected);
                }
                tree.close();
            });
        }
    }

    private List<Category> offeredChildren(Category parent) {
        view.request().dependsOn(Tags.subcategories(parent.id()));
        Instant at = view.viewpoint().at();
        var offered = new ArrayList<Category>();
        for (Category child : view.categories().children(parent)) {
            for (Period period : view.categories().offered(child)) {
                if (period.holds(at)) {
                    offered.add(child);
                    view.request().changesAt(period.until());
                } else if (period.from().isAfter(at)) {
                    view.request().changesAt(period.from());
                }
            }
        }
        return offered;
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
