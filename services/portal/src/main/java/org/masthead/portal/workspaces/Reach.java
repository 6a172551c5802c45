package org.masthead.portal.workspaces;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.masthead.platform.events.Change;

/** Which cached pages a change to a workspace's pages reaches. */
record Reach(Workspace before, Workspace after) {
    Change of(Change change) {
        if (after.owner() != null) {
            return change;
        }
        var changed = new HashSet<String>();
        var withdrawn = new HashSet<String>();
        if (!tabs(before).equals(tabs(after))) {
            changed.add(Workspace.tag(after.key()));
        }
        for (Page old : before.pages().all()) {
            Optional<Page> now = after.pages().all().stream()
                    .filter(page -> page.id() == old.id())
                    .findFirst();
            if (now.filter(page -> contents(page).containsAll(contents(old))).isEmpty()) {
                // What an editor has taken off a page must not come back while this role is down.
                withdrawn.add(before.tag(old));
            } else if (!now.orElseThrow().equals(old)) {
                changed.add(before.tag(old));
            }
        }
        return change.changing(changed).withdrawing(withdrawn);
    }

    private static List<Page.Heading> tabs(Workspace workspace) {
        return workspace.pages().all().stream().map(Page::tab).toList();
    }

    private static List<Portlet.Content> contents(Page page) {
        return page.portlets().stream().map(Portlet::content).toList();
    }
}
