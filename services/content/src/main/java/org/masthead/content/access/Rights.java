package org.masthead.content.access;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.content.core.Names;
import org.masthead.content.folders.Node;
import org.masthead.content.sections.Section;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Problem;
import org.masthead.platform.identity.Identity;

/** What one identity may do where. Roles are granted to groups on folders, and hold for everything below. */
public final class Rights {
    /** The group that every signed-in user is in. */
    public static final String SIGNED_IN = "signed-in";

    private final Identity identity;
    private final List<Grant> grants;

    private record Grant(long section, long folder, String path, Role role) {}

    private Rights(Identity identity, List<Grant> grants) {
        this.identity = identity;
        this.grants = grants;
    }

    public static Rights of(Sql sql, Identity identity) {
        if (identity.administrator() || !identity.signedIn()) {
            return new Rights(identity, List.of());
        }
        var groups = new HashSet<>(identity.groups());
        groups.add(SIGNED_IN);
        return new Rights(
                identity,
                sql.rows("""
                        select section_id, id, path, role from role_grant join node on id = folder_id
                        where group_key = any($1) and bin_id is null
                        """, (Object) Sql.texts(groups)).stream()
                        .map(row -> new Grant(
                                row.getLong("section_id"),
                                row.getLong("id"),
                                row.getString("path"),
                                Role.stored(row.getString("role"))))
                        .toList());
    }

    /** For {@link Role#VIEW}, ask {@link #audiences} instead. */
    public boolean may(Role role, long section, String path) {
        return identity.administrator() || granting(role, section).anyMatch(grant -> Names.within(path, grant.path()));
    }

    public boolean may(Role role, Node node) {
        return may(role, node.sectionId(), node.path());
    }

    public boolean somewhereIn(Role role, long section) {
        return identity.administrator() || granting(role, section).findAny().isPresent();
    }

    public boolean anywhere(Role role) {
        return identity.administrator()
                || grants.stream().anyMatch(grant -> grant.role().includes(role));
    }

    /** The paths at and below which the role holds in a section. */
    public List<String> paths(Role role, long section) {
        return identity.administrator()
                ? List.of("")
                : granting(role, section).map(Grant::path).toList();
    }

    /** The folders on which the role is granted. An administrator needs none. */
    public Set<Long> folders(Role role) {
        return grants.stream()
                .filter(grant -> grant.role().includes(role))
                .map(Grant::folder)
                .collect(Collectors.toSet());
    }

    /**
     * The restricted folders whose pages this identity may read. Viewing is granted on the restricted folder itself,
     * so one inside another keeps its own readers; the other roles reach all the way down.
     */
    public Set<Long> audiences(Sql sql) {
        if (!identity.signedIn()) {
            return Set.of();
        }
        return sql.rows("select id, section_id, path from node where audience_id = id").stream()
                .filter(row -> may(Role.PREVIEW, row.getLong("section_id"), row.getString("path"))
                        || grants.stream().anyMatch(grant -> grant.folder() == row.getLong("id")))
                .map(row -> row.getLong("id"))
                .collect(Collectors.toUnmodifiableSet());
    }

    public void require(Role role, Node node) {
        check(may(role, node), role, "in this folder");
    }

    public void require(Role role, Section section) {
        check(may(role, section.id(), ""), role, "on the section \"" + section.key() + "\"");
    }

    public void requireSomewhereIn(Role role, Section section) {
        check(somewhereIn(role, section.id()), role, "in the section \"" + section.key() + "\"");
    }

    public void requireAnywhere(Role role) {
        check(anywhere(role), role, "in some section");
    }

    private Stream<Grant> granting(Role role, long section) {
        return grants.stream()
                .filter(grant -> grant.section() == section && grant.role().includes(role));
    }

    private static void check(boolean allowed, Role role, String where) {
        if (!allowed) {
            throw Problem.forbidden("This needs the role \"" + role.word() + "\" " + where + ".");
        }
    }
}
