package org.masthead.content.redirects;

import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.masthead.platform.db.Sql;
import org.masthead.platform.ids.ObjectId;

/** The stored redirects. A target is a {@link Target}, a path on the site, or an address elsewhere. */
public record Redirects(Sql sql) {
    /** The caller announces {@link Tags#address}. */
    public void put(ObjectId scope, OldAddress from, String target) {
        putAll(scope, Map.of(from, target));
    }

    /** Gives the rows to which that made a difference. */
    List<Row> putAll(ObjectId scope, Map<OldAddress, ?> targets) {
        Function<Function<OldAddress, String>, String[]> column =
                part -> targets.keySet().stream().map(part).toArray(String[]::new);
        return sql.rows(
                """
                insert into redirect (scope, path, parameter, value, target)
                select $1, * from unnest($2::text[], $3::text[], $4::text[], $5::text[])
                on conflict (scope, path, parameter, value) do update set target = excluded.target, version = redirect.version + 1
                where redirect.target <> excluded.target
                returning *
                """,
                scope.toString(),
                column.apply(OldAddress::path),
                column.apply(OldAddress::parameter),
                column.apply(OldAddress::value),
                column.apply(from -> String.valueOf(targets.get(from))));
    }

    /** The query parameters that redirects at this path look at; an empty one stands for the path alone. */
    public List<String> parametersAt(ObjectId scope, String path) {
        // The front page of an imported site has a redirect for every post: step from name to name in the index.
        return sql.rows("""
                        with recursive names as (
                            select min(parameter) as parameter from redirect where scope = $1 and path = $2
                            union all
                            select (select min(parameter) from redirect
                                    where scope = $1 and path = $2 and parameter > names.parameter)
                            from names where names.parameter is not null)
                        select parameter from names where parameter is not null
                        """, scope.toString(), path).stream()
                .map(row -> row.getString("parameter"))
                .toList();
    }

    public Optional<String> target(ObjectId scope, OldAddress from) {
        return from.value().indexOf('\0') >= 0
                ? Optional.empty()
                : sql.first(
                                "select target from redirect where scope = $1 and path = $2 and parameter = $3 and value = $4",
                                scope.toString(),
                                from.path(),
                                from.parameter(),
                                from.value())
                        .map(row -> row.getString("target"));
    }
}
