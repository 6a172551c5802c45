package org.masthead.content.site;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.sqlclient.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Tags;
import org.masthead.content.folders.Node;
import org.masthead.content.types.Field;
import org.masthead.platform.db.Sql;
import org.masthead.platform.json.Json;

/** Loads what is live of some items, in one statement. Whether a reader may see them is for the caller to ask. */
record LiveItems(View view) {
    Map<Long, LiveItem> whole(Collection<Long> ids) {
        return load(ids, null);
    }

    /** With only the fields that lists show. */
    Map<Long, LiveItem> listed(Collection<Long> ids) {
        return load(
                ids,
                view.catalogue().types().all().stream()
                        .flatMap(type -> type.fields().stream())
                        .filter(Field::list)
                        .map(Field::name)
                        .distinct()
                        .toArray(String[]::new));
    }

    /** The items of a page of a list, in its order. */
    List<LiveItem> listed(Lists.Page page) {
        Map<Long, LiveItem> items = listed(page.itemIds());
        return page.itemIds().stream().map(items::get).filter(Objects::nonNull).toList();
    }

    /** With titles, but no fields. */
    Map<Long, LiveItem> named(Collection<Long> ids) {
        return load(ids, new String[0]);
    }

    Optional<LiveItem> whole(long id) {
        return Optional.ofNullable(whole(List.of(id)).get(id));
    }

    private Map<Long, LiveItem> load(Collection<Long> ids, String @Nullable [] fields) {
        if (ids.isEmpty()) {
            return Map.of();
        }
        ids.forEach(id -> view.request().dependsOn(Tags.item(id)));
        // Given an array of one, PostgreSQL plans afresh each time, which takes longer than the query.
        boolean one = ids.size() == 1;
        List<Row> rows = view.rows(
                """
                select node.*, language, starts, ends, expires, publication.dated, revision.title as live_title, summary,
                    case when $4::text[] is null then fields::text
                         when cardinality($4) > 0 then
                             (select jsonb_object_agg(key, value)::text from jsonb_each(fields) where key = any($4))
                    end as fields
                from node join publication on item_id = node.id
                    left join revision on revision.id = revision_id and starts <= $1
                where node.id = %s and bin_id is null and (ends is null or ends > greatest(starts, $1))
                order by publication.variant_id
                """.formatted(one ? "$3" : "any($3)"), one ? ids.iterator().next() : Sql.longs(ids), fields);
        var items = new HashMap<Long, LiveItem>();
        for (Row row : rows) {
            if (row.getString("live_title") == null) {
                view.request().changesAt(Sql.instant(row, "starts"));
                continue;
            }
            view.request().changesAt(Sql.optionalInstant(row, "ends"));
            view.request().expiresAt(Sql.optionalInstant(row, "expires"));
            Node node = Node.of(row);
            items.computeIfAbsent(
                            node.id(),
                            _ -> new LiveItem(node, view.catalogue().types().of(node), new ArrayList<>()))
                    .versions()
                    .add(new LiveItem.Version(
                            row.getString("language"),
                            row.getString("live_title"),
                            row.getString("summary"),
                            Json.read(requireNonNullElse(row.getString("fields"), "{}"), JsonNode.class),
                            Sql.instant(row, "dated"),
                            Sql.instant(row, "starts")));
        }
        return items;
    }
}
