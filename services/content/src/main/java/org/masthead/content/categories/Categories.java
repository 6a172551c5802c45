package org.masthead.content.categories;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.Period;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.text.Suggestions;

/** Every category tree at one moment. Immutable. */
public final class Categories {
    private record Place(String tree, long parent, String name) {}

    private final Map<Long, Category> byId = new LinkedHashMap<>();
    private final Map<Place, Category> byPlace = new HashMap<>();
    private final Map<Long, List<Category>> children = new HashMap<>();
    private final Map<Long, List<Period>> indexLive = new HashMap<>();

    private Categories() {}

    public static Categories load(Sql sql) {
        return asOf(sql, Period.DUSK, "");
    }

    /** @param overlay a {@code with} clause that stands in for the table of publications, or nothing */
    public static Categories asOf(Sql sql, Instant instant, String overlay) {
        var categories = new Categories();
        String current = "category.since <= $1 and (category.until is null or category.until > $1)";
        sql.rows(
                        "select *, translations::text as translations_text, page::text as page_text from category where "
                                + current + " order by position, id",
                        instant)
                .forEach(row -> categories.add(Category.of(row)));
        sql.rows(overlay + """
                        select distinct item_id, starts, ends
                        from category join node on node.id = index_id join publication on item_id = index_id
                        where audience_id is null and bin_id is null and ends is distinct from starts and\s""" + current, instant)
                .forEach(row -> categories
                        .indexLive
                        .computeIfAbsent(row.getLong("item_id"), _ -> new ArrayList<>())
                        .add(new Period(Sql.instant(row, "starts"), Sql.optionalInstant(row, "ends"))));
        categories.indexLive.replaceAll((_, periods) -> Period.merge(periods));
        return categories;
    }

    private void add(Category category) {
        long parent = requireNonNullElse(category.parentId(), 0L);
        byId.put(category.id(), category);
        byPlace.put(new Place(category.tree(), parent, category.name()), category);
        children.computeIfAbsent(parent, _ -> new ArrayList<>()).add(category);
    }

    public Optional<Category> find(long id) {
        return Optional.ofNullable(byId.get(id));
    }

    public Category get(ObjectId id) {
        return find(id.number(Ids.CATEGORY)).orElseThrow(() -> Problem.notFound("There is no " + id + "."));
    }

    public List<Category> roots() {
        return Collections.unmodifiableList(children.getOrDefault(0L, List.of()));
    }

    public Category root(String tree) {
        return at(tree, "")
                .orElseThrow(() -> Problem.notFound("There is no category tree \"" + tree + "\"."
                        + Suggestions.didYouMean(
                                tree, roots().stream().map(Category::tree).toList())));
    }

    /** @param path names joined by slashes; empty for the root */
    public Optional<Category> at(String tree, String path) {
        Category found = byPlace.get(new Place(tree, 0, ""));
        for (String name : Names.split(path)) {
            found = found == null ? null : byPlace.get(new Place(tree, found.id(), name));
        }
        return Optional.ofNullable(found);
    }

    public List<Category> children(Category parent) {
        return Collections.unmodifiableList(children.getOrDefault(parent.id(), List.of()));
    }

    /** The category and all below it, parents first. */
    public Stream<Category> subtree(Category top) {
        return Stream.concat(Stream.of(top), children(top).stream().flatMap(this::subtree));
    }

    /** From the root down to the category. */
    public List<Category> trail(Category category) {
        var trail = new ArrayList<Category>();
        for (Category step = category; step != null; step = byId.get(step.parentId())) {
            trail.addFirst(step);
        }
        return trail;
    }

    public String path(Category category) {
        return trail(category).stream().skip(1).map(Category::name).collect(Collectors.joining("/"));
    }

    /** When a category is offered to visitors: always, or, if it has an index item, while everyone can read that. */
    public List<Period> offered(Category category) {
        return category.indexId() == null
                ? List.of(new Period(Period.DAWN, null))
                : indexLive.getOrDefault(category.indexId(), List.of());
    }
}
