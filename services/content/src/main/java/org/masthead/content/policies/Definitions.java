package org.masthead.content.policies;

import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectType;
import org.masthead.platform.json.Json;
import org.masthead.platform.text.Suggestions;

/** The named workflows or lifecycles of the installation: those that ship, and those stored, which outrank them. */
public record Definitions<T>(String kind, Class<T> type, Map<String, T> shipped) {
    /** The key of the one that applies where no policy names another. */
    public static final String DEFAULT = "default";

    /** @param version 0 for one that ships and has not been redefined */
    public record Defined<T>(String key, T definition, long version) {}

    public List<Defined<T>> all(Editing editing) {
        var all = new TreeMap<String, Defined<T>>();
        shipped.forEach((key, definition) -> all.put(key, new Defined<>(key, definition, 0)));
        for (Row row : editing.sql().rows("select key, body::text, version from definition where kind = $1", kind)) {
            all.put(
                    row.getString("key"),
                    new Defined<>(
                            row.getString("key"), Json.read(row.getString("body"), type), row.getLong("version")));
        }
        return List.copyOf(all.values());
    }

    public Optional<Defined<T>> find(Editing editing, String key) {
        return all(editing).stream()
                .filter(defined -> defined.key().equals(key))
                .findFirst();
    }

    /** One that a request or a policy names. */
    public T named(Editing editing, String key) {
        return find(editing, key)
                .orElseThrow(() -> Problem.invalid(
                        kind,
                        "There is no " + kind + " \"" + key + "\"."
                                + Suggestions.didYouMean(
                                        key,
                                        all(editing).stream().map(Defined::key).toList())))
                .definition();
    }

    /** What is under way keeps the definition that it began with. */
    public Defined<T> put(Editing editing, String key, T definition) {
        long version = editing.sql()
                .one("""
                        insert into definition (kind, key, body) values ($1, $2, $3::text::jsonb)
                        on conflict (kind, key) do update set body = excluded.body, version = definition.version + 1 returning version
                        """, kind, Names.key("key", key), Json.text(definition))
                .getLong("version");
        editing.record(Change.of(new ObjectType(Ids.ROLE + "." + kind).id(key), version, "defined", key));
        return new Defined<>(key, definition, version);
    }
}
