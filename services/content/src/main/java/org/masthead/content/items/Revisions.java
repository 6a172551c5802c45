package org.masthead.content.items;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.folders.Node;
import org.masthead.content.types.ContentType;
import org.masthead.content.types.Reference;
import org.masthead.content.types.Summary;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Json;

/** Reads and adds an item's revisions. The draft of a language is its newest one. */
public record Revisions(Editing editing) {
    /** The draft of each language, the item's first language first. */
    public List<Revision> drafts(Node item) {
        return editing.sql().rows(Revision.SELECT + """
                        where item_id = $1 and number = (select max(number) from revision where variant_id = variant.id)
                        order by variant.id
                        """, item.id()).stream()
                .map(Revision::of)
                .toList();
    }

    /** @param language null for the item's first */
    public Revision draft(Node item, @Nullable String language) {
        List<Revision> drafts = drafts(item);
        return drafts.stream()
                .filter(draft -> language == null || draft.language().equalsIgnoreCase(language))
                .findFirst()
                .orElseThrow(
                        () -> Problem.notFound(item.objectId() + " is not written in \"" + language + "\", only in "
                                + drafts.stream().map(Revision::language).collect(Collectors.joining(", ")) + "."));
    }

    public Revision get(Node item, ObjectId id) {
        return editing.sql()
                .first(Revision.SELECT + "where item_id = $1 and revision.id = $2", item.id(), id.number(Ids.REVISION))
                .map(Revision::of)
                .orElseThrow(() -> Problem.notFound(item.objectId() + " has no " + id + "."));
    }

    /** One that is known to exist. */
    public Revision get(long id) {
        return Revision.of(editing.sql().one(Revision.SELECT + "where revision.id = $1", id));
    }

    /** Oldest first, and without their fields. */
    public List<Revision> outlines(Node item, long after, long limit) {
        return editing
                .sql()
                .rows(
                        Revision.SELECT.replace("fields::text", "'{}' as fields")
                                + "where item_id = $1 and revision.id > $2 order by revision.id limit $3",
                        item.id(),
                        after,
                        limit)
                .stream()
                .map(Revision::of)
                .toList();
    }

    /** See {@link Revision#dated}. */
    public static @Nullable Instant dated(ContentType type, JsonNode values) {
        return type.field(type.datedBy())
                .map(field -> values.path(field.name()).asText())
                .filter(date -> date.matches("\\d{4}-\\d\\d-\\d\\d"))
                .map(date -> LocalDate.parse(date).atStartOfDay(ZoneOffset.UTC).toInstant())
                .orElse(null);
    }

    /** The item must be locked, and the values checked. */
    public Revision add(Node item, String language, String title, JsonNode values) {
        ContentType type = editing.catalogue().types().of(item);
        Instant dated = dated(type, values);
        Map<String, Boolean> targets = Reference.targets(type.fields(), values);
        String author = editing.identity().name();
        Row row = editing.sql()
                .one(
                        """
                with made as (insert into variant (item_id, language) values ($1, $2) on conflict do nothing returning id),
                chosen as (select id from made union all select id from variant where item_id = $1 and language = $2),
                saved as (
                    insert into revision (variant_id, number, title, summary, fields, dated, author, author_name, created_at)
                    select id, coalesce((select max(number) from revision where variant_id = chosen.id), 0) + 1,
                           $3, $4, $5::text::jsonb, $6, $7, $8, $9
                    from chosen returning id, variant_id, number),
                linked as (
                    insert into reference (revision_id, target, shown)
                    select id, target, shown from saved, unnest($10::text[], $11::boolean[]) as given (target, shown))
                select * from saved
                """,
                        item.id(),
                        language,
                        title,
                        Summary.of(type, values),
                        Json.text(values),
                        dated,
                        editing.actor(),
                        author,
                        editing.now(),
                        Sql.texts(targets.keySet()),
                        targets.values().toArray(Boolean[]::new));
        return new Revision(
                row.getLong("id"),
                row.getLong("variant_id"),
                item.id(),
                language,
                row.getInteger("number"),
                title,
                values,
                dated,
                editing.actor(),
                author,
                editing.now());
    }
}
