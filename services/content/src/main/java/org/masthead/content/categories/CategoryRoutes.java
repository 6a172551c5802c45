package org.masthead.content.categories;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Input;

/** The API of category trees. Trees are shared by all sections, so changing them is for administrators. */
public record CategoryRoutes(Desk desk) {
    private static final List<String> REPORTED = List.of("id", "tree", "path", "url");

    record NewTree(String key, String title) {}

    record CategoryView(
            ObjectId id,
            String tree,
            String path,
            @Nullable String url,
            @Nullable ObjectId parent,
            String name,
            String title,
            String description,
            List<CategoryBody.Translation> translations,
            boolean inMenu,
            int position,
            @Nullable ObjectId indexItem) {}

    public void addTo(Routes routes) {
        routes.get("/api/v1/category-trees", call -> list(call, categories -> categories.roots().stream()))
                .post("/api/v1/category-trees", this::newTree)
                .get(
                        "/api/v1/category-trees/:tree",
                        call -> read(call, categories -> categories.root(call.path("tree"))))
                .get(
                        "/api/v1/category-trees/:tree/categories",
                        call -> list(call, categories -> categories.subtree(categories.root(call.path("tree")))))
                .post("/api/v1/categories", this::create)
                .get("/api/v1/categories/:id", call -> read(call, categories -> categories.get(call.id("id"))))
                .put("/api/v1/categories/:id", this::update)
                .delete("/api/v1/categories/:id", this::delete)
                .get(
                        "/api/v1/categories/:id/page",
                        call -> desk.edit(call.caller(), editing -> {
                            editing.rights().requireAnywhere(Role.PREVIEW);
                            return page(editing.categories().get(call.id("id")));
                        }))
                .put("/api/v1/categories/:id/page", this::makeUp);
    }

    private Reply list(Call call, Function<Categories, Stream<Category>> which) {
        Slice.Window window = Slice.Window.of(call);
        return desk.edit(call.caller(), editing -> {
            editing.rights().requireAnywhere(Role.PREVIEW);
            List<Category> categories = which.apply(editing.categories())
                    .filter(category -> category.id() > window.after())
                    .sorted(Comparator.comparingLong(Category::id))
                    .toList();
            return Reply.json(window.slice(categories, Category::id, category -> view(editing, category)));
        });
    }

    private Reply read(Call call, Function<Categories, Category> which) {
        return desk.edit(call.caller(), editing -> {
            editing.rights().requireAnywhere(Role.PREVIEW);
            return reply(editing, which.apply(editing.categories()));
        });
    }

    private Reply newTree(Call call) {
        call.identity().requireAdministrator();
        NewTree body = call.json(NewTree.class);
        return change(
                call,
                editing -> reply(
                                editing,
                                new EditCategories(editing).newTree(Names.key("key", body.key()), body.title()))
                        .status(201));
    }

    private Reply create(Call call) {
        CategoryBody body = body(call);
        return change(
                call,
                editing ->
                        reply(editing, new EditCategories(editing).create(body)).status(201));
    }

    private Reply update(Call call) {
        CategoryBody body = body(call);
        return change(call, editing -> {
            Category old = editing.categories().get(call.id("id"));
            call.ifMatch().require(old.version());
            return reply(editing, new EditCategories(editing).update(old, body));
        });
    }

    private Reply makeUp(Call call) {
        call.identity().requireAdministrator();
        CategoryPage page = call.json(CategoryPage.class);
        return change(call, editing -> {
            Category old = editing.categories().get(call.id("id"));
            call.ifMatch().require(old.version());
            return page(new EditCategories(editing).makeUp(old, page));
        });
    }

    private static Reply page(Category category) {
        return Reply.json(category.page()).version(category.version());
    }

    private Reply delete(Call call) {
        call.identity().requireAdministrator();
        return change(call, editing -> {
            new EditCategories(editing).delete(editing.categories().get(call.id("id")));
            return Reply.empty(204);
        });
    }

    private static CategoryBody body(Call call) {
        call.identity().requireAdministrator();
        return Input.bind(call.json(ObjectNode.class).remove(REPORTED), CategoryBody.class);
    }

    /** Runs alone, since a menu depends on its index items and an item on its categories still being there. */
    private Reply change(Call call, Function<Editing, Reply> action) {
        return desk.restructure(call.caller(), action);
    }

    private static Reply reply(Editing editing, Category category) {
        return Reply.json(view(editing, category)).version(category.version());
    }

    private static CategoryView view(Editing editing, Category category) {
        String path = editing.categories().path(category);
        return new CategoryView(
                category.objectId(),
                category.tree(),
                path,
                Addresses.from(editing.siteMap(), Addresses.NAVIGATION, category.tree())
                        .category(category.tree(), path)
                        .orElse(null),
                category.parentId() == null ? null : Ids.CATEGORY.id(category.parentId()),
                category.name(),
                category.wording().title(),
                category.wording().description(),
                category.translations().entrySet().stream()
                        .map(entry -> new CategoryBody.Translation(
                                entry.getKey(),
                                entry.getValue().title(),
                                entry.getValue().description()))
                        .toList(),
                category.inMenu(),
                category.position(),
                category.indexId() == null ? null : Ids.ITEM.id(category.indexId()));
    }
}
