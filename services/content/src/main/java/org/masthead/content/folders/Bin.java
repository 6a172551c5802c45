package org.masthead.content.folders;

import static java.util.Objects.requireNonNull;

import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.Objects;
import org.masthead.content.access.Role;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.publishing.Timeline;
import org.masthead.content.publishing.Unpublish;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;

/** Deleting can be undone: a node waits in the bin, unpublished and with its name set free, until it is purged. */
public record Bin(Editing editing) {
    /** Takes a folder's contents along. The transaction must be {@link Desk#restructure}. */
    public void delete(Node node) {
        if (node.parentId() == null) {
            throw Problem.conflict("A section's root folder cannot be deleted.");
        }
        List<Node> subtree = new Nodes(editing).subtree(node);
        if (Timeline.anyCurrent(editing, subtree)) {
            editing.rights().require(Role.PUBLISH, node);
        }
        for (Node below : subtree) {
            if (!below.isFolder()) {
                new Unpublish(editing).item(below, null);
            }
            editing.record(Change.of(below.objectId(), below.version() + 1, "deleted", below.path())
                    .changing(new Footprint(editing).pages(below)));
        }
        editing.sql()
                .execute(
                        "update node set bin_id = $3, version = version + 1, changed_at = $4 where " + Nodes.SUBTREE,
                        node.sectionId(),
                        node.path(),
                        node.id(),
                        editing.now());
    }

    /** Puts it back as a draft, in its folder wherever that is now, and under another name if its own is taken. */
    public Node restore(Node node) {
        var nodes = new Nodes(editing);
        Node parent = nodes.get(requireNonNull(node.parentId()));
        if (parent.binId() != null) {
            throw Problem.conflict("Its folder is in the bin too. Restore "
                    + nodes.get(parent.binId()).objectId() + " first.");
        }
        editing.rights().require(Role.EDIT, parent);
        String name = new Places(editing, editing.catalogue().section(parent.sectionId()))
                .freeName(parent.path(), node.name());
        List<Row> restored = editing.sql()
                .rows(
                        """
                update node set bin_id = null, section_id = $2, path = $3 || substr(path, length($4) + 1),
                    name = case when id = $1 then $5 else name end,
                    audience_id = case when audience_id in (select id from node where bin_id = $1) then audience_id else $6 end,
                    version = version + 1, changed_at = $7
                where bin_id = $1 returning *
                """,
                        node.id(),
                        parent.sectionId(),
                        Names.path("folder", Names.join(parent.path(), name)),
                        node.path(),
                        name,
                        parent.audienceId(),
                        editing.now());
        restored.stream()
                .map(Node::of)
                .forEach(back -> editing.record(Change.of(back.objectId(), back.version(), "restored", back.path())
                        .changing(new Footprint(editing).pages(back))));
        return nodes.get(node.id());
    }

    /** Removes it for good, with its revisions and with whatever was deleted from it earlier. The audit trail stays. */
    public void purge(Node node) {
        editing.sql().rows("""
                        with recursive doomed as (
                            select id from node where id = $1
                            union all select node.id from node join doomed on parent_id = doomed.id)
                        delete from node where id in (select id from doomed) returning *
                        """, node.id()).stream()
                .map(Node::of)
                .forEach(gone -> editing.record(Change.of(gone.objectId(), gone.version() + 1, "purged", gone.path())));
    }

    /** Something that was itself deleted, and did not just go along with its folder. */
    public Node entry(ObjectId id, Role role) {
        Node node = new Nodes(editing)
                .find(id.number(id.type().isA(Ids.FOLDER) ? Ids.FOLDER : Ids.ITEM))
                .filter(found -> Objects.equals(found.binId(), found.id())
                        && id.type().isA(found.objectId().type()))
                .orElseThrow(() -> Problem.notFound(id + " is not in the bin."));
        editing.rights().require(role, node);
        return node;
    }
}
