package org.masthead.content.types;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.Tags;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;
import org.masthead.platform.json.Json;

/** Adds a type to a running site, or changes one, so long as every stored revision keeps its meaning. */
record DeclareType(Editing editing) {
    private static final long BATCH = 200;

    /** The transaction must be {@link Desk#restructure}. */
    ContentType declare(Declaration declaration) {
        ContentTypes before = editing.catalogue().types();
        ContentTypes after = before.with(declaration);
        ContentType declared = after.find(Names.key("key", declaration.key())).orElseThrow();
        for (ContentType type :
                after.all().stream().filter(type -> type.isA(declaration.key())).toList()) {
            DeclarationCheck.check(after, type);
            before.find(type.key()).ifPresent(old -> carryOver(old, type));
        }
        editing.sql().execute("""
                insert into content_type (key, declaration, version) values ($1, $2::text::jsonb, $3)
                on conflict (key) do update set declaration = excluded.declaration, version = $3
                """, declaration.key(), Json.text(declaration), declared.version());
        editing.catalogueChanged();
        Change change = Change.of(Ids.TYPE.id(declaration.key()), declared.version(), "declared", declaration.label());
        editing.record(before.find(declaration.key()).isPresent() ? change.changing(Set.of(Tags.CATALOGUE)) : change);
        return declared;
    }

    private void carryOver(ContentType old, ContentType type) {
        refuseLoss(old, old.fields(), type.fields(), "");
        if (!reach(old.fields()).equals(reach(type.fields()))) {
            noteReferencesAgain(type);
        }
    }

    private void refuseLoss(ContentType type, List<Field> before, List<Field> after, String parent) {
        for (Field old : before) {
            String path = parent + "." + old.name();
            Optional<Field> kept = after.stream()
                    .filter(field -> field.name().equals(old.name()) && field.kind() == old.kind())
                    .findFirst();
            if (kept.isPresent()) {
                refuseLoss(type, old.partFields(), kept.get().partFields(), path);
            } else if (holdsValues(type, path)) {
                throw Problem.conflict(
                        "Items of the type \"" + type.key() + "\" have values in \"" + path.substring(1)
                                + "\", so it can be neither removed nor given another kind. To hide it, set tree and search to false.");
            }
        }
    }

    private boolean holdsValues(ContentType type, String path) {
        return editing.sql().first("""
                        select from revision join variant on variant.id = variant_id join node on node.id = item_id
                        where type = $1 and jsonb_path_exists(fields, $2::text::jsonpath) limit 1
                        """, type.key(), "$" + path).isPresent();
    }

    /** The fields that reach the data tree, which decides whether the files in them are public. */
    private static List<String> reach(List<Field> fields) {
        return fields.stream()
                .filter(field -> !field.reachesTree() || field.kind() == FieldKind.PARTS)
                .map(field -> field.name() + field.reachesTree() + reach(field.partFields()))
                .sorted()
                .toList();
    }

    private void noteReferencesAgain(ContentType type) {
        long after = 0;
        List<Row> rows;
        do {
            rows = editing.sql().rows("""
                    select revision.id, fields::text from revision join variant on variant.id = variant_id join node on node.id = item_id
                    where type = $1 and revision.id > $2 and exists (select from reference where revision_id = revision.id)
                    order by revision.id limit $3
                    """, type.key(), after, BATCH);
            for (Row row : rows) {
                after = row.getLong("id");
                List<String> shown =
                        Reference.targets(type.fields(), Json.read(row.getString("fields"), JsonNode.class))
                                .entrySet()
                                .stream()
                                .filter(Map.Entry::getValue)
                                .map(Map.Entry::getKey)
                                .toList();
                editing.sql()
                        .execute(
                                "update reference set shown = target = any($2) where revision_id = $1",
                                after,
                                Sql.texts(shown));
            }
        } while (rows.size() == BATCH);
    }
}
