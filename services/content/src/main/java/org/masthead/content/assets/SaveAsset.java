package org.masthead.content.assets;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Period;
import org.masthead.content.core.Tags;
import org.masthead.content.folders.Node;
import org.masthead.content.images.Picture;
import org.masthead.content.sections.Section;
import org.masthead.platform.events.Change;
import org.masthead.platform.files.Blob;
import org.masthead.platform.http.Problem;

/** Records an upload as a new asset, or as the next version of one. */
record SaveAsset(Editing editing, Blob blob, Inspection inspection) {
    Asset create(Section section, String name, @Nullable String source) {
        long id = editing.sql()
                .one(
                        "insert into asset (section_id, name, source) values ($1, $2, $3) returning id",
                        section.id(),
                        name,
                        source)
                .getLong("id");
        return addVersion(id, 1, "uploaded");
    }

    /** The asset keeps its name, and so its address. Replacing a file that is in use on the site is publishing. */
    Asset replace(Asset asset) {
        if (asset.isImage() && !inspection.mediaType().startsWith("image/")) {
            throw Problem.invalid(
                    "body", "Pages show this as an image, so it cannot be replaced by " + inspection.mediaType() + ".");
        }
        editing.sql()
                .rows("""
                        select distinct node.* from reference join publication using (revision_id) join node on node.id = item_id
                        where target = $1 and (ends is null or ends > greatest(starts, $2))
                        """, Tags.asset(asset.id()), editing.now())
                .forEach(row -> editing.rights().require(Role.PUBLISH, Node.of(row)));
        return addVersion(asset.id(), asset.version() + 1, "replaced");
    }

    private Asset addVersion(long id, long version, String action) {
        Picture picture = inspection.picture();
        editing.sql()
                .execute(
                        """
                insert into asset_version (asset_id, version, blob_id, media_type, width, height, plain, since)
                        values ($1, $2, $3, $4, $5, $6, $7, $8)
                """,
                        id,
                        version,
                        blob.id(),
                        inspection.mediaType(),
                        picture == null ? null : Integer.valueOf(picture.width()),
                        picture == null ? null : Integer.valueOf(picture.height()),
                        picture == null || picture.plain(),
                        editing.now());
        Asset asset = Assets.find(editing.sql(), id, Period.DUSK).orElseThrow();
        Change change = Change.of(asset.objectId(), version, action, asset.name());
        editing.record(version == 1 ? change : change.changing(Set.of(Tags.asset(id))));
        return asset;
    }
}
