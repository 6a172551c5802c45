package org.masthead.content.centre;

import java.util.ArrayList;
import java.util.List;
import org.masthead.content.access.Role;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Names;
import org.masthead.content.folders.Node;
import org.masthead.content.sections.Section;
import org.masthead.platform.db.Sql;

/** The part of the tree in which the user has a role, in a form that a query can use. */
public final class Reach {
    private Reach() {}

    /** A condition on {@code node}: not in the bin, and at or below one of the {@link #tops} in that parameter. */
    public static String condition(String parameter) {
        return "node.bin_id is null and " + evenInTheBin(parameter);
    }

    /** As {@link #condition}, but in the bin or not. */
    public static String evenInTheBin(String parameter) {
        return """
                exists (
                    select from node top where top.id = any(%s) and top.section_id = node.section_id
                    and (top.path = '' or starts_with(node.path || '/', top.path || '/')))
                """.formatted(parameter);
    }

    /** The folders at and below which the role holds. */
    public static Long[] tops(Editing editing, Role role) {
        return Sql.longs(
                editing.identity().administrator()
                        ? editing.catalogue().sections().stream()
                                .map(Section::rootId)
                                .toList()
                        : editing.rights().folders(role));
    }

    /** The folders above a node that the user may open, outermost first. */
    public static List<Node> above(Editing editing, Node node) {
        var paths = new ArrayList<String>();
        for (String path = node.path(); !path.isEmpty(); path = Names.parent(path)) {
            paths.add(Names.parent(path));
        }
        return editing
                .sql()
                .rows(
                        "select * from node where section_id = $1 and path = any($2) and bin_id is null order by path",
                        node.sectionId(),
                        Sql.texts(paths))
                .stream()
                .map(Node::of)
                .filter(folder -> editing.rights().may(Role.PREVIEW, folder))
                .toList();
    }
}
