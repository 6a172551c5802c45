package org.masthead.forum.attachments;

import org.jspecify.annotations.Nullable;
import org.masthead.forum.core.Ids;
import org.masthead.platform.files.Blob;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.url.Percent;

/**
 * A file on a message.
 *
 * @param messageId null while it waits for its uploader to post
 * @param mediaType found from its content, whatever the browser or its name claimed
 */
public record Attachment(long id, @Nullable Long messageId, String name, String mediaType, Blob blob) {
    public ObjectId objectId() {
        return Ids.ATTACHMENT.id(id);
    }

    /** Below a mount. */
    public String path() {
        return "/attachments/" + id + "/" + Percent.encode(name);
    }

    /** Such as {@code 12 KB}. */
    public String size() {
        return size(blob.length());
    }

    public static String size(long bytes) {
        return bytes < 1 << 20 ? Math.ceilDiv(bytes, 1 << 10) + " KB" : Math.round(bytes / (double) (1 << 20)) + " MB";
    }
}
