package org.masthead.content.categories;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.content.access.Role;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Period;
import org.masthead.content.core.Tags;
import org.masthead.content.folders.Footprint;
import org.masthead.content.folders.Node;
import org.masthead.content.publishing.Timeline;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;

/** Which categories an item is in, the primary one first. All its languages share them, and a change shows at once. */
public record Memberships(Editing editing) {
    public static final int LIMIT = 200;

    public List<Long> of(Node item) {
        return editing
                .sql()
                .rows(
                        "select category_id from item_category where item_id = $1 and until is null order by position",
                        item.id())
                .stream()
                .map(row -> row.getLong("category_id"))
                .toList();
    }

    /** For a new item. */
    public void begin(Node item, List<ObjectId> categories) {
        insert(item, checked(categories), Period.DAWN);
    }

    public void change(Node item, List<ObjectId> categories) {
        List<Long> before = of(item);
        List<Long> after = checked(categories);
        if (before.equals(after)) {
            return;
        }
        boolean shown = Timeline.anyCurrent(editing, List.of(item));
        if (shown) {
            editing.rights().require(Role.PUBLISH, item);
        }
        editing.sql()
                .execute(
                        "update item_category set until = $2 where item_id = $1 and until is null",
                        item.id(),
                        editing.now());
        insert(item, after, editing.now());
        Change change = Change.of(
                item.objectId(),
                item.version(),
                "categorised",
                after.stream().map(Tags::category).collect(Collectors.joining(", ")));
        editing.record(
                shown
                        ? change.changing(Set.of(Tags.item(item.id())))
                                .changing(new Footprint(editing).folders(item))
                                .changing(Stream.concat(before.stream(), after.stream())
                                        .map(Tags::categoryList)
                                        .toList())
                        : change);
    }

    /** @throws Problem 422 unless all are there */
    public List<Long> checked(List<ObjectId> categories) {
        if (categories.size() > LIMIT) {
            throw Problem.invalid("categories", "An item can be in " + LIMIT + " categories at most.");
        }
        return categories.stream()
                .map(id -> editing.categories()
                        .find(id.number(Ids.CATEGORY))
                        .orElseThrow(() -> Problem.invalid("categories", "There is no " + id + "."))
                        .id())
                .distinct()
                .toList();
    }

    private void insert(Node item, List<Long> categories, Instant since) {
        editing.sql().execute("""
                insert into item_category (item_id, category_id, position, since)
                select $1, id, ordinality - 1, $3 from unnest($2::bigint[]) with ordinality as given (id)
                """, item.id(), Sql.longs(categories), since);
    }
}
