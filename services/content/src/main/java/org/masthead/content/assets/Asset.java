package org.masthead.content.assets;

import io.vertx.sqlclient.Row;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Ids;
import org.masthead.content.images.Picture;
import org.masthead.platform.files.Blob;
import org.masthead.platform.files.Blobs;
import org.masthead.platform.files.Download;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.ids.ObjectId;

/**
 * An uploaded file in one of its versions.
 *
 * @param picture null unless it is an image that we can scale
 */
public record Asset(
        long id,
        long sectionId,
        String name,
        long version,
        Blob blob,
        String mediaType,
        @Nullable Picture picture) {
    static Asset of(Row row) {
        return new Asset(
                row.getLong("id"),
                row.getLong("section_id"),
                row.getString("name"),
                row.getLong("version"),
                new Blob(row.getLong("blob_id"), row.getString("digest"), row.getLong("length")),
                row.getString("media_type"),
                row.getInteger("width") == null
                        ? null
                        : new Picture(row.getInteger("width"), row.getInteger("height"), row.getBoolean("plain")));
    }

    /** What people call its kind: the extension of its name, such as PDF, if it has one. */
    public String format() {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? mediaType : name.substring(dot + 1).toUpperCase(Locale.ROOT);
    }

    public boolean isImage() {
        return mediaType.startsWith("image/");
    }

    public @Nullable Integer width() {
        return picture == null ? null : picture.width();
    }

    public @Nullable Integer height() {
        return picture == null ? null : picture.height();
    }

    public @Nullable String srcset(Addresses addresses) {
        return picture == null ? null : picture.srcset(addresses.file(id, name));
    }

    public ObjectId objectId() {
        return Ids.ASSET.id(id);
    }

    Reply download(Blobs blobs, Call call, boolean attachment) {
        return new Download(blobs, call).of(blob, name, mediaType, attachment);
    }
}
