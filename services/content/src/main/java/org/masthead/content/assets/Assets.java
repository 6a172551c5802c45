package org.masthead.content.assets;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.masthead.content.core.Tags;
import org.masthead.platform.db.Sql;

/** Finds assets, and who may see them. */
public final class Assets {
    /** A condition on {@code blob}. */
    public static final String BLOB_IN_USE = """
            exists (select from asset_version where blob_id = blob.id)
            or exists (select from rendition where blob_id = blob.id and source_id <> blob.id)
            """;

    private Assets() {}

    /** Each in the version that it had at that instant, or its first. */
    public static Map<Long, Asset> byIds(Sql sql, Collection<Long> ids, Instant asOf) {
        if (ids.isEmpty()) {
            return Map.of();
        }
        return sql.rows("""
                        select distinct on (asset.id) asset.*, asset_version.*, digest, length
                        from asset join asset_version on asset_id = asset.id join blob on blob.id = blob_id
                        where asset.id = any($1) and (since <= $2 or version = 1)
                        order by asset.id, version desc
                        """, Sql.longs(ids), asOf).stream()
                .map(Asset::of)
                .collect(Collectors.toMap(Asset::id, asset -> asset));
    }

    public static Optional<Asset> find(Sql sql, long id, Instant asOf) {
        return Optional.ofNullable(byIds(sql, List.of(id), asOf).get(id));
    }

    /**
     * The audiences of the pages that show an asset at an instant; 0 stands for everyone.
     *
     * @param overlay a {@code with} clause that stands in for the table of publications, or nothing
     */
    public static Set<Long> audiences(Sql sql, Asset asset, Instant instant, String overlay) {
        String uses = """
                from reference join publication using (revision_id) join node on node.id = item_id
                where target = $1 and shown and bin_id is null and starts <= $2 and (ends is null or ends > $2)
                """;
        // A logo is on thousands of pages, and the first public one settles the question.
        if (sql.first(overlay + "select " + uses + "and audience_id is null limit 1", Tags.asset(asset.id()), instant)
                .isPresent()) {
            return Set.of(0L);
        }
        return sql.rows(overlay + "select distinct audience_id " + uses, Tags.asset(asset.id()), instant).stream()
                .map(row -> requireNonNullElse(row.getLong("audience_id"), 0L))
                .collect(Collectors.toSet());
    }

    public static boolean isPublic(Sql sql, Asset asset, Instant instant) {
        return audiences(sql, asset, instant, "").contains(0L);
    }
}
