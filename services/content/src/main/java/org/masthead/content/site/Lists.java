package org.masthead.content.site;

import static java.util.Objects.requireNonNullElse;

import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.stream.Stream;
import org.masthead.content.categories.Category;
import org.masthead.content.categories.CategoryPage;
import org.masthead.content.core.Period;
import org.masthead.content.core.Tags;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.sections.Section;
import org.masthead.content.types.ContentType;
import org.masthead.platform.db.Sql;

/** Finds what is in a list, a page of it at a time, and notes when that will change by itself. */
record Lists(View view) {
    static final int PAGE_SIZE = 12;
    private static final int FOLDER_PAGE_SIZE = 24;
    private static final int LATEST = 25 * PAGE_SIZE;

    /** A condition on {@code node}: below the folder {@code $4} of the section {@code $3}. */
    private static final String BELOW =
            "node.section_id = $3 and ($4 = '' or (node.path > $4 || '/' and node.path < $4 || '0'))";

    static final String OF_TYPES = "node.section_id = any($3) and node.type = any($4)";
    private static final String IN_CATEGORY = """
            select item_id from item_category where since <= $4 and (until is null or until > $4) and category_id = $3""";

    /** An item, or a folder that has no page of its own. */
    sealed interface Entry {
        record Item(long id) implements Entry {}

        record Folder(Node folder) implements Entry {}
    }

    /** @param total how many entries all pages have */
    record Page(List<Entry> entries, int number, int size, long total) {
        List<Long> itemIds() {
            return entries.stream()
                    .flatMap(entry -> entry instanceof Entry.Item(long id) ? Stream.of(id) : Stream.empty())
                    .toList();
        }
    }

    Page category(Category category, CategoryPage.Order order, int number, int size) {
        view.request().dependsOn(Tags.categoryList(category.id()));
        return sorted(
                "node.id in (" + IN_CATEGORY + ") and node.id <> $5",
                order,
                number,
                size,
                category.id(),
                view.viewpoint().structureAt(),
                requireNonNullElse(category.indexId(), 0L));
    }

    /** Goes back {@link #LATEST} items, so that neither finding nor counting them costs more as the site grows. */
    Page latest(List<Section> sections, int number, int size) {
        return latest(sections, number, size, LATEST);
    }

    Page newest(List<Section> sections, int size) {
        return latest(sections, 1, size, size);
    }

    private Page latest(List<Section> sections, int number, int size, int depth) {
        sections.forEach(section -> view.request().dependsOn(Tags.latestList(section.id())));
        Long[] ids = Sql.longs(sections.stream().map(Section::id).toList());
        view.changesWith(OF_TYPES, ids, latestTypes());
        List<Row> rows = view.rows(
                """
                select item_id, count(*) over () as total from (
                    select item_id, dated from publication join node on node.id = item_id
                    where %s and %s and %s and publication.variant_id = (
                        select variant_id from publication where item_id = node.id and %3$s order by language <> $5, variant_id limit 1)
                    order by dated desc, item_id desc limit %d) newest
                order by dated desc, item_id desc offset $6 limit %d
                """.formatted(OF_TYPES, View.VISIBLE, View.LIVE, depth, size),
                ids,
                latestTypes(),
                view.language(),
                (number - 1L) * size);
        return page(rows, number, size);
    }

    /** The caller notes what it depends on. */
    Page ofType(Long[] sections, String type, int size) {
        return sorted(OF_TYPES, CategoryPage.Order.NEWEST, 1, size, sections, subtypes(type));
    }

    /** The keys of a type and of all that extend it. */
    String[] subtypes(String type) {
        return view.catalogue().types().all().stream()
                .filter(known -> known.isA(type))
                .map(ContentType::key)
                .toArray(String[]::new);
    }

    /** Subfolders and standing pages by title, then dated stories, newest first. */
    Page folder(Node folder, int number) {
        return children(folder, number, "true");
    }

