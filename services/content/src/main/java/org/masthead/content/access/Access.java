package org.masthead.content.access;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Names;
import org.masthead.content.folders.Node;

/**
 * Who may do what in a folder, apart from what it inherits.
 *
 * @param restricted whether its live pages are only for the groups that have a role here
 */
public record Access(boolean restricted, List<Grant> grants) {
    public record Grant(String group, Role role) {}

    public static Access of(Editing editing, Node folder) {
        return new Access(
                Objects.equals(folder.audienceId(), folder.id()),
                editing
                        .sql()
                        .rows("select * from role_grant where folder_id = $1 order by group_key, role", folder.id())
                        .stream()
                        .map(row -> new Grant(row.getString("group_key"), Role.stored(row.getString("role"))))
                        .toList());
    }

    /** The groups that hold a role on a node, by grant or by inheritance. */
    public static Set<String> groupsWith(Editing editing, Role role, Node node) {
        return editing.sql().rows("""
                        select group_key, role, path from role_grant join node on id = folder_id where section_id = $1 and bin_id is null
                        """, node.sectionId()).stream()
                .filter(row -> Role.stored(row.getString("role")).includes(role)
                        && Names.within(node.path(), row.getString("path")))
                .map(row -> row.getString("group_key"))
                .collect(Collectors.toSet());
    }
}
