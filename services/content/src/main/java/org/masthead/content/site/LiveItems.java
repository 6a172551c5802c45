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
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Tags;
import org.masthead.content.folders.Node;
import org.masthead.content.types.Field;
import org.masthead.platform.db.Sql;
import org.masthead.platform.json.Json;

/** Loads what is live of some items, in one statement. Whether a reader may see them is for the caller to ask. */
record LiveItems(View view) {
    static final String COLUMNS =
            "language, starts, ends, expires, publication.dated, revision.title as live_title, summary";

    /** A condition on {@code publication}: it is live or pending. */
    static final String CURRENT = "(ends is null or ends > greatest(starts, $1))";

    // Hidden in a subquery, the array's length cannot tempt PostgreSQL to plan afresh each time.
    private static final String STATEMENT = """
            select node.*, %s,
                case when $4::text[] is null then fields::text
                     when cardinality($4) > 0 then
                         (select jsonb_object_agg(key, value)::text from jsonb_each(fields) where key = any($4))
                end as fields
            from unnest((select $3::bigint[])) as wanted (id),
                lateral (select * from node where id = wanted.id and bin_id is null limit 1) node,
                lateral (select * from publication where item_id = node.id and %s offset 0) publication
                left join lateral (select * from revision where id = revision_id and starts <= $1 limit 1) revision on true
            order by publication.variant_id
            """.formatted(COLUMNS, CURRENT);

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
        return of(ids, view.rows(STATEMENT, Sql.longs(Set.copyOf(ids)), fields));
    }

    /** @param rows of those items' {@link #CURRENT} publications: the node, the {@link #COLUMNS} and the fields */
    Map<Long, LiveItem> of(Collection<Long> ids, List<Row> rows) {
        ids.forEach(id -> view.request().dependsOn(Tags.item(id)));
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
