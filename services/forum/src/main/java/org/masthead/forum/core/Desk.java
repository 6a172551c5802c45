package org.masthead.forum.core;

import io.vertx.pgclient.PgException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.masthead.platform.config.Setting;
import org.masthead.platform.db.Database;
import org.masthead.platform.events.Journal;
import org.masthead.platform.events.Work;
import org.masthead.platform.files.Blobs;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.identity.People;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.service.Platform;
import org.masthead.platform.sites.SiteMaps;

/** What every part of the service works with. Other roles are called before a transaction, never in one. */
public record Desk(Platform platform, Database database, Journal journal, SiteMaps siteMaps) {
    /** A broken reference, a duplicate and a deadlock: each means that another request got there first. */
    private static final Set<String> RACES = Set.of("23503", "23505", "40P01");

    public <T> T commit(Caller caller, Function<Work, T> action) {
        try {
            return journal.commit(caller, action);
        } catch (PgException e) {
            if (RACES.contains(e.getSqlState())) {
                throw Problem.conflict("Somebody changed this forum at the same moment. Try again.");
            }
            throw e;
        }
    }

    public void run(Caller caller, Consumer<Work> action) {
        commit(caller, work -> {
            action.accept(work);
            return work;
        });
    }

    public <T> T setting(Setting<T> setting) {
        return platform.settings().get(setting);
    }

    public Blobs blobs() {
        return new Blobs(database);
    }

    /** Waits for the accounts role. Empty for a user who has gone or is disabled. */
    public Optional<People.Person> person(Caller caller, ObjectId user) {
        return People.one(platform.client(), caller.asService(Ids.ROLE), user);
    }
}
