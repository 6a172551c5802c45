package org.masthead.content.categories;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.types.Field;
import org.masthead.platform.ids.ObjectId;

/**
 * A category as a user sends it.
 *
 * @param parent null for a tree's root
 * @param position among its siblings, lowest first; when left out, last for a new category and as before for an old one
 */
public record CategoryBody(
        @Nullable ObjectId parent,
        @Nullable String name,
        String title,
        @Nullable String description,
        @Nullable List<Translation> translations,
        @Nullable Boolean inMenu,
        @Nullable Integer position,
        @Nullable ObjectId indexItem) {

    public record Translation(
            String language, String title, @Nullable String description) {}

    /** The checked category, in the given place. */
    public Category toCategory(long id, String tree, @Nullable Long parentId, int fallbackPosition, long version) {
        var worded = new TreeMap<String, Category.Wording>();
        for (Translation translation : requireNonNullElse(translations, List.<Translation>of())) {
            worded.put(
                    Names.language("translations.language", translation.language()),
                    wording("translations.", translation.title(), translation.description()));
        }
        return new Category(
                id,
                tree,
                parentId,
                parentId == null ? "" : Names.name("name", requireNonNullElse(name, "")),
                wording("", title, description),
                worded,
                requireNonNullElse(inMenu, true),
                requireNonNullElse(position, fallbackPosition),
                indexItem == null ? null : indexItem.number(Ids.ITEM),
                CategoryPage.USUAL,
                version);
    }

    private static Category.Wording wording(String prefix, String title, @Nullable String description) {
        return new Category.Wording(
                Names.title(prefix + "title", title),
                Names.text(prefix + "description", requireNonNullElse(description, ""), Field.TEXT_LIMIT));
    }
}
