package org.masthead.content.site;

import static java.util.Objects.requireNonNull;

import io.vertx.sqlclient.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.masthead.content.comments.Commenting;
import org.masthead.content.core.Names;
import org.masthead.content.folders.Node;
import org.masthead.content.sections.Section;
import org.masthead.platform.db.Sql;

/**
 * What there is at a path of a section and above it. One statement reads it all, since each trip to the database costs
 * more than any of these lookups. A page depends only on what it then asks for.
 */
final class Spot {
    // Hidden in a subquery, the array's length cannot tempt PostgreSQL to plan afresh each time.
    private static final String STATEMENT =
            """
            select node.*, %s,
                case when place <= 2 then fields::text end as fields,
                exists (select from redirect where scope = $5 and redirect.path = $6) as redirected,
                case when place <= 2 then exists (select from template where template.type = node.type) end as templated,
                case when place <= 2 then %s end as commenting,
                case when place <= 2 then array(
                    select category_id from item_category
                    where item_id = node.id and since <= $8 and (until is null or until > $8) order by position)
                end as categories
            from unnest((select $4::text[])) with ordinality as wanted (path, place)
                left join lateral (
                    select * from node where section_id = $3 and path = wanted.path and bin_id is null limit 1) node on true
                left join lateral (
                    select * from publication where item_id = node.id and %s offset 0) publication on true
                left join lateral (
                    select * from revision where id = revision_id and starts <= $1 limit 1) revision on true
            order by publication.variant_id
            """.formatted(LiveItems.COLUMNS, Commenting.inForce("node.id", "$7"), LiveItems.CURRENT);

    private final View view;
    private final boolean redirected;
    private final Map<String, List<Row>> byPath;

    Spot(View view, Section section, String path) {
        var paths = new ArrayList<>(List.of(path, Names.join(path, Node.INDEX)));
        for (String above = Names.parent(path); !above.isEmpty(); above = Names.parent(above)) {
            paths.addAll(List.of(above, Names.join(above, Node.INDEX)));
        }
        List<Row> rows = view.rows(
                STATEMENT,
                section.id(),
                Sql.texts(paths.stream().distinct().toList()),
                section.objectId().toString(),
                path,
                section.rootId(),
                view.viewpoint().structureAt());
        this.view = view;
        this.redirected = rows.getFirst().getBoolean("redirected");
        this.byPath = rows.stream()
                .filter(row -> row.getValue("id") != null)
                .collect(Collectors.groupingBy(row -> row.getString("path")));
    }

    /** Whether any redirect starts at the path. */
    boolean isRedirected() {
        return redirected;
    }

    /** @param path the spot's own or that of a folder above it, or the index item's of either */
    Optional<Node> at(String path) {
        return Optional.ofNullable(byPath.get(path)).map(rows -> Node.of(rows.getFirst()));
    }

    /** Only the item at the spot itself has its fields. */
    Optional<LiveItem> live(Node item) {
        List<Row> publications = rowsOf(item).stream()
                .filter(row -> row.getValue("starts") != null)
                .toList();
        return Optional.ofNullable(
                new LiveItems(view).of(List.of(item.id()), publications).get(item.id()));
    }

    /** The primary one first. */
    List<Long> categories(Node item) {
        return List.of(rowsOf(item).getFirst().getArrayOfLongs("categories"));
    }

    /** Whether there is any template for its type. */
    boolean isTemplated(Node item) {
        return rowsOf(item).getFirst().getBoolean("templated");
    }

    Commenting.Mode commenting(Node item) {
        return Commenting.Mode.of(rowsOf(item).getFirst().getString("commenting"));
    }

    private List<Row> rowsOf(Node node) {
        return requireNonNull(byPath.get(node.path()));
    }
}
