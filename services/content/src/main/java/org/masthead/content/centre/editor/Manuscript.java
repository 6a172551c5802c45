package org.masthead.content.centre.editor;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.content.categories.Memberships;
import org.masthead.content.centre.OpenItem;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.items.ItemBody;
import org.masthead.content.items.Revision;
import org.masthead.content.items.Revisions;
import org.masthead.content.items.SaveItem;
import org.masthead.platform.kit.FormData;

/**
 * What the editor works on: one language of an item.
 *
 * @param item with that language's draft or, while it has none, with the original
 * @param original the draft in another language that is shown beside it, if any
 */
record Manuscript(OpenItem item, String language, @Nullable Revision original) {
    /** The revision that the form was filled from; empty for a new language. */
    static final String BASE = "base";

    /** The place as the form first showed it. Only a change to that is applied, so others' changes survive. */
    static final String NAME_BEFORE = "name-before";

    static final String CATEGORIES_BEFORE = "categories-before";

    Editing editing() {
        return item.editing();
    }

    boolean exists() {
        return item.draft().language().equals(language);
    }

    Typed stored() {
        List<String> categories = new Memberships(editing())
                .of(item.node()).stream()
                        .filter(id -> editing().categories().find(id).isPresent())
                        .map(id -> Ids.CATEGORY.id(id).toString())
                        .toList();
        return new Typed(item.draft().title(), item.node().name(), item.draft().fields(), categories);
    }

    Typed typed(FormData data) {
        return data.submitted() ? Typed.read(data, item.type().fields()) : stored();
    }

    /** Whether the draft says something else now than when the form was filled, and than the form does. */
    boolean isStale(FormData data) {
        String base = Typed.text(data, BASE);
        if (!data.submitted()
                || !exists()
                || base.equals(String.valueOf(item.draft().id()))) {
            return false;
        }
        Typed typed = typed(data);
        if (says(typed.title(), typed.fields())) {
            return false;
        }
        if (!base.matches("[0-9]{1,18}")) {
            return true;
        }
        Revision earlier = new Revisions(editing()).get(item.node(), Ids.REVISION.id(base));
        return !says(earlier.title(), earlier.fields());
    }

    /** @param withPlace whether a changed name or categories are applied too, which the site shows at once */
    SaveItem.Saved save(FormData data, boolean withPlace) {
        Typed typed = typed(data);
        boolean renamed = withPlace && !typed.name().equals(Typed.text(data, NAME_BEFORE));
        boolean refiled =
                withPlace && !String.join(" ", typed.categories()).equals(Typed.text(data, CATEGORIES_BEFORE));
        var body = new ItemBody(
                item.type().key(),
                renamed ? typed.name() : item.node().name(),
                language,
                typed.title(),
                typed.fields(),
                null,
                refiled ? typed.categoryIds() : null);
        return editing().attempt(() -> new SaveItem(editing()).update(item.node(), body));
    }

    private boolean says(String title, JsonNode fields) {
        return item.draft().title().equals(title) && item.draft().fields().equals(fields);
    }
}
