package org.masthead.content.categories;

import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Tags;
import org.masthead.content.folders.Node;

/** Keeps menus in step with the items that introduce categories. */
public record IndexItems(Editing editing) {
    /** Call when the times at which everyone can read an item have changed. Gives the tags of the menus affected. */
    public Set<String> changed(Node item) {
        List<Row> introduced =
                editing.sql().rows("select parent_id from category where index_id = $1 and until is null", item.id());
        if (!introduced.isEmpty()) {
            editing.categoriesChanged();
        }
        return introduced.stream()
                .map(row -> row.getLong("parent_id"))
                .filter(Objects::nonNull)
                .map(Tags::subcategories)
                .collect(Collectors.toSet());
    }
}
