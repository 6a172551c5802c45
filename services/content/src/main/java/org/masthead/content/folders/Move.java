package org.masthead.content.folders;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.masthead.content.access.Role;
import org.masthead.content.categories.IndexItems;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Names;
import org.masthead.content.core.Target;
import org.masthead.content.publishing.Timeline;
import org.masthead.content.redirects.OldAddress;
import org.masthead.content.redirects.Redirects;
import org.masthead.content.sections.Section;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;

/** Moves or renames an item, or a folder with all that is in it. Old addresses redirect to the new ones. */
public record Move(Editing editing) {
    /** Gives the node in its new place. For a folder, the transaction must be {@link Desk#restructure}. */
    public Node to(Node node, Node parent, String name) {
        if (Objects.equals(node.parentId(), parent.id()) && node.name().equals(name)) {
            return node;
        }
        var nodes = new Nodes(editing);
        List<Node> before = nodes.subtree(node);
        Set<Long> published = everPublished(before);
        checkMove(node, parent, name, before);
        Section to = editing.catalogue().section(parent.sectionId());
        String path = new Places(editing, to).requireFree(parent, name);
        before.forEach(below ->
                Names.path("folder", path + below.path().substring(node.path().length())));

        relocate(node, parent, name, path);
        Node moved = nodes.get(node.id());
        Map<Long, Node> after = nodes.subtree(moved).stream().collect(Collectors.toMap(Node::id, below -> below));
        for (Node old : before) {
            announce(old, requireNonNull(after.get(old.id())), old.isFolder() || published.contains(old.id()));
        }
        return moved;
    }

    private void checkMove(Node node, Node parent, String name, List<Node> subtree) {
        if (node.parentId() == null) {
            throw Problem.conflict("A section's root folder cannot be moved or renamed.");
        }
        if (node.isFolder()) {
            Places.requireFolderName(name);
            if (parent.sectionId() == node.sectionId() && Names.within(parent.path(), node.path())) {
                throw Problem.conflict("A folder cannot be moved into itself or into a folder below it.");
            }
        }
        editing.rights().require(Role.EDIT, node);
        editing.rights().require(Role.EDIT, parent);
        // A move shows on the site at once, so moving what is live or pending is an act of publishing.
        if (Timeline.anyCurrent(editing, subtree)) {
            editing.rights().require(Role.PUBLISH, node);
            editing.rights().require(Role.PUBLISH, parent);
        }
    }

    private Set<Long> everPublished(List<Node> nodes) {
        return editing
                .sql()
                .rows("select distinct item_id from publication where item_id = any($1)", (Object)
                        Sql.longs(nodes.stream().map(Node::id).toList()))
                .stream()
                .map(row -> row.getLong("item_id"))
                .collect(Collectors.toSet());
    }

    private void relocate(Node node, Node parent, String name, String path) {
        Long inherited = Objects.equals(node.audienceId(), node.id()) ? Long.valueOf(-1) : node.audienceId();
        editing.sql()
                .execute(
                        """
                update node set section_id = $3, path = $4 || substr(path, length($2) + 1),
                    audience_id = case when audience_id is not distinct from $5 then $6 else audience_id end,
                    parent_id = case when id = $7 then $8 else parent_id end,
                    name = case when id = $7 then $9 else name end,
                    version = version + 1, changed_at = $10
                where\s""" + Nodes.SUBTREE,
                        node.sectionId(),
                        node.path(),
                        parent.sectionId(),
                        path,
                        inherited,
                        parent.audienceId(),
                        node.id(),
                        parent.id(),
                        name,
                        editing.now());
    }

    private void announce(Node old, Node moved, boolean redirect) {
        if (redirect) {
            ObjectId scope = editing.catalogue().section(old.sectionId()).objectId();
            Target target = Target.of(moved.objectId().type(), moved.id());
            new Redirects(editing.sql()).put(scope, new OldAddress(old.path(), "", ""), target.toString());
            if (old.isIndex() && !(moved.isIndex() && Objects.equals(old.parentId(), moved.parentId()))) {
                new Redirects(editing.sql()).put(scope, new OldAddress(old.address(), "", ""), target.toString());
            }
        }
        var footprint = new Footprint(editing);
        Change change = Change.of(moved.objectId(), moved.version(), "moved", old.path() + " to " + moved.path())
                .changing(footprint.all(old))
                .changing(footprint.all(moved));
        boolean sameReaders = Objects.equals(old.audienceId(), moved.audienceId());
        editing.record(
                sameReaders
                        ? change
                        : change.withdrawing(footprint.pages(old)).changing(new IndexItems(editing).changed(moved)));
    }
}
