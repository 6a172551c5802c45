package org.masthead.gateway.sites;

import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.masthead.platform.db.Database;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Journal;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Slice;
import org.masthead.platform.http.Version;
import org.masthead.platform.ids.ObjectType;
import org.masthead.platform.json.Json;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMap;

/** The sites in the database. Every method waits for it. */
public final class SiteStore {
    static final ObjectType SITE = new ObjectType("gateway.site");

    private final Database database;
    private final Journal journal;
    private final String contextPath;

    record Stored(Site site, long version, long position) {}

    public SiteStore(Database database, Journal journal, String contextPath) {
        this.database = database;
        this.journal = journal;
        this.contextPath = contextPath;
    }

    long version() {
        return database.one("select version from site_map").getLong("version");
    }

    /** One statement, so that the version and the sites belong together. There is always at least one site. */
    SiteMap map() {
        List<Row> rows =
                database.rows("select site_map.version, document::text from site_map, site order by site.position");
        return new SiteMap(
                rows.getFirst().getLong("version"),
                contextPath,
                rows.stream().map(SiteStore::site).toList());
    }

    List<Stored> all() {
        return all(database);
    }

    Optional<Stored> find(String key) {
        return withKey(all(), key);
    }

    /**
     * Creates or replaces a site.
     *
     * @param seen asked for only if the site exists
     */
    Stored put(Caller caller, Site site, Supplier<Version> seen) {
        return journal.commit(caller, work -> {
            List<Stored> sites = lockAll(work.sql());
            Optional<Stored> old = withKey(sites, site.key());
            old.ifPresent(stored -> seen.get().require(stored.version()));
            SiteRules.requireRoom(site, sites.stream().map(Stored::site).toList());
            Stored stored = stored(work.sql().one("""
                    insert into site (key, version, document) values ($1, 1, $2::text::jsonb)
                    on conflict (key) do update set version = site.version + 1, document = excluded.document
                    returning version, position, document::text
                    """, site.key(), Json.text(site)));
            String action = old.isPresent() ? "changed" : "created";
            work.record(Change.of(SITE.id(site.key()), stored.version(), action, "theme " + site.theme()));
            return stored;
        });
    }

    void delete(Caller caller, String key, Version seen) {
        journal.run(caller, work -> {
            List<Stored> sites = lockAll(work.sql());
            Stored old = withKey(sites, key).orElseThrow(() -> notFound(key));
            seen.require(old.version());
            if (sites.size() == 1) {
                throw Problem.conflict("This is the only site; add another before deleting it.");
            }
            work.sql().execute("delete from site where key = $1", key);
            work.record(Change.of(
                    SITE.id(key), old.version() + 1, "deleted", old.site().name()));
        });
    }

    Slice<Journal.Entry> trail(String key, Slice.Window window) {
        return journal.trail(SITE.id(key), window);
    }

    static Problem notFound(String key) {
        return Problem.notFound("There is no site \"" + key + "\".");
    }

    private static List<Stored> lockAll(Sql sql) {
        sql.execute("update site_map set version = version + 1");
        return all(sql);
    }

    private static List<Stored> all(Sql sql) {
        return sql.rows("select version, position, document::text from site order by position").stream()
                .map(SiteStore::stored)
                .toList();
    }

    private static Optional<Stored> withKey(List<Stored> sites, String key) {
        return sites.stream().filter(stored -> stored.site().key().equals(key)).findFirst();
    }

    private static Stored stored(Row row) {
        return new Stored(site(row), row.getLong("version"), row.getLong("position"));
    }

    private static Site site(Row row) {
        return Json.read(row.getString("document"), Site.class);
    }
}
