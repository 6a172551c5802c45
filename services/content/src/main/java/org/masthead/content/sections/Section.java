package org.masthead.content.sections;

import org.masthead.content.core.Ids;
import org.masthead.platform.ids.ObjectId;

/** A tree of folders and items with its own editors, mounted on a site by its key. */
public record Section(long id, String key, String title, long rootId, long version) {
    public ObjectId objectId() {
        return Ids.SECTION.id(key);
    }
}
