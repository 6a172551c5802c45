package org.masthead.content.folders;

import java.util.List;
import java.util.Optional;
import org.masthead.content.access.Role;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;

/** Finds nodes for an action, and checks that the user may touch them. */
public record Nodes(Editing editing) {
    /** A condition on {@code node}: at or below the path {@code $2} of the section {@code $1}, and not in the bin. */
    public static final String SUBTREE =
            "node.section_id = $1 and node.bin_id is null and ($2 = '' or node.path = $2 or (node.path > $2 || '/' and node.path < $2 || '0'))";

    /** A column of {@code node}: a folder's title, or that of an item's first draft. */
    public static final String TITLE = """
            coalesce(node.title, (select revision.title from variant join revision on variant_id = variant.id
                                  where item_id = node.id order by variant.id, number desc limit 1))""";

    /** Sorts a title without regard to case, and an accented letter beside its plain one, whatever the database's locale. */
    public static String sortKey(String title) {
        return "lower(normalize(" + title + ", nfd))";
    }

    /** A condition on {@code node}: at or below one of the paths in that array parameter. */
    public static String within(String parameter) {
        return "exists (select from unnest(" + parameter
                + "::text[]) allowed where allowed = '' or starts_with(node.path || '/', allowed || '/'))";
    }

    public Optional<Node> find(long id) {
        return editing.sql().first("select * from node where id = $1", id).map(Node::of);
    }

    public Node get(long id) {
        return find(id).orElseThrow();
    }

    public Optional<Node> at(long section, String path) {
        return editing.sql()
                .first("select * from node where section_id = $1 and path = $2 and bin_id is null", section, path)
                .map(Node::of);
    }

    /** The node and all below it, parents first. */
    public List<Node> subtree(Node top) {
        return editing
                .sql()
                .rows("select * from node where " + SUBTREE + " order by path", top.sectionId(), top.path())
                .stream()
                .map(Node::of)
                .toList();
    }

    /** An item for reading. */
    public Node item(ObjectId id, Role role) {
        return permitted(id, find(id.number(Ids.ITEM)), role);
    }

    /** An item for changing: others who want to change it wait until this transaction ends. */
    public Node lockedItem(ObjectId id, Role role) {
        return permitted(id, lock(id.number(Ids.ITEM)), role);
    }

    public Node folder(ObjectId id, Role role) {
        return permitted(id, find(id.number(Ids.FOLDER)), role);
    }

    public Optional<Node> lock(long id) {
        return editing.sql()
                .first("select * from node where id = $1 for no key update", id)
                .map(Node::of);
    }

    /** Counts a change to the node, and gives it as it is now. */
    public Node touch(Node node) {
        return Node.of(editing.sql()
                .one(
                        "update node set version = version + 1, changed_at = $2 where id = $1 returning *",
                        node.id(),
                        editing.now()));
    }

    private Node permitted(ObjectId id, Optional<Node> found, Role role) {
        Node node = found.filter(candidate -> matches(id.type(), candidate))
                .orElseThrow(() -> Problem.notFound("There is no " + id + "."));
        editing.rights().require(role, node);
        if (node.binId() != null) {
            throw Problem.notFound(id + " is in the bin.");
        }
        return node;
    }

    /** An id may name the content type too, as {@code content.item.article:42} does; then that must be true. */
    private boolean matches(ObjectType asked, Node node) {
        if (node.isFolder() || asked.equals(Ids.ITEM)) {
            return asked.equals(node.objectId().type());
        }
        return editing.catalogue().types().of(node).lineage().stream()
                .anyMatch(type -> asked.name().equals(Ids.ITEM + "." + type));
    }
}
