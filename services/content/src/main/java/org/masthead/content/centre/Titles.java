package org.masthead.content.centre;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.content.access.Role;
import org.masthead.content.assets.Assets;
import org.masthead.content.categories.Category;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Period;
import org.masthead.content.core.Target;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.platform.db.Sql;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;

/** What editors know the targets of links by. One that is gone, or that the user may not see, keeps its id. */
public record Titles(Map<ObjectId, String> known) {
    public static Titles of(Editing editing, List<Target> targets) {
        var known = new HashMap<ObjectId, String>();
        List<Long> nodes = Stream.concat(ids(targets, Ids.ITEM).stream(), ids(targets, Ids.FOLDER).stream())
                .toList();
        editing.sql()
                .rows(
                        "select *, %s as shown from node where id = any($1) and %s"
                                .formatted(Nodes.TITLE, Reach.condition("$2")),
                        Sql.longs(nodes),
                        Reach.tops(editing, Role.PREVIEW))
                .forEach(row -> known.put(Node.of(row).objectId(), row.getString("shown")));
        Assets.byIds(editing.sql(), ids(targets, Ids.ASSET), Period.DUSK).values().stream()
                .filter(asset -> editing.rights().somewhereIn(Role.PREVIEW, asset.sectionId()))
                .forEach(asset -> known.put(asset.objectId(), asset.name()));
        for (long id : ids(targets, Ids.CATEGORY)) {
            editing.categories()
                    .find(id)
                    .ifPresent(category -> known.put(category.objectId(), trail(editing, category)));
        }
        return new Titles(known);
    }

    public static String trail(Editing editing, Category category) {
        return editing.categories().trail(category).stream()
                .map(step -> step.wording().title())
                .collect(Collectors.joining(" › "));
    }

    /** @param address a stored target, or any other address, which stays as it is */
    public String of(String address) {
        return Target.parse(address)
                .flatMap(target ->
                        Optional.ofNullable(known.get(target.objectId())).map(title -> title + target.suffix()))
                .orElse(address);
    }

    private static List<Long> ids(List<Target> targets, ObjectType type) {
        return targets.stream()
                .filter(target -> target.is(type))
                .map(Target::id)
                .toList();
    }
}
