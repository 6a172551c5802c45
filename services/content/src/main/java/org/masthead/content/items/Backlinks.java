package org.masthead.content.items;

import io.vertx.sqlclient.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Editing;
import org.masthead.content.folders.Node;
import org.masthead.content.publishing.Status;
import org.masthead.platform.ids.ObjectId;

/** What links to an item or uses a file: the drafts, live versions and pending versions that point at it. */
public record Backlinks(Editing editing) {
    public static final int LIMIT = 200;

    /** Title and address are left out where the user may not see the item. */
    public record Backlink(
            ObjectId item,
            String language,
            Status status,
            @Nullable String title,
            @Nullable String url) {}

    /** Live ones first. */
    public List<Backlink> to(ObjectId target) {
        return editing.sql().rows("""
                        select * from (
                            select distinct on (variant.id) node.*, variant.language, revision.title as revision_title,
                                case when starts <= $2 then 2 when starts > $2 then 1 else 0 end as standing
                            from reference join revision on revision.id = reference.revision_id
                                join variant on variant.id = revision.variant_id join node on node.id = variant.item_id
                                left join publication on publication.revision_id = revision.id and (ends is null or ends > greatest(starts, $2))
                            where target = $1 and bin_id is null and 'content.item:' || node.id <> $1
                                and (publication.id is not null or number = (select max(number) from revision where variant_id = variant.id))
                            order by variant.id, standing desc) found
                        order by standing desc, id limit $3
                        """, target.toString(), editing.now(), (long) LIMIT).stream()
                .map(this::backlink)
                .toList();
    }

    private Backlink backlink(Row row) {
        Node item = Node.of(row);
        Status status = List.of(Status.DRAFT, Status.PENDING, Status.LIVE).get(row.getInteger("standing"));
        boolean readable =
                editing.rights().may(Role.PREVIEW, item) || (status == Status.LIVE && item.audienceId() == null);
        return new Backlink(
                item.objectId(),
                row.getString("language"),
                status,
                readable ? row.getString("revision_title") : null,
                readable ? editing.url(item) : null);
    }
}
