package org.masthead.content.imports;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.folders.Node;
import org.masthead.content.sections.Section;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Problem;

/** Ties the keys by which an import knows its items to ids, which exist before the items do. */
record Sources(Editing editing, Section section) {
    static final int KEY_LIMIT = 600;

    /** @param digest of the entry as it was last imported, when the item was left at {@code itemVersion} */
    record Source(
            String key,
            long itemId,
            @Nullable String digest,
            @Nullable Long itemVersion) {}

    /** Locks each until the transaction ends. */
    Map<String, Source> reserve(List<String> keys) {
        if (keys.stream().anyMatch(key -> key.isEmpty() || key.length() > KEY_LIMIT)) {
            throw Problem.invalid("source", "A source key has 1 to " + KEY_LIMIT + " characters.");
        }
        String[] distinct = Sql.texts(new LinkedHashSet<>(keys));
        editing.sql().execute("""
                insert into import_source (section_id, source, item_id)
                select $1, key, nextval('node_ids') from unnest($2::text[]) key
                where not exists (select from import_source where section_id = $1 and source = key)
                on conflict do nothing
                """, section.id(), distinct);
        return editing
                .sql()
                .rows(
                        "select * from import_source where section_id = $1 and source = any($2) for update",
                        section.id(),
                        distinct)
                .stream()
                .map(row -> new Source(
                        row.getString("source"),
                        row.getLong("item_id"),
                        row.getString("digest"),
                        row.getLong("item_version")))
                .collect(Collectors.toMap(Source::key, source -> source));
    }

    void imported(Node item, String digest) {
        editing.sql()
                .execute(
                        "update import_source set digest = $2, item_version = $3 where item_id = $1",
                        item.id(),
                        digest,
                        item.version());
    }
}
