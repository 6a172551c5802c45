package org.masthead.content.types;

import static java.util.Objects.requireNonNullElse;

import io.vertx.sqlclient.Row;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.masthead.content.folders.Node;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Problem;
import org.masthead.platform.json.Input;
import org.masthead.platform.json.Json;
import org.masthead.platform.service.Resources;
import org.masthead.platform.text.Suggestions;

/** Every content type: those that ship, and those that the site has declared, which outrank them. Immutable. */
public final class ContentTypes {
    private static final List<Declaration> SHIPPED = Stream.of(
                    "item",
                    "article",
                    "page",
                    "news",
                    "event",
                    "multi-part-article",
                    "faq",
                    "glossary",
                    "file",
                    "bookmark",
                    "image",
                    "contact",
                    "person")
            .map(key -> Input.yaml(Resources.bytes("types/" + key + ".yaml"), Declaration.class))
            .toList();

    private final Map<String, Stored> declarations;
    private final Map<String, ContentType> types = new LinkedHashMap<>();

    private record Stored(Declaration declaration, long version) {}

    private ContentTypes(Map<String, Stored> declarations) {
        this.declarations = declarations;
        declarations.keySet().forEach(key -> resolve(key, new HashSet<>()));
    }

    public static ContentTypes shipped() {
        var declarations = new LinkedHashMap<String, Stored>();
        SHIPPED.forEach(declaration -> declarations.put(declaration.key(), new Stored(declaration, 0)));
        return new ContentTypes(declarations);
    }

    public static ContentTypes load(Sql sql) {
        var declarations = new LinkedHashMap<>(shipped().declarations);
        for (Row row : sql.rows("select key, declaration::text, version from content_type order by key")) {
            declarations.put(
                    row.getString("key"),
                    new Stored(Json.read(row.getString("declaration"), Declaration.class), row.getLong("version")));
        }
        return new ContentTypes(declarations);
    }

    /** @throws Problem if its parent is unknown, or it would inherit from itself */
    ContentTypes with(Declaration declaration) {
        var more = new LinkedHashMap<>(declarations);
        long version = find(declaration.key()).map(ContentType::version).orElse(0L) + 1;
        more.put(declaration.key(), new Stored(declaration, version));
        return new ContentTypes(more);
    }

    public List<ContentType> all() {
        return List.copyOf(types.values());
    }

    public Optional<ContentType> find(String key) {
        return Optional.ofNullable(types.get(key));
    }

    /** The type of a stored item. */
    public ContentType of(Node item) {
        return find(String.valueOf(item.type())).orElseThrow();
    }

    /** The type that a user named for a new item. */
    public ContentType concrete(String key) {
        List<String> keys = types.values().stream()
                .filter(type -> !type.declaration().incomplete())
                .map(ContentType::key)
                .toList();
        return find(key)
                .filter(_ -> keys.contains(key))
                .orElseThrow(() -> Problem.invalid(
                        "type", "The types are " + String.join(", ", keys) + "." + Suggestions.didYouMean(key, keys)));
    }

    private ContentType resolve(String key, Set<String> descendants) {
        ContentType known = types.get(key);
        if (known != null) {
            return known;
        }
        Stored stored = declarations.get(key);
        if (stored == null) {
            throw Problem.invalid(
                    "extends",
                    "There is no type \"" + key + "\"." + Suggestions.didYouMean(key, declarations.keySet()));
        }
        if (!descendants.add(key)) {
            throw Problem.invalid("extends", "The type \"" + key + "\" would inherit from itself.");
        }
        ContentType parent = key.equals(Declaration.BASE)
                ? null
                : resolve(requireNonNullElse(stored.declaration().parent(), Declaration.BASE), descendants);
        ContentType type = ContentType.of(stored.declaration(), parent, stored.version());
        types.put(key, type);
        return type;
    }
}
