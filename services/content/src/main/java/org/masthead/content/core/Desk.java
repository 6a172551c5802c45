package org.masthead.content.core;

import io.vertx.pgclient.PgException;
import java.util.Set;
import java.util.function.Function;
import org.masthead.platform.events.Journal;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.sites.SiteMap;
import org.masthead.platform.sites.SiteMaps;

/** Opens the transaction in which a signed-in user reads or changes content. Read a request's body before, not in it. */
public final class Desk {
    private final Journal journal;
    private final Snapshots snapshots;
    private final SiteMaps siteMaps;

    public Desk(Journal journal, Snapshots snapshots, SiteMaps siteMaps) {
        this.journal = journal;
        this.snapshots = snapshots;
        this.siteMaps = siteMaps;
    }

    /** For all work that leaves existing folders, types and categories as they are. */
    public <T> T edit(Caller caller, Function<Editing, T> action) {
        return open(caller, "select pg_advisory_xact_lock_shared(hashtextextended('content.folders', 0))", action);
    }

    /** For changing folders, types or categories: no other editing goes on meanwhile, so what it read stays true. */
    public <T> T restructure(Caller caller, Function<Editing, T> action) {
        return open(caller, "select pg_advisory_xact_lock(hashtextextended('content.folders', 0))", action);
    }

    public Journal journal() {
        return journal;
    }

    private <T> T open(Caller caller, String lock, Function<Editing, T> action) {
        caller.identity().requireSignedIn();
        SiteMap siteMap = siteMaps.seenBy(caller);
        try {
            return journal.commit(caller, work -> {
                work.sql().execute(lock);
                return action.apply(new Editing(work, snapshots, siteMap));
            });
        } catch (PgException e) {
            // A unique violation or a deadlock: both mean that another request got there first.
            if (Set.of("23505", "40P01").contains(e.getSqlState())) {
                throw Problem.conflict("Another change to the same content was made at the same moment. Try again.");
            }
            throw e;
        }
    }
}
