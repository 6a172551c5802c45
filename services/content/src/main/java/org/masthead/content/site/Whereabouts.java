package org.masthead.content.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.masthead.content.categories.Category;
import org.masthead.content.categories.NavigationComponent;
import org.masthead.content.core.Names;
import org.masthead.content.core.Tags;
import org.masthead.content.folders.Node;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.pages.DataTree;

/** Places a page of a section in the frame: at its primary category if it has one in the menu, else below its folders. */
record Whereabouts(View view, Spot spot, DataTree tree) {
    void write(Node node, List<NavigationComponent> components) {
        List<Category> categories = node.isFolder() ? List.of() : categoriesOf(node);
        String menu = Frame.menuRoot(view).map(Category::tree).orElse("");
        var frame = new Frame(view, tree);
        Optional<Category> primary = categories.stream()
                .filter(category -> category.tree().equals(menu))
                .findFirst();
        primary.ifPresentOrElse(frame::at, () -> frame.below(foldersAbove(node)));
        primary.or(() -> Frame.menuRoot(view)).ifPresent(current -> frame.components(current, components));
        new ListXml(view, tree).categories("itemCategories", categories);
    }

    private List<Category> categoriesOf(Node item) {
        return spot.categories(item).stream()
                .flatMap(id -> view.categories().find(id).stream())
                .toList();
    }

    private List<Frame.Crumb> foldersAbove(Node node) {
        var crumbs = new ArrayList<Frame.Crumb>();
        ObjectId section = view.catalogue().section(node.sectionId()).objectId();
        for (String path = Names.parent(node.address()); !path.isEmpty(); path = Names.parent(path)) {
            view.request().dependsOn(Tags.address(section, path));
            spot.at(path).filter(view::maySee).flatMap(this::crumb).ifPresent(crumbs::addFirst);
        }
        return crumbs;
    }

    /** A folder goes by the title of its own page, while that is live. */
    private Optional<Frame.Crumb> crumb(Node folder) {
        String title = spot.at(Names.join(folder.path(), Node.INDEX))
                .filter(Node::isIndex)
                .filter(view::maySee)
                .flatMap(spot::live)
                .map(index -> index.in(view.language()).title())
                .orElse(String.valueOf(folder.title()));
        return view.url(folder)
                .map(url ->
                        new Frame.Crumb("folder-" + folder.id(), folder.name(), new Category.Wording(title, ""), url));
    }
}
