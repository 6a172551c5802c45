package org.masthead.content.themes;

import java.util.List;
import java.util.stream.Stream;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Journal;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Version;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMaps;

/** Removes a theme that nothing needs, with its history. */
final class DeleteTheme {
    private final Journal journal;
    private final SiteMaps siteMaps;

    DeleteTheme(Journal journal, SiteMaps siteMaps) {
        this.journal = journal;
        this.siteMaps = siteMaps;
    }

    void delete(Caller caller, String name, Version seen) {
        List<Site> sites = siteMaps.current(caller).sites();
        journal.run(caller, work -> {
            Themes.lock(work.sql());
            Theme theme = Themes.require(work.sql(), name);
            theme.requireOwn();
            seen.require(theme.version());
            List<String> users = Stream.concat(
                            sites.stream()
                                    .filter(site -> site.theme().equals(name))
                                    .map(site -> "the site " + site.key()),
                            Themes.children(work.sql(), name).stream().map(child -> "the theme " + child.name()))
                    .toList();
            if (!users.isEmpty()) {
                throw Problem.conflict("The theme " + name + " is used by " + String.join(" and ", users) + ".");
            }
            work.sql().execute("delete from theme where name = $1", name);
            Themes.sweep(work.sql());
            work.record(
                    Change.of(theme.id(), theme.version() + 1, "deleted", "").withdrawing(theme.tags()));
        });
    }
}
