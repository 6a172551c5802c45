package org.masthead.content.centre.releases;

import java.time.ZoneId;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.masthead.content.access.Role;
import org.masthead.content.centre.publishing.Approval;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.SiteTime;
import org.masthead.content.releases.Release;
import org.masthead.content.releases.Releases;
import org.masthead.content.releases.SaveRelease;
import org.masthead.platform.ids.ObjectId;

/** The release that a screen is about, locked. */
record OpenRelease(Editing editing, Release release, Approval approval) {
    static OpenRelease of(Editing editing, ObjectId id, Role role) {
        var releases = new Releases(editing);
        Release release = releases.locked(id, role);
        return new OpenRelease(editing, release, Approval.of(editing, releases.subject(release, release.version())));
    }

    Release.State state() {
        return release.state(editing.now());
    }

    boolean isChangeable() {
        return state() == Release.State.DRAFT && approval.may(Role.EDIT);
    }

    ZoneId zone() {
        return new Releases(editing).zone(release.items());
    }

    /** Its entries as they stand, but for those that are to go. */
    Stream<SaveRelease.EntryBody> without(Predicate<Release.Entry> going) {
        return release.entries().stream()
                .filter(going.negate())
                .map(entry -> new SaveRelease.EntryBody(
                        entry.item().objectId(),
                        entry.language(),
                        entry.revisionId() == null,
                        entry.revisionId() == null ? null : Ids.REVISION.id(entry.revisionId()),
                        SiteTime.of(entry.until(), zone())));
    }

    void replaceEntries(Stream<SaveRelease.EntryBody> entries) {
        new SaveRelease(editing)
                .update(
                        release,
                        new SaveRelease.Body(
                                release.title(), SiteTime.of(release.planned(), zone()), entries.toList()));
    }
}
