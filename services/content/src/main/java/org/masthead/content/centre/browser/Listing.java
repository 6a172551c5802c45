package org.masthead.content.centre.browser;

import io.vertx.sqlclient.Row;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Standing;
import org.masthead.content.core.Editing;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.platform.db.Sql;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Words;

/**
 * One page of a folder's contents, in two queries however many it has.
 *
 * @param words looked for in names and in the titles of drafts; with them, the folders below are searched too
 * @param status one of {@link #STATUSES}' keys
 */
record Listing(
        OpenFolder folder, Optional<String> words, Optional<String> type, Optional<String> status, Table.Order order) {
    static final Table.Order BY_TITLE = new Table.Order("title", false);

    private static final String CURRENT =
            "revision_id is not null and (ends is null or ends > greatest(starts, given.now))";
    private static final Map<String, String> STATUSES = Map.of(
            "live",
            "exists (select from publication where item_id = node.id and starts <= given.now and %s)"
                    .formatted(CURRENT),
            "pending",
            "exists (select from publication where item_id = node.id and starts > given.now and %s)".formatted(CURRENT),
            "unpublished",
            "node.type is not null and not exists (select from publication where item_id = node.id and %s)"
                    .formatted(CURRENT),
            "changed",
            """
            exists (select from publication where item_id = node.id and %s group by variant_id
                    having max(revision_id) < (select max(id) from revision where variant_id = publication.variant_id))
            """.formatted(CURRENT));
    private static final Map<String, String> ORDERS =
            Map.of("title", "lower(" + Nodes.TITLE + ")", "type", "node.type", "changed", "node.changed_at");

    /** @param standings none for a folder */
    record Line(Node node, String title, Words type, ZonedDateTime changed, List<Standing> standings) {}

    Paginator.Rows<Line> fetch(long offset, int limit) {
        Editing editing = folder.editing();
        Node top = folder.node();
        String matching = """
                from node, (select $1::bigint as section, $2::text as path, $3::bigint as folder, $4::text as words,
                                   $5::text as type, $6::timestamptz as now) given
                where node.bin_id is null and (given.type is null or node.type = given.type) and %s and %s
                """.formatted(
                        words.isEmpty() ? "node.parent_id = $3" : searching(),
                        status.map(STATUSES::get).orElse("true"));
        List<Row> rows = editing.sql()
                .rows(
                        """
                        select node.*, total, %s as shown from node join (
                            select node.id, count(*) over () as total, row_number() over (order by node.type is not null, %s %s, node.id) as place
                            %s order by place offset $7 limit $8) page using (id)
                        order by place
                        """.formatted(
                                Nodes.TITLE, ORDERS.get(order.key()), order.descending() ? "desc" : "asc", matching),
                        top.sectionId(),
                        top.path(),
                        top.id(),
                        words.map(Parts::containing).orElse(null),
                        type.orElse(null),
                        editing.now(),
                        offset,
                        (long) limit);
        Map<Long, List<Standing>> standings =
                Standing.of(editing, rows.stream().map(row -> row.getLong("id")).toList());
        return Parts.page(rows, row -> line(row, standings));
    }

    private static String searching() {
        return Nodes.SUBTREE + """
                 and node.id <> $3 and (node.name ilike $4 or node.title ilike $4 or exists (
                    select from variant where item_id = node.id
                    and (select title from revision where variant_id = variant.id order by number desc limit 1) ilike $4))
                """;
    }

    private Line line(Row row, Map<Long, List<Standing>> standings) {
        Node node = Node.of(row);
        Editing editing = folder.editing();
        return new Line(
                node,
                row.getString("shown"),
                node.isFolder()
                        ? Words.of("Folder", "Ordner")
                        : Parts.label(editing.catalogue().types().of(node).label()),
                Sql.instant(row, "changed_at").atZone(editing.zone(node)),
                standings.getOrDefault(node.id(), List.of()));
    }
}
