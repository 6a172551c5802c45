package org.masthead.content.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masthead.content.categories.Categories;
import org.masthead.content.categories.Category;
import org.masthead.content.categories.CategoryBody;
import org.masthead.content.categories.EditCategories;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.Period;
import org.masthead.content.core.Tags;
import org.masthead.content.core.Target;
import org.masthead.content.sections.Section;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;

/** Brings in categories by their paths. One that is there already is changed only while nobody has edited it. */
final class ImportCategories {
    private final Editing editing;
    private final Section section;
    private final Categories before;
    private final Map<Place, Category> written = new HashMap<>();
    private final Map<Long, Integer> lastPosition = new HashMap<>();

    record Entry(
            String tree,
            List<String> path,
            String title,
            @Nullable String description,
            @Nullable Boolean inMenu,
            @Nullable ObjectId indexItem,
            @Nullable List<String> oldAddresses) {}

    private record Place(String tree, String path) {}

    ImportCategories(Editing editing, Section section) {
        this.editing = editing;
        this.section = section;
        this.before = editing.categories();
    }

    List<Result> apply(List<Entry> entries) {
        var results = new ArrayList<Result>();
        for (Entry entry : entries) {
            try {
                results.add(editing.attempt(() -> apply(entry)));
            } catch (Problem problem) {
                results.add(Result.failed(null, problem));
            }
        }
        if (!written.isEmpty()) {
            editing.categoriesChanged();
        }
        return results;
    }

    private Result apply(Entry entry) {
        before.root(entry.tree());
        List<String> names =
                entry.path().stream().map(name -> Names.name("path", name)).toList();
        var place = new Place(entry.tree(), Names.path("path", String.join("/", names)));
        var body = new CategoryBody(
                null,
                names.isEmpty() ? null : names.getLast(),
                entry.title(),
                entry.description(),
                null,
                entry.inMenu(),
                null,
                entry.indexItem());
        Optional<Category> known = find(place);
        Result.Outcome outcome = known.map(old -> update(place, old, body)).orElseGet(() -> create(place, body));
        Category category = find(place).orElseThrow();
        List<String> warnings = new OldAddresses(editing, section)
                .lead(entry.oldAddresses(), Target.of(Ids.CATEGORY, category.id()), null);
        String url =
                editing.addresses(section).category(place.tree(), place.path()).orElse(null);
        return new Result(null, category.objectId(), url, outcome, null, warnings);
    }

    private Result.Outcome create(Place place, CategoryBody body) {
        Category parent = find(new Place(place.tree(), Names.parent(place.path())))
                .orElseThrow(() -> Problem.invalid("path", "Its parent is not there. Send parents first."));
        int last = lastPosition.computeIfAbsent(
                parent.id(),
                _ -> before.children(parent).stream()
                        .mapToInt(Category::position)
                        .max()
                        .orElse(-1));
        var edit = new EditCategories(editing);
        Category category = body.toCategory(edit.nextId(), place.tree(), parent.id(), last + 1, 1);
        // Imported items bring their past along, so their categories must have been there all along too.
        edit.store(category, Period.DAWN, "imported", Set.of(Tags.address(Ids.TREE.id(place.tree()), place.path())));
        lastPosition.put(parent.id(), last + 1);
        written.put(place, category);
        return Result.Outcome.CREATED;
    }

    private Result.Outcome update(Place place, Category old, CategoryBody body) {
        if (body.toCategory(old.id(), old.tree(), old.parentId(), old.position(), old.version())
                .with(old.page())
                .equals(old)) {
            return Result.Outcome.UNCHANGED;
        }
        boolean edited = editing.sql()
                .first(
                        "select from audit where subject = $1 and action in ('changed', 'moved') limit 1",
                        old.objectId().toString())
                .isPresent();
        if (edited) {
            return Result.Outcome.KEPT;
        }
        Category category = body.toCategory(old.id(), old.tree(), old.parentId(), old.position(), old.version() + 1)
                .with(old.page());
        new EditCategories(editing).store(category, editing.now(), "imported", Set.of());
        written.put(place, category);
        return Result.Outcome.UPDATED;
    }

    private Optional<Category> find(Place place) {
        return Optional.ofNullable(written.get(place)).or(() -> before.at(place.tree(), place.path()));
    }
}
