package org.masthead.content.folders;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Names;
import org.masthead.content.sections.Section;
import org.masthead.content.types.ContentType;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;

/** Makes room in a section's tree. */
public record Places(Editing editing, Section section) {
    /** The folder at a path, made with those above it if need be. Checks the user's right to edit there. */
    public Node folder(String path) {
        var nodes = new Nodes(editing);
        Optional<Node> found = nodes.at(section.id(), path);
        if (found.isEmpty()) {
            Node parent = folder(Names.parent(path));
            String name = Names.split(path).getLast();
            return newFolder(parent, name, Names.titleOf(name));
        }
        if (!found.get().isFolder()) {
            throw Problem.conflict("\"" + path + "\" is an item, so nothing can be put inside it.");
        }
        editing.rights().require(Role.EDIT, found.get());
        return found.get();
    }

    public Node newFolder(Node parent, String name, String title) {
        requireFolderName(name);
        Node folder = insert(null, parent, name, null, title);
        editing.record(Change.of(folder.objectId(), folder.version(), "created", folder.path()));
        return folder;
    }

    /** @param id one that was reserved for it, if any */
    public Node newItem(@Nullable Long id, Node parent, String name, ContentType type) {
        return insert(id, parent, name, type.key(), null);
    }

    /** The name if it is free in that folder, else the first free one of {@code name-2}, {@code name-3}... */
    public String freeName(String folderPath, String name) {
        String stem = name.substring(
                0, name.offsetByCodePoints(0, Math.min(name.codePointCount(0, name.length()), Names.MAX_NAME / 2 - 5)));
        if (isFree(Names.join(folderPath, name))) {
            return name;
        }
        Set<String> taken = editing
                .sql()
                .rows(
                        "select name from node where section_id = $1 and bin_id is null and path > $2 || '-' and path < $2 || '.'",
                        section.id(),
                        Names.join(folderPath, stem))
                .stream()
                .map(row -> row.getString("name"))
                .collect(Collectors.toSet());
        return IntStream.iterate(2, n -> n + 1)
                .mapToObj(n -> stem + "-" + n)
                .filter(candidate -> !taken.contains(candidate))
                .findFirst()
                .orElseThrow();
    }

    /** Gives the path that a new or moved node would have. */
    String requireFree(Node parent, String name) {
        String path = Names.path("name", Names.join(parent.path(), name));
        if (editing.addresses(section).isHidden(section, path)) {
            throw Problem.conflict(
                    "The address \"" + path + "\" belongs to another part of the site. Choose another name.");
        }
        if (new Nodes(editing).at(section.id(), path).isPresent()) {
            throw Problem.conflict("The name \"" + name + "\" is taken in this folder.");
        }
        return path;
    }

    static void requireFolderName(String name) {
        if (name.equals(Node.INDEX)) {
            throw Problem.invalid("name", "\"index\" is the name of a folder's own page, so no folder can have it.");
        }
    }

    private boolean isFree(String path) {
        return !editing.addresses(section).isHidden(section, path)
                && new Nodes(editing).at(section.id(), path).isEmpty();
    }

    private Node insert(@Nullable Long id, Node parent, String name, @Nullable String type, @Nullable String title) {
        String path = requireFree(parent, name);
        return editing.sql()
                .first(
                        """
                        insert into node (id, section_id, parent_id, name, path, type, title, audience_id, owner, changed_at)
                        values (coalesce($1, nextval('node_ids')), $2, $3, $4, $5, $6, $7, $8, $9, $10)
                        on conflict do nothing returning *
                        """,
                        id,
                        section.id(),
                        parent.id(),
                        name,
                        path,
                        type,
                        title,
                        parent.audienceId(),
                        editing.actor(),
                        editing.now())
                .map(Node::of)
                // Two requests may both need a folder that is not there yet; an item's name is simply taken.
                .or(() -> new Nodes(editing).at(section.id(), path).filter(other -> type == null && other.isFolder()))
                .orElseThrow(() -> Problem.conflict("The name \"" + name + "\" is taken in this folder."));
    }
}
