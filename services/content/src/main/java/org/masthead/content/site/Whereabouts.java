package org.masthead.content.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.masthead.content.categories.Category;
import org.masthead.content.categories.NavigationComponent;
import org.masthead.content.core.Names;
import org.masthead.content.core.Tags;
import org.masthead.content.folders.Node;
import org.masthead.platform.db.Sql;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.pages.DataTree;

/** Places a page of a section in the frame: at its primary category if it has one in the menu, else below its folders. */
record Whereabouts(View view, DataTree tree) {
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
        return view.sql().rows("""
                        select category_id from item_category
                        where item_id = $1 and since <= $2 and (until is null or until > $2) order by position
                        """, item.id(), view.viewpoint().structureAt()).stream()
                .flatMap(row -> view.categories().find(row.getLong("category_id")).stream())
                .toList();
    }

    /** A folder goes by the title of its own page, while that is live. */
    private List<Frame.Crumb> foldersAbove(Node node) {
        var paths = new ArrayList<String>();
        ObjectId section = view.catalogue().section(node.sectionId()).objectId();
        for (String path = Names.parent(node.address()); !path.isEmpty(); path = Names.parent(path)) {
            paths.addAll(List.of(path, Names.join(path, Node.INDEX)));
            view.request().dependsOn(Tags.address(section, path));
        }
        if (paths.isEmpty()) {
            return List.of();
        }
        List<Node> nodes = view
                .sql()
                .rows(
                        "select * from node where section_id = $1 and path = any($2) and bin_id is null order by path",
                        node.sectionId(),
                        Sql.texts(paths))
                .stream()
                .map(Node::of)
                .filter(view::maySee)
                .toList();
        Map<String, String> titles = new LiveItems(view)
                .named(nodes.stream().filter(Node::isIndex).map(Node::id).toList()).values().stream()
                        .collect(Collectors.toMap(
                                index -> index.node().address(),
                                index -> index.in(view.language()).title()));
        return nodes.stream()
                .filter(Node::isFolder)
                .flatMap(folder -> view.url(folder).stream()
                        .map(url -> new Frame.Crumb(
                                "folder-" + folder.id(),
                                folder.name(),
                                new Category.Wording(
                                        titles.getOrDefault(folder.path(), String.valueOf(folder.title())), ""),
                                url)))
                .toList();
    }
}
