package org.masthead.content.workflow;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.folders.Node;
import org.masthead.content.items.Revision;
import org.masthead.content.items.Revisions;
import org.masthead.platform.db.Sql;
import org.masthead.platform.ids.ObjectId;

/**
 * What a review is about: one revision, or one version of a release.
 *
 * @param id the item's or the release's, under which the audit trail notes each decision
 * @param items the nodes on which reviewers need their role
 * @param authors everyone who has had a hand in it since it was last published
 * @param current false once there is a newer revision or version, which ends the review
 */
public record Subject(
        ObjectId id,
        long version,
        @Nullable Long revisionId,
        String title,
        List<Node> items,
        Set<String> authors,
        boolean current) {

    public static Subject of(Editing editing, Node item, Revision revision) {
        boolean current = item.binId() == null
                && new Revisions(editing).draft(item, revision.language()).id() == revision.id();
        return new Subject(
                item.objectId(),
                item.version(),
                revision.id(),
                revision.title(),
                List.of(item),
                authorsOf(editing, List.of(revision.id())),
                current);
    }

    public static Set<String> authorsOf(Editing editing, List<Long> revisions) {
        return editing.sql().rows("""
                        select distinct earlier.author from revision join revision earlier using (variant_id)
                        where revision.id = any($1) and earlier.id <= revision.id and (earlier.id = revision.id or earlier.id > coalesce(
                            (select max(revision_id) from publication where variant_id = revision.variant_id and revision_id < revision.id), 0))
                        """, (Object) Sql.longs(revisions)).stream()
                .map(row -> row.getString("author"))
                .collect(Collectors.toSet());
    }

    @Nullable
    Long releaseId() {
        return revisionId == null ? id.number(Ids.RELEASE) : null;
    }
}
