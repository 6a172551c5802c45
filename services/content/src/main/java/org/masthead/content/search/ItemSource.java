package org.masthead.content.search;

import io.vertx.sqlclient.Row;
import java.time.Clock;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.masthead.content.access.Access;
import org.masthead.content.access.Rights;
import org.masthead.content.access.Role;
import org.masthead.content.categories.Categories;
import org.masthead.content.core.Generation;
import org.masthead.content.core.Snapshots;
import org.masthead.content.core.Tags;
import org.masthead.content.core.Target;
import org.masthead.content.sections.Section;
import org.masthead.content.types.ContentType;
import org.masthead.content.types.ContentTypes;
import org.masthead.platform.db.Database;
import org.masthead.platform.db.Sql;
import org.masthead.platform.files.Blobs;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.search.DocumentSource;

/** Offers items to the search role: what is live or pending, for readers, and the drafts, for editors. */
public record ItemSource(Database database, Snapshots snapshots, Blobs blobs, Clock clock) implements DocumentSource {
    static final String PUBLIC = "public";
    private static final long BATCH = 250;

    @Override
    public Changes changes(long after) {
        Row state =
                database.one("select exists (select from search_pending), coalesce(max(position), 0) from search_log");
        long latest = state.getLong(1);
        if (latest < after || (latest == after && !state.getBoolean(0))) {
            return new Changes(List.of(), latest, 0);
        }
        if (state.getBoolean(0)) {
            numberPending();
        }
        return database.snapshot(sql -> {
            List<Row> rows = sql.rows(
                    "select item_id, position from search_log where position > $1 order by position limit $2",
                    after,
                    BATCH);
            long position = rows.isEmpty() ? after : rows.getLast().getLong("position");
            Generation generation = Generation.read(sql);
            var documents =
                    new ItemDocuments(sql, snapshots.catalogue(sql, generation), snapshots.categories(sql, generation));
            return new Changes(
                    documents.of(
                            rows.stream().map(row -> row.getLong("item_id")).toList(), clock.instant()),
                    position,
                    sql.one("select count(*) from search_log where position > $1", position)
                            .getLong(0));
        });
    }

    private void numberPending() {
        database.transaction(sql -> {
            sql.execute("select pg_advisory_xact_lock(hashtextextended('content.search', 0))");
            return sql.execute("""
                    with taken as (delete from search_pending returning *),
                    items as (select item_id, bool_or(withdraws) as withdraws from taken group by 1 order by 1)
                    insert into search_log select item_id, nextval('search_positions'), withdraws from items
                    on conflict (item_id) do update
                    set position = excluded.position, withdraws = search_log.withdraws or excluded.withdraws
                    """);
        });
    }

    @Override
    public Access access(Identity identity, long position) {
        // The log keeps an item's latest position alone, so once it has withdrawn anything, each change counts as that.
        List<String> withdrawn = database.rows("""
                        select item_id from search_pending where withdraws
                        union select item_id from search_log where position > $1 and withdraws limit $2
                        """, position, MAX_WITHDRAWN + 1L).stream()
                .map(row -> Tags.item(row.getLong(0)))
                .toList();
        Rights rights = Rights.of(database, identity);
        var reads = new HashSet<>(Set.of(PUBLIC));
        rights.audiences(database).forEach(folder -> reads.add(Tags.folder(folder)));
        var edits = new HashSet<String>();
        if (rights.anywhere(Role.PREVIEW)) {
            for (Section section :
                    snapshots.catalogue(database, Generation.read(database)).sections()) {
                rights.paths(Role.PREVIEW, section.id()).forEach(path -> edits.add(editorsKey(section.id(), path)));
            }
        }
        return new Access(reads, edits, rights.anywhere(Role.PUBLISH), withdrawn, withdrawn.size() > MAX_WITHDRAWN);
    }

    static String editorsKey(long section, String folderPath) {
        return section + "/" + folderPath;
    }

    @Override
    public Labels labels(List<String> keys, String language) {
        Generation generation = Generation.read(database);
        Categories categories = snapshots.categories(database, generation);
        ContentTypes types = snapshots.catalogue(database, generation).types();
        var labels = new HashMap<String, String>();
        for (String key : keys) {
            Target.parse(key)
                    .flatMap(target -> categories.find(target.id()))
                    .map(category -> category.in(language).title())
                    .or(() -> types.find(key).map(ContentType::label))
                    .ifPresent(label -> labels.put(key, label));
        }
        return new Labels(labels);
    }

    @Override
    public void offerAgain(List<String> ids) {
        List<Long> items = ids.stream()
                .flatMap(id -> Target.parse(id).stream())
                .map(Target::id)
                .toList();
        database.execute("insert into search_pending select unnest($1::bigint[]), false", (Object) Sql.longs(items));
    }
}
