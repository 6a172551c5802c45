package org.masthead.content.items;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.sqlclient.Row;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Ids;
import org.masthead.platform.db.Sql;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Json;

/**
 * One saved state of an item in one language. It never changes.
 *
 * @param dated the start, in UTC, of the day in the field by which its type is dated
 */
public record Revision(
        long id,
        long variantId,
        long itemId,
        String language,
        int number,
        String title,
        JsonNode fields,
        @Nullable Instant dated,
        String author,
        String authorName,
        Instant createdAt) {
    static final String SELECT = """
            select revision.id, variant_id, item_id, language, number, title, fields::text, dated, author, author_name, created_at
            from revision join variant on variant.id = variant_id
            """;

    static Revision of(Row row) {
        return new Revision(
                row.getLong("id"),
                row.getLong("variant_id"),
                row.getLong("item_id"),
                row.getString("language"),
                row.getInteger("number"),
                row.getString("title"),
                Json.read(row.getString("fields"), JsonNode.class),
                Sql.optionalInstant(row, "dated"),
                row.getString("author"),
                row.getString("author_name"),
                Sql.instant(row, "created_at"));
    }

    public ObjectId objectId() {
        return Ids.REVISION.id(id);
    }
}
