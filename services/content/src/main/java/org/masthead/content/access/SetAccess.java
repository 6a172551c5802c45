package org.masthead.content.access;

import io.vertx.sqlclient.Row;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.masthead.content.categories.IndexItems;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Names;
import org.masthead.content.folders.Footprint;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;

/** Replaces a folder's grants, and restricts or opens it. The transaction must be {@link Desk#restructure}. */
record SetAccess(Editing editing) {
    private static final int MOST_GRANTS = 200;

    Node on(Node folder, Access access) {
        if (access.grants().size() > MOST_GRANTS) {
            throw Problem.invalid("grants", "A folder has " + MOST_GRANTS + " grants at most.");
        }
        if (!access.restricted() && access.grants().stream().anyMatch(grant -> grant.role() == Role.VIEW)) {
            throw Problem.invalid(
                    "grants",
                    "The role \"view\" names the readers of a restricted folder. Set restricted, or leave it out.");
        }
        editing.sql().execute("delete from role_grant where folder_id = $1", folder.id());
        for (Access.Grant grant : new LinkedHashSet<>(access.grants())) {
            editing.sql()
                    .execute(
                            "insert into role_grant (folder_id, group_key, role) values ($1, $2, $3)",
                            folder.id(),
                            Names.key("grants.group", grant.group()),
                            grant.role());
        }
        if (access.restricted() != Objects.equals(folder.audienceId(), folder.id())) {
            changeAudience(folder, access.restricted());
        }
        Node changed = new Nodes(editing).touch(folder);
        editing.record(Change.of(folder.objectId(), changed.version(), "access changed", describe(access)));
        return changed;
    }

    private void changeAudience(Node folder, boolean restricted) {
        Long above = folder.parentId() == null
                ? null
                : new Nodes(editing).get(folder.parentId()).audienceId();
        List<Row> affected = editing.sql()
                .rows(
                        "update node set audience_id = $4 where audience_id is not distinct from $3 and "
                                + Nodes.SUBTREE + " returning *",
                        folder.sectionId(),
                        folder.path(),
                        folder.audienceId(),
                        restricted ? Long.valueOf(folder.id()) : above);
        var footprint = new Footprint(editing);
        for (Row row : affected) {
            Node node = Node.of(row);
            editing.record(
                    Change.of(node.objectId(), node.version(), restricted ? "restricted" : "opened", folder.path())
                            .changing(footprint.all(node))
                            .changing(new IndexItems(editing).changed(node))
                            .withdrawing(restricted ? footprint.pages(node) : Set.of()));
        }
    }

    private static String describe(Access access) {
        return access.grants().stream()
                .map(grant -> grant.group() + ": " + grant.role().word())
                .collect(Collectors.joining(", ", access.restricted() ? "restricted; " : "public; ", ""));
    }
}