    /** What a visitor could not otherwise find from the front page: neither news nor in any category. */
    Page uncategorised(Node root) {
        String unfiled = view.viewpoint().structureAt().equals(Period.DUSK)
                ? "not node.filed and node.type is not null"
                : "not exists (select from item_category where item_id = node.id and since <= $8 and (until is null or until > $8))";
        return children(root, 1, "node.type <> all($7) and " + unfiled);
    }

    /** Whoever may read it. */
    boolean anythingLiveIn(Node folder) {
        dependOnAllBelow(folder);
        return !view.rows(
                        "select from node join publication on item_id = node.id where bin_id is null and " + BELOW
                                + " and " + View.LIVE + " and (audience_id is null or audience_id = $5) limit 1",
                        folder.sectionId(),
                        folder.path(),
                        folder.audienceId())
                .isEmpty();
    }

    private Page sorted(String members, CategoryPage.Order order, int number, int size, Object... parameters) {
        view.changesWith(members, parameters);
        int next = parameters.length + 3;
        String by = switch (order) {
            case NEWEST -> "dated desc, id desc";
            case OLDEST -> "dated, id";
            case TITLE -> "(select " + Nodes.sortKey("title") + " from revision where id = revision_id), id";
        };
        List<Row> rows = view.rows(
                """
                select id as item_id, count(*) over () as total from (
                    select distinct on (node.id) node.id, dated, revision_id from node join publication on item_id = node.id
                    where %s and %s and %s
                    order by node.id, language <> $%d, variant_id) chosen
                order by %s offset $%d limit %d
                """.formatted(members, View.VISIBLE, View.LIVE, next, by, next + 1, size),
                Stream.concat(Stream.of(parameters), Stream.of(view.language(), (number - 1L) * size))
                        .toArray());
        return page(rows, number, size);
    }

    private Page children(Node folder, int number, String wanted) {
        dependOnAllBelow(folder);
        List<Row> rows = view.rows(
                """
                select child.*, page.id as item_id, count(*) over () as total
                from node child left join lateral (
                    select node.id, revision.title, case when node.type = any($7) then publication.dated end as dated, %3$s as wanted
                    from node join publication on item_id = node.id join revision on revision.id = revision_id
                    where node.section_id = child.section_id and %1$s and %2$s
                        and node.path = child.path || case when child.type is null then '/index' else '' end
                    order by language <> $4, publication.variant_id limit 1) page on true
                where child.parent_id = $3 and child.bin_id is null and child.name <> 'index' and $8::timestamptz is not null
                    and (child.audience_id is null or child.audience_id = any($2))
                    and coalesce(page.wanted, child.type is null and exists (
                        select from node join publication on item_id = node.id
                        where node.section_id = child.section_id and node.path > child.path || '/' and node.path < child.path || '0'
                            and %1$s and %2$s and %3$s))
                order by page.dated desc nulls first, %4$s, child.id
                offset $5 limit $6
                """.formatted(View.VISIBLE, View.LIVE, wanted, Nodes.sortKey("coalesce(page.title, child.title)")),
                folder.id(),
                view.language(),
                (number - 1L) * FOLDER_PAGE_SIZE,
                (long) FOLDER_PAGE_SIZE,
                latestTypes(),
                view.viewpoint().structureAt());
        return page(rows, number, FOLDER_PAGE_SIZE);
    }

    private void dependOnAllBelow(Node folder) {
        view.request().dependsOn(Tags.folderList(folder.sectionId(), folder.path()));
        view.changesWith(BELOW, folder.sectionId(), folder.path());
    }

    private Page page(List<Row> rows, int number, int size) {
        if (rows.isEmpty() && number > 1) {
            throw view.noSuchPage();
        }
        List<Entry> entries = rows.stream()
                .<Entry>map(row -> row.getLong("item_id") == null
                        ? new Entry.Folder(Node.of(row))
                        : new Entry.Item(row.getLong("item_id")))
                .toList();
        return new Page(
                entries, number, size, rows.isEmpty() ? 0 : rows.getFirst().getLong("total"));
    }

    String[] latestTypes() {
        return view.catalogue().types().all().stream()
                .filter(ContentType::latest)
                .map(ContentType::key)
                .toArray(String[]::new);
    }
}
