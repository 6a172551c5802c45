package org.masthead.content.categories;

import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Ids;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Json;
import org.masthead.platform.pages.Languages;

/**
 * One node of a category tree. The root has no parent, and an empty name.
 *
 * @param translations the wording in other languages, by language
 * @param indexId the item that is shown at the top of its page
 */
public record Category(
        long id,
        String tree,
        @Nullable Long parentId,
        String name,
        Wording wording,
        Map<String, Wording> translations,
        boolean inMenu,
        int position,
        @Nullable Long indexId,
        CategoryPage page,
        long version) {

    public record Wording(String title, String description) {}

    private record Translations(Map<String, Wording> translations) {}

    static Category of(Row row) {
        return new Category(
                row.getLong("id"),
                row.getString("tree"),
                row.getLong("parent_id"),
                row.getString("name"),
                new Wording(row.getString("title"), row.getString("description")),
                Json.read("{\"translations\":" + row.getString("translations_text") + "}", Translations.class)
                        .translations(),
                row.getBoolean("in_menu"),
                row.getInteger("position"),
                row.getLong("index_id"),
                row.getString("page_text").equals("{}")
                        ? CategoryPage.USUAL
                        : Json.read(row.getString("page_text"), CategoryPage.class),
                row.getLong("version"));
    }

    /** Its next version, at another place among its siblings. */
    Category at(int otherPosition) {
        return new Category(
                id, tree, parentId, name, wording, translations, inMenu, otherPosition, indexId, page, version + 1);
    }

    /** The same version, with its page made up like that. */
    public Category with(CategoryPage other) {
        return new Category(id, tree, parentId, name, wording, translations, inMenu, position, indexId, other, version);
    }

    public Wording in(String language) {
        return Languages.match(List.copyOf(translations.keySet()), language)
                .map(translations::get)
                .orElse(wording);
    }

    public ObjectId objectId() {
        return Ids.CATEGORY.id(id);
    }
}
