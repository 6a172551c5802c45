package org.masthead.content.releases;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Names;
import org.masthead.content.core.SiteTime;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.items.Revision;
import org.masthead.content.items.Revisions;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;

/** Creates or changes a release. Any change makes a new version, which needs approval afresh. */
public record SaveRelease(Editing editing) {
    public static final int MOST_ENTRIES = 500;

    public record Body(String title, @Nullable SiteTime from, List<EntryBody> entries) {}

    /**
     * @param language the revision's, or else the item's first, when left out
     * @param revision the draft as it is now when left out
     */
    public record EntryBody(
            ObjectId item,
            @Nullable String language,
            boolean withdraw,
            @Nullable ObjectId revision,
            @Nullable SiteTime until) {}

    public Release create(Body body) {
        editing.rights().requireAnywhere(Role.EDIT);
        long id = editing.sql()
                .one(
                        "insert into release (title, owner, editors, version) values ('', $1, '{}', 0) returning id",
                        editing.actor())
                .getLong("id");
        return save(id, body, "created");
    }

    /** The release must be locked. */
    public Release update(Release release, Body body) {
        editing.sql()
                .execute(
                        "delete from release_entry where release_id = $1",
                        release.requireDraft().id());
        return save(release.id(), body, "changed");
    }

    public void delete(Release release) {
        editing.sql()
                .execute(
                        "delete from release where id = $1",
                        release.requireDraft().id());
        editing.record(Change.of(release.objectId(), release.version() + 1, "deleted", release.title()));
    }

    private Release save(long id, Body body, String action) {
        if (body.entries().size() > MOST_ENTRIES) {
            throw Problem.invalid("entries", "A release has " + MOST_ENTRIES + " entries at most.");
        }
        var releases = new Releases(editing);
        List<Node> items = body.entries().stream()
                .map(entry -> new Nodes(editing).item(entry.item(), Role.EDIT))
                .toList();
        ZoneId zone = releases.zone(
                items.stream().sorted(Comparator.comparingLong(Node::id)).toList());
        Instant from = SiteTime.resolve("from", body.from(), zone);
        for (int i = 0; i < items.size(); i++) {
            add(id, items.get(i), body.entries().get(i), "entries[" + i + "]", from, zone);
        }
        editing.sql().execute("""
                update release set title = $2, planned = $3, editors = array_append(array_remove(editors, $4), $4), version = version + 1
                where id = $1
                """, id, Names.title("title", body.title()), from, editing.actor());
        Release release = releases.get(id);
        editing.record(Change.of(release.objectId(), release.version(), action, release.title()));
        return release;
    }

    private void add(long release, Node item, EntryBody entry, String path, @Nullable Instant from, ZoneId zone) {
        var revisions = new Revisions(editing);
        Revision revision = entry.revision() == null
                ? revisions.draft(item, entry.language())
                : revisions.get(item, entry.revision());
        Instant until = SiteTime.resolve(path + ".until", entry.until(), zone);
        if (until != null && (entry.withdraw() || !until.isAfter(requireNonNullElse(from, editing.now())))) {
            throw Problem.invalid(path + ".until", "Only a publication has an end, and it must be after the release.");
        }
        if (entry.language() != null && !entry.language().equalsIgnoreCase(revision.language())) {
            throw Problem.invalid(path + ".revision", "This revision is in \"" + revision.language() + "\".");
        }
        int added = editing.sql()
                .execute(
                        "insert into release_entry (release_id, variant_id, revision_id, until) values ($1, $2, $3, $4) on conflict do nothing",
                        release,
                        revision.variantId(),
                        entry.withdraw() ? null : Long.valueOf(revision.id()),
                        until);
        if (added == 0) {
            throw Problem.invalid(path, "This item is in the release already, in that language.");
        }
    }
}
