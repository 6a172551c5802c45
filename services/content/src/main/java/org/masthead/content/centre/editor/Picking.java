package org.masthead.content.centre.editor;

import io.vertx.sqlclient.Row;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.categories.Categories;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Reach;
import org.masthead.content.centre.Standing;
import org.masthead.content.centre.Titles;
import org.masthead.content.centre.Whereto;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.sections.Section;
import org.masthead.content.types.ContentType;
import org.masthead.platform.db.Sql;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Words;
import org.masthead.platform.url.Url;

/**
 * Finds what a picker offers, the most recently changed first.
 *
 * @param types if any are named, only items of those or of their subtypes
 */
record Picking(Editing editing, Section section, String words, List<String> types, int size) {
    record Choice(
            ObjectId id,
            String title,
            @Nullable String detail,
            @Nullable Url image) {}

    Paginator.Rows<Choice> nodes(State<?> state, long offset) {
        return nodes(state, offset, null);
    }

    Paginator.Rows<Choice> items(State<?> state, long offset) {
        return nodes(
                state,
                offset,
                Sql.texts(editing.catalogue().types().all().stream()
                        .filter(type -> types.isEmpty() || types.stream().anyMatch(type::isA))
                        .map(ContentType::key)
                        .toList()));
    }

    private Paginator.Rows<Choice> nodes(State<?> state, long offset, String @Nullable [] kinds) {
        List<Row> rows = editing.sql()
                .rows(
                        """
                        select node.*, total, %1$s as shown from node join (
                            select id, count(*) over () as total from node
                            where ($2::text[] is null or type = any($2)) and (name ilike $3 or %1$s ilike $3) and %2$s
                            order by changed_at desc, id offset $4 limit $5) page using (id)
                        order by changed_at desc, id
                        """.formatted(Nodes.TITLE, Reach.condition("$1")),
                        Reach.tops(editing, Role.PREVIEW),
                        kinds,
                        Parts.containing(words),
                        offset,
                        (long) size);
        Map<Long, List<Standing>> standings =
                Standing.of(editing, rows.stream().map(row -> row.getLong("id")).toList());
        return Parts.page(rows, row -> {
            Node node = Node.of(row);
            Words status = standings.getOrDefault(node.id(), List.of()).stream()
                    .map(Standing::status)
                    .max(Comparator.naturalOrder())
                    .map(Standing::words)
                    .orElse(Words.of("Folder", "Ordner"));
            return new Choice(node.objectId(), row.getString("shown"), state.say(status) + " · /" + node.path(), null);
        });
    }

    Paginator.Rows<Choice> assets(State<?> state, long offset, boolean images) {
        List<Row> rows = editing.sql().rows("""
                select id, name, media_type, count(*) over () as total from asset,
                     lateral (select media_type from asset_version where asset_id = id order by version desc limit 1) newest
                where section_id = $1 and name ilike $2 and (not $3 or starts_with(media_type, 'image/'))
                order by id desc offset $4 limit $5
                """, section.id(), Parts.containing(words), images, offset, (long) size);
        return Parts.page(
                rows,
                row -> new Choice(
                        Ids.ASSET.id(row.getLong("id")),
                        row.getString("name"),
                        images ? null : row.getString("media_type"),
                        images ? Whereto.thumbnail(state, row.getLong("id")) : null));
    }

    Paginator.Rows<Choice> categories(long offset) {
        Categories categories = editing.categories();
        List<Choice> all = categories.roots().stream()
                .flatMap(categories::subtree)
                .filter(category -> category.parentId() != null)
                .map(category -> new Choice(category.objectId(), Titles.trail(editing, category), null, null))
                .filter(choice -> Names.fold(choice.title()).contains(Names.fold(words)))
                .toList();
        return Paginator.Rows.of(all, offset, size);
    }
}
