package org.masthead.content.themes;

import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Problem;
import org.masthead.platform.text.Suggestions;
import org.masthead.platform.themes.ThemeVersion;

/** The store's queries. Every method waits for the database. */
final class Themes {
    /** How far back a page's {@code /v-VERSION/} addresses keep working. */
    private static final int RECENT_PUBLICATIONS = 20;

    private Themes() {}

    /** Changes to themes are rare and depend on each other through masters, so they simply take turns. */
    static void lock(Sql sql) {
        sql.execute("lock table theme in share row exclusive mode");
    }

    static List<Theme> all(Sql sql) {
        return sql.rows("select * from theme order by name").stream()
                .map(Theme::of)
                .toList();
    }

    static Optional<Theme> find(Sql sql, String name) {
        return sql.first("select * from theme where name = $1", name).map(Theme::of);
    }

    static Theme require(Sql sql, String name) {
        return find(sql, name)
                .orElseThrow(() -> Problem.notFound("There is no theme \"" + name + "\"."
                        + Suggestions.didYouMean(
                                name, all(sql).stream().map(Theme::name).toList())));
    }

    /** The published themes that extend this one. */
    static List<Theme> children(Sql sql, String master) {
        return sql
                .rows(
                        "select theme.* from theme join theme_bundle on digest = published where master = $1 order by name",
                        master)
                .stream()
                .map(Theme::of)
                .toList();
    }

    /** Oldest first. */
    static List<Publication> history(Sql sql, String name) {
        return sql.rows("select * from theme_publication where theme = $1 order by number", name).stream()
                .map(row -> new Publication(
                        row.getInteger("number"),
                        row.getString("digest"),
                        row.getInteger("restores"),
                        row.getString("actor_name"),
                        Sql.instant(row, "at")))
                .toList();
    }

    /**
     * A bundle together with its master as that is published now.
     *
     * @throws Problem 409 if the master is not published, or is no master
     */
    static ThemeVersion version(Sql sql, String name, String digest) {
        Row row = sql.first("""
                select own.master, theme.published, masters.master as masters_master
                from theme_bundle own
                left join theme on theme.name = own.master
                left join theme_bundle masters on masters.digest = theme.published
                where own.digest = $1
                """, digest)
                .orElseThrow(() -> Problem.conflict("The theme " + name + " has just been changed."));
        String master = row.getString("master");
        if (master == null) {
            return new ThemeVersion(name, digest, null);
        }
        if (master.equals(name) || row.getString("published") == null || row.getString("masters_master") != null) {
            throw Problem.conflict("The theme " + name + " extends \"" + master
                    + "\", which is not a published master theme. See master-theme in its conf/global.xml.");
        }
        return new ThemeVersion(name, digest, new ThemeVersion(master, row.getString("published"), null));
    }

    /** The pairing of a recent bundle with a recent master whose {@link ThemeVersion#version()} this is. */
    static ThemeVersion byPublicVersion(Sql sql, Theme theme, String wanted) {
        return sql.rows("""
                with own as (
                    (select digest from theme_publication where theme = $1 order by number desc limit $3)
                    union select $2::text)
                select digest, master, masters.published
                from own join theme_bundle using (digest)
                left join lateral (
                    select digest as published from theme_publication where theme = master
                    order by number desc limit $3) masters on true
                """, theme.name(), theme.development(), (long) RECENT_PUBLICATIONS).stream()
                .map(row -> new ThemeVersion(
                        theme.name(),
                        row.getString("digest"),
                        row.getString("published") == null
                                ? null
                                : new ThemeVersion(row.getString("master"), row.getString("published"), null)))
                .filter(candidate -> candidate.version().equals(wanted))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("The theme " + theme.name() + " has no version " + wanted + "."));
    }

    /** Makes a bundle the published one, and tells the gateways. */
    static Theme publish(Work work, String name, String digest, @Nullable Integer restores) {
        int number = work.sql()
                .one("""
                insert into theme_publication (theme, number, digest, restores, actor_name, at)
                select $1, coalesce(max(number), 0) + 1, $2, $3, $4, $5 from theme_publication where theme = $1
                returning number
                """, name, digest, restores, work.identity().name(), work.now())
                .getInteger("number");
        Theme theme = Theme.of(work.sql()
                .one(
                        "update theme set published = $2, version = version + 1 where name = $1 returning *",
                        name,
                        digest));
        String action = restores == null ? "published" : "rolled back";
        work.record(Change.of(theme.id(), theme.version(), action, "number " + number + ", " + digest)
                .changing(theme.tags()));
        return theme;
    }

    /** Deletes the bundles that are neither a development version nor in any history. */
    static void sweep(Sql sql) {
        sql.execute("""
                delete from theme_bundle
                where digest not in (select development from theme union select digest from theme_publication)
                """);
    }
}
