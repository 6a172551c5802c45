package org.masthead.content.lifecycles;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.masthead.content.folders.Node;
import org.masthead.platform.db.Sql;

/**
 * One phase of one publication.
 *
 * @param notice when its owners are to be told that it is coming
 */
public record Phase(
        String name,
        Lifecycle.Effect effect,
        Instant from,
        @Nullable Instant until,
        @Nullable Instant notice) {
    /** The phases of an item's publications, by publication. */
    public static Map<Long, List<Phase>> of(Sql sql, Node item) {
        return sql
                .rows(
                        "select phase.* from phase join publication on id = publication_id where item_id = $1 order by position",
                        item.id())
                .stream()
                .collect(Collectors.groupingBy(
                        row -> row.getLong("publication_id"), Collectors.mapping(Phase::of, Collectors.toList())));
    }

    private static Phase of(Row row) {
        return new Phase(
                row.getString("name"),
                Lifecycle.Effect.valueOf(row.getString("effect").toUpperCase(Locale.ROOT)),
                Sql.instant(row, "starts"),
                Sql.optionalInstant(row, "ends"),
                Sql.optionalInstant(row, "notice"));
    }

    public static void store(Sql sql, long publication, List<Phase> phases) {
        for (int i = 0; i < phases.size(); i++) {
            Phase phase = phases.get(i);
            sql.queue(
                    "insert into phase (publication_id, position, name, effect, starts, ends, notice) values ($1, $2, $3, $4, $5, $6, $7)",
                    publication,
                    i,
                    phase.name,
                    phase.effect,
                    phase.from,
                    phase.until,
                    phase.notice);
        }
    }

    /** When these phases take the page down, if they do. */
    public static @Nullable Instant expiry(List<Phase> phases) {
        return phases.stream()
                .filter(phase -> phase.effect == Lifecycle.Effect.EXPIRE)
                .map(Phase::from)
                .findFirst()
                .orElse(null);
    }
}
