package org.masthead.content.items;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.masthead.content.categories.Memberships;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Places;
import org.masthead.platform.events.Change;

/** Makes a new, unpublished item from the drafts of another. Parts are its own; files and linked items are shared. */
public record CopyItem(Editing editing) {
    /**
     * @param folder beside the original when left out
     * @param name the original's, made unique, when left out
     */
    public record Request(@Nullable String folder, @Nullable String name, boolean withCategories) {}

    public Node of(Node original, Request request) {
        var places = new Places(editing, editing.catalogue().section(original.sectionId()));
        Node folder = places.folder(Names.path("folder", requireNonNullElse(request.folder(), original.folderPath())));
        String name = request.name() == null
                ? places.freeName(folder.path(), original.name())
                : Names.name("name", request.name());
        Node copy =
                places.newItem(null, folder, name, editing.catalogue().types().of(original));
        var revisions = new Revisions(editing);
        revisions
                .drafts(original)
                .forEach(draft -> revisions.add(copy, draft.language(), draft.title(), draft.fields()));
        if (request.withCategories()) {
            var memberships = new Memberships(editing);
            memberships.begin(
                    copy,
                    memberships.of(original).stream().map(Ids.CATEGORY::id).toList());
        }
        editing.record(Change.of(copy.objectId(), copy.version(), "created", "as a copy of " + original.objectId()));
        return copy;
    }
}
