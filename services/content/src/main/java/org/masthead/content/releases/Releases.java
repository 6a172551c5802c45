package org.masthead.content.releases;

import io.vertx.sqlclient.Row;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.masthead.content.access.Role;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.folders.Node;
import org.masthead.content.workflow.Subject;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;

/** Finds releases. A user needs a role on every item of a release to use that role on the release. */
public record Releases(Editing editing) {
    public Release get(long id) {
        Row row = editing.sql()
                .first("select * from release where id = $1", id)
                .orElseThrow(() -> Problem.notFound("There is no " + Ids.RELEASE.id(id) + "."));
        List<Release.Entry> entries = editing.sql().rows("""
                        select node.*, variant_id, language, revision_id, until,
                            (select title from revision where variant_id = variant.id and (revision_id is null or id = revision_id)
                             order by number desc limit 1) as entry_title
                        from release_entry join variant on variant.id = variant_id join node on node.id = item_id
                        where release_id = $1 order by node.id, variant_id
                        """, id).stream()
                .map(entry -> new Release.Entry(
                        Node.of(entry),
                        entry.getLong("variant_id"),
                        entry.getString("language"),
                        entry.getLong("revision_id"),
                        entry.getString("entry_title"),
                        Sql.optionalInstant(entry, "until")))
                .toList();
        return new Release(
                id,
                row.getString("title"),
                Sql.optionalInstant(row, "planned"),
                Sql.optionalInstant(row, "starts"),
                Sql.optionalInstant(row, "rolled_back_at"),
                row.getString("owner"),
                Set.copyOf(List.of(row.getArrayOfStrings("editors"))),
                row.getLong("version"),
                entries);
    }

    public Release locked(ObjectId id, Role role) {
        editing.rights().requireAnywhere(role);
        editing.sql().execute("select from release where id = $1 for update", id.number(Ids.RELEASE));
        Release release = get(id.number(Ids.RELEASE));
        release.items().forEach(item -> editing.rights().require(role, item));
        return release;
    }

    /** Those that this user may see, oldest first. */
    public Stream<Release> visible(long after) {
        editing.rights().requireAnywhere(Role.PREVIEW);
        return editing.sql().rows("select id from release where id > $1 order by id", after).stream()
                .map(row -> get(row.getLong("id")))
                .filter(release -> release.items().stream()
                        .allMatch(item -> editing.rights().may(Role.PREVIEW, item)));
    }

    /** The release as the subject of a review of that version. */
    public Subject subject(Release release, long version) {
        var authors = new HashSet<>(release.editors());
        authors.addAll(Subject.authorsOf(
                editing,
                release.entries().stream()
                        .map(Release.Entry::revisionId)
                        .filter(Objects::nonNull)
                        .toList()));
        return new Subject(
                release.objectId(),
                version,
                null,
                release.title(),
                release.items(),
                authors,
                version == release.version());
    }

    /** Times are in the zone of the site of its first item. */
    public ZoneId zone(List<Node> items) {
        return items.isEmpty() ? editing.siteMap().sites().getFirst().timeZone() : editing.zone(items.getFirst());
    }
}
