package org.masthead.content.categories;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.Tags;
import org.masthead.content.folders.Footprint;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.redirects.OldAddress;
import org.masthead.content.redirects.Redirects;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;
import org.masthead.platform.json.Json;

/** Changes category trees. The transaction must be {@link Desk#restructure}. */
public record EditCategories(Editing editing) {
    public Category newTree(String key, String title) {
        if (editing.categories().at(key, "").isPresent()) {
            throw Problem.conflict("There is a category tree \"" + key + "\" already.");
        }
        var body = new CategoryBody(null, null, title, null, null, null, null, null);
        return finish(body.toCategory(nextId(), key, null, 0, 1), "created", Set.of(Tags.tree(key)));
    }

    public Category create(CategoryBody body) {
        Category parent = parent(body);
        int last = editing.categories().children(parent).stream()
                .mapToInt(Category::position)
                .max()
                .orElse(-1);
        Category category = body.toCategory(nextId(), parent.tree(), parent.id(), last + 1, 1);
        requireIndex(category);
        return finish(
                category, "created", Set.of(Tags.address(Ids.TREE.id(parent.tree()), requireFree(parent, category))));
    }

    public Category update(Category old, CategoryBody body) {
        if (old.parentId() == null && body.parent() != null) {
            throw Problem.conflict("A tree's root cannot be moved.");
        }
        Long parentId = old.parentId() == null ? null : parent(body).id();
        Category category = body.toCategory(old.id(), old.tree(), parentId, old.position(), old.version() + 1)
                .with(old.page());
        requireIndex(category);
        if (Objects.equals(old.parentId(), parentId) && old.name().equals(category.name())) {
            return finish(category, "changed", Set.of());
        }
        move(old, parent(body), category);
        return finish(category, "moved", Set.of(Tags.tree(old.tree())));
    }

    public Category makeUp(Category category, CategoryPage page) {
        return finish(category.at(category.position()).with(page.checked(editing)), "changed", Set.of());
    }

    /** Moves a category among its siblings, as far as there is room. Gives its new place. */
    public int shift(Category category, int places) {
        var order = new ArrayList<>(editing.categories()
                .children(editing.categories().get(Ids.CATEGORY.id(requireNonNullElse(category.parentId(), 0L)))));
        int place = Math.clamp(order.indexOf(category) + (long) places, 0, order.size() - 1);
        order.remove(category);
        order.add(place, category);
        for (int i = 0; i < order.size(); i++) {
            if (order.get(i).position() != i) {
                store(order.get(i).at(i), editing.now(), "moved", Set.of());
            }
        }
        editing.categoriesChanged();
        return place;
    }

    /** Its items stay, and its address leads to its parent. */
    public void delete(Category category) {
        Categories categories = editing.categories();
        if (category.parentId() == null || !categories.children(category).isEmpty()) {
            throw Problem.conflict("Neither a tree's root nor a category with subcategories can be deleted.");
        }
        redirect(category, category.parentId());
        close(category);
        Set<String> lists = editing.sql().rows("""
                        update item_category set until = $2 from node
                        where node.id = item_id and category_id = $1 and until is null returning node.*
                        """, category.id(), editing.now()).stream()
                .map(Node::of)
                .flatMap(item -> new Footprint(editing).folders(item).stream())
                .collect(Collectors.toSet());
        editing.categoriesChanged();
        editing.record(change(category, "deleted").changing(lists).changing(Set.of(Tags.tree(category.tree()))));
    }

    /** Writes one version of a category. The caller then says that the categories have changed. */
    public void store(Category category, Instant since, String action, Set<String> tags) {
        close(category);
        editing.sql()
                .execute(
                        """
                insert into category
                    (id, tree, parent_id, name, title, description, translations, in_menu, position, index_id, version, since, page)
                values ($1, $2, $3, $4, $5, $6, $7::text::jsonb, $8, $9, $10, $11, $12, $13::text::jsonb)
                """,
                        category.id(),
                        category.tree(),
                        category.parentId(),
                        category.name(),
                        category.wording().title(),
                        category.wording().description(),
                        Json.text(category.translations()),
                        category.inMenu(),
                        category.position(),
                        category.indexId(),
                        category.version(),
                        since,
                        Json.text(category.page()));
        editing.record(change(category, action).changing(tags));
    }

    public long nextId() {
        return editing.sql().one("select nextval('category_ids') as id").getLong("id");
    }

    private Category finish(Category category, String action, Set<String> tags) {
        store(category, editing.now(), action, tags);
        editing.categoriesChanged();
        return category;
    }

    private void move(Category old, Category parent, Category moved) {
        Categories categories = editing.categories();
        if (!parent.tree().equals(old.tree())) {
            throw Problem.conflict("A category cannot be moved to another tree.");
        }
        if (categories.trail(parent).contains(old)) {
            throw Problem.conflict("A category cannot be moved into itself or into a category below it.");
        }
        String path = requireFree(parent, moved);
        categories.subtree(old).forEach(below -> {
            Names.path(
                    "parent",
                    path + categories.path(below).substring(categories.path(old).length()));
            redirect(below, below.id());
        });
    }

    private void redirect(Category from, long to) {
        new Redirects(editing.sql())
                .put(
                        Ids.TREE.id(from.tree()),
                        new OldAddress(editing.categories().path(from), "", ""),
                        Tags.category(to));
    }

    private Category parent(CategoryBody body) {
        if (body.parent() == null) {
            throw Problem.invalid("parent", "This is required.");
        }
        return editing.categories().get(body.parent());
    }

    private String requireFree(Category parent, Category category) {
        String path = Names.path("name", Names.join(editing.categories().path(parent), category.name()));
        if (editing.categories().at(parent.tree(), path).isPresent()) {
            throw Problem.conflict("The name \"" + category.name() + "\" is taken in this category.");
        }
        return path;
    }

    private void requireIndex(Category category) {
        if (category.indexId() != null
                && new Nodes(editing)
                        .find(category.indexId())
                        .filter(node -> !node.isFolder())
                        .isEmpty()) {
            throw Problem.invalid("indexItem", "There is no " + Ids.ITEM.id(category.indexId()) + ".");
        }
    }

    private void close(Category category) {
        editing.sql()
                .execute(
                        "update category set until = $2 where id = $1 and until is null", category.id(), editing.now());
    }

    private static Change change(Category category, String action) {
        return Change.of(
                        category.objectId(),
                        category.version(),
                        action,
                        category.wording().title())
                .changing(Set.of(
                        Tags.category(category.id()), Tags.subcategories(requireNonNullElse(category.parentId(), 0L))));
    }
}
