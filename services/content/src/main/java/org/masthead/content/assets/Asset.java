package org.masthead.content.assets;

import io.vertx.sqlclient.Row;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Ids;
import org.masthead.platform.ids.ObjectId;

/** An uploaded file in one of its versions. Width and height are known for raster images. */
public record Asset(
        long id,
        long sectionId,
        String name,
        long version,
        Blob blob,
        String mediaType,
        @Nullable Integer width,
        @Nullable Integer height) {

    static Asset of(Row row) {
        return new Asset(
                row.getLong("id"),
                row.getLong("section_id"),
                row.getString("name"),
                row.getLong("version"),
                new Blob(row.getLong("blob_id"), row.getString("digest"), row.getLong("length")),
                row.getString("media_type"),
                row.getInteger("width"),
                row.getInteger("height"));
    }

    public boolean isImage() {
        return mediaType.startsWith("image/");
    }

    public ObjectId objectId() {
        return Ids.ASSET.id(id);
    }
}
