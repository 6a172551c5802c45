package org.masthead.content.imports;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Period;
import org.masthead.content.folders.Node;
import org.masthead.content.lifecycles.Agenda;
import org.masthead.content.lifecycles.Phase;
import org.masthead.content.publishing.Publication;
import org.masthead.platform.db.Sql;
import org.masthead.platform.json.Json;

/**
 * All the rows of an item that has no past here, checked and ready to be stored.
 *
 * @param references whether each target is shown
 * @param digest of the entry that it came from
 */
record NewItem(
        Node node,
        String language,
        String title,
        String summary,
        JsonNode fields,
        @Nullable Instant dated,
        Map<String, Boolean> references,
        List<Long> categories,
        @Nullable Publication publication,
        List<Phase> phases,
        List<Agenda.Entry> transitions,
        String digest) {

    private static final String STORE = """
            with given as materialized (
                select (node->>'id')::bigint as id, * from rows from (jsonb_to_recordset($1::text::jsonb) as (
                    node jsonb, language text, title text, summary text, fields jsonb, dated timestamptz, "references" jsonb,
                    categories bigint[], publication jsonb, phases jsonb, transitions jsonb, digest text)) with ordinality),
            nodes as (
                insert into node (id, section_id, parent_id, name, path, type, audience_id, owner, changed_at, filed)
                select id, (node->>'sectionId')::bigint, (node->>'parentId')::bigint, node->>'name', node->>'path',
                       node->>'type', (node->>'audienceId')::bigint, $2, $4, cardinality(categories) > 0
                from given),
            variants as (
                insert into variant (item_id, language) select id, language from given returning id as variant_id, item_id as id),
            revisions as (
                insert into revision (variant_id, number, title, summary, fields, dated, author, author_name, created_at)
                select variant_id, 1, title, summary, fields, dated, $2, $3, $4 from given join variants using (id) order by ordinality
                returning id as revision_id, variant_id),
            linked as (
                insert into reference (revision_id, target, shown)
                select revision_id, key, value::boolean
                from given join variants using (id) join revisions using (variant_id), jsonb_each("references")),
            memberships as (
                insert into item_category (item_id, category_id, position, since)
                select id, category, place - 1, $5 from given, unnest(categories) with ordinality as member (category, place)),
            publications as (
                insert into publication (variant_id, item_id, language, revision_id, starts, until, ends, expires, dated, publisher)
                select variant_id, id, language, revision_id, starts, until, until, until, entry.dated, $2
                from given join variants using (id) join revisions using (variant_id),
                     jsonb_to_record(publication) as entry (starts timestamptz, until timestamptz, dated timestamptz)
                where publication is not null
                returning id as publication_id, item_id as id),
            planned as (
                insert into phase (publication_id, position, name, effect, starts, ends, notice)
                select publication_id, place - 1, phase->>'name', phase->>'effect', (phase->>'from')::timestamptz,
                       (phase->>'until')::timestamptz, (phase->>'notice')::timestamptz
                from given join publications using (id), jsonb_array_elements(phases) with ordinality as plan (phase, place)),
            agenda as (
                insert into transition (item_id, kind, at, language, title, publisher, phase, due_at)
                select id, step->>'kind', (step->>'at')::timestamptz, language, title, $2, step->>'phase', (step->>'dueAt')::timestamptz
                from given, jsonb_array_elements(transitions) with ordinality as steps (step, place) order by ordinality, place)
            update import_source set digest = given.digest, item_version = 1
            from given where item_id = given.id and item_id = any($6)
            """;

    /** One statement, however many there are. */
    static void store(Editing editing, List<NewItem> items) {
        editing.sql()
                .execute(
                        STORE,
                        Json.text(items),
                        editing.actor(),
                        editing.identity().name(),
                        editing.now(),
                        Period.DAWN,
                        Sql.longs(items.stream().map(item -> item.node().id()).toList()));
    }
}
