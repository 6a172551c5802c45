package org.masthead.content.centre.browser;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Reach;
import org.masthead.content.centre.Whereto;
import org.masthead.content.core.Editing;
import org.masthead.content.folders.Node;
import org.masthead.platform.db.Sql;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Words;

/** The folders that the user may open, unfolded along the way to one of them. */
final class FolderTree {
    /** Of a folder with more subfolders the tree shows these first ones; its listing has them all. */
    private static final long MOST_CHILDREN = 60;

    private FolderTree() {}

    /** The outermost folders that the user may open. */
    static List<Node> tops(Editing editing) {
        List<Node> granted = editing
                .sql()
                .rows("select * from node where id = any($1) order by section_id, path", (Object)
                        Reach.tops(editing, Role.PREVIEW))
                .stream()
                .map(Node::of)
                .toList();
        return granted.stream()
                .filter(folder -> folder.parentId() == null
                        || !editing.rights().may(Role.PREVIEW, folder.sectionId(), folder.folderPath()))
                .toList();
    }

    static void write(State<? extends OpenFolder> state) {
        Editing editing = state.model().editing();
        Node current = state.model().node();
        List<Long> open = Stream.concat(Reach.above(editing, current).stream(), Stream.of(current))
                .map(Node::id)
                .toList();
        Map<Long, List<Node>> children = editing.sql().rows("""
                select child.* from unnest($1::bigint[]) parent, lateral (
                    (select * from node where parent_id = parent and type is null and bin_id is null order by title limit $2)
                    union select * from node where parent_id = parent and id = any($1)) child
                order by title
                """, Sql.longs(open), MOST_CHILDREN).stream()
                .collect(Collectors.groupingBy(
                        row -> row.getLong("parent_id"), Collectors.mapping(Node::of, Collectors.toList())));
        branches(state, tops(editing), children);
    }

    private static void branches(
            State<? extends OpenFolder> state, List<Node> folders, Map<Long, List<Node>> children) {
        state.tree().open("kit:group").attribute("kind", "tree");
        for (Node folder : folders) {
            state.tree().open("kit:group").attribute("kind", "lines");
            Parts.link(
                    state,
                    Objects.equals(folder.audienceId(), folder.id()) ? "lock" : "folder",
                    Words.verbatim(String.valueOf(folder.title())),
                    Whereto.node(state, folder),
                    folder.id() == state.model().node().id());
            branches(state, children.getOrDefault(folder.id(), List.of()), children);
            state.tree().close();
        }
        state.tree().close();
    }
}
