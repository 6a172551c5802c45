package org.masthead.content.folders;

import io.vertx.sqlclient.Row;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.platform.ids.ObjectId;

/**
 * A folder or an item, in its place in a section's tree.
 *
 * @param type null for a folder
 * @param title a folder's; an item's is in its revisions
 * @param audienceId the nearest restricted folder at or above it, if any
 * @param binId the node whose deletion took it to the bin, if it is there
 */
public record Node(
        long id,
        long sectionId,
        @Nullable Long parentId,
        String name,
        String path,
        @Nullable String type,
        @Nullable String title,
        @Nullable Long audienceId,
        @Nullable Long binId,
        @Nullable String owner,
        long version) {
    /** The name of the item that is its folder's page. */
    public static final String INDEX = "index";

    public static Node of(Row row) {
        return new Node(
                row.getLong("id"),
                row.getLong("section_id"),
                row.getLong("parent_id"),
                row.getString("name"),
                row.getString("path"),
                row.getString("type"),
                row.getString("title"),
                row.getLong("audience_id"),
                row.getLong("bin_id"),
                row.getString("owner"),
                row.getLong("version"));
    }

    public boolean isFolder() {
        return type == null;
    }

    public boolean isIndex() {
        return !isFolder() && name.equals(INDEX);
    }

    /** The path at which visitors find it. */
    public String address() {
        return isIndex() ? folderPath() : path;
    }

    public String folderPath() {
        return Names.parent(path);
    }

    public ObjectId objectId() {
        return (isFolder() ? Ids.FOLDER : Ids.ITEM).id(id);
    }
}
