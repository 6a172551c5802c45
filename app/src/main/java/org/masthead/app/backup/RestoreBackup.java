package org.masthead.app.backup;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.masthead.app.cli.CommandFailure;
import org.masthead.platform.db.DatabaseAddress;

/**
 * Loads an archive in one transaction, so a failure at any point leaves the database as it was. Each schema is rebuilt
 * by just the migrations that it had, and its role applies any later ones when it next starts.
 */
final class RestoreBackup {
    /** Flyway would make this table itself, but only in a transaction of its own. */
    private static final String CREATE_HISTORY = """
            create table flyway_schema_history (
                installed_rank integer not null constraint flyway_schema_history_pk primary key,
                version varchar(50),
                description varchar(200) not null,
                type varchar(20) not null,
                script varchar(1000) not null,
                checksum integer,
                installed_by varchar(100) not null,
                installed_on timestamp not null default now(),
                execution_time integer not null,
                success boolean not null);
            create index flyway_schema_history_s_idx on flyway_schema_history (success)
            """;

    private final Session session;
    private final Archive archive;

    /** Statements that put back what was set aside for the loading. */
    private final List<String> afterwards = new ArrayList<>();

    private RestoreBackup(Session session, Archive archive) {
        this.session = session;
        this.archive = archive;
    }

    /**
     * Says what it loaded.
     *
     * @param replace whether a site that people have worked on may be overwritten
     */
    static String into(DatabaseAddress address, Archive archive, boolean replace) throws IOException, SQLException {
        try (Session session = Session.open(address, "isolation level read committed")) {
            Manifest.End end = new RestoreBackup(session, archive).run(replace);
            session.commit();
            return archive.manifest().describe(end);
        }
    }

    private Manifest.End run(boolean replace) throws IOException, SQLException {
        session.execute("select pg_advisory_xact_lock(hashtextextended('restore', 0)); set constraints all immediate");
        requireStopped();
        if (!replace) {
            requireEmpty();
        }
        for (String schema : session.schemas()) {
            session.execute("drop schema " + Session.quote(schema) + " cascade");
        }
        for (Manifest.Schema schema : archive.manifest().schemas()) {
            create(schema);
            makeRoom(schema);
        }
        Manifest.End end = archive.read((schema, table, rows) -> session.copyIn(schema.name(), table, rows));
        for (String statement : afterwards) {
            session.execute(statement);
        }
        for (Manifest.Schema schema : archive.manifest().schemas()) {
            finish(schema);
        }
        return end;
    }

    /** Roles keep copies of what they have read, and would go on serving them. */
    private void requireStopped() throws SQLException {
        List<String> roles = session.texts("""
                select distinct substring(application_name from 10) from pg_stat_activity
                where datname = current_database() and application_name like 'masthead-%' order by 1
                """);
        if (!roles.isEmpty()) {
            throw new CommandFailure("The site is running (" + String.join(", ", roles)
                    + "). Stop every role, restore, and start them again.");
        }
    }

    /** A site that was only started, and signed in to, holds nothing but what the roles made for themselves. */
    private void requireEmpty() throws SQLException {
        for (String schema : session.schemas()) {
            List<String> latest = session.texts("select format('%s %s %s on %s', actor_name, action, subject, at::date)"
                    + " from " + Session.name(schema, "audit")
                    + " where coalesce(actor, '') not like 'platform.service:%'"
                    + " and action not in ('signed-in', 'signed-out') order by id desc limit 1");
            if (!latest.isEmpty()) {
                throw new CommandFailure("This site is not empty: " + latest.getFirst()
                        + ". Restore into a new one, or add --replace to overwrite everything in it.");
            }
        }
    }

    private void create(Manifest.Schema schema) throws SQLException {
        session.execute("create schema " + Session.quote(schema.name()));
        enter(schema);
        session.execute(CREATE_HISTORY);
        for (String migration : schema.migrations()) {
            session.execute(Scripts.migration(schema.name(), migration).orElseThrow());
        }
        if (!session.tables(schema.name()).equals(schema.tables())) {
            throw new CommandFailure("The archive's tables of " + schema.name() + " are not those that its migrations"
                    + " make; were tables or columns added by hand? Nothing was changed.");
        }
    }

    /** Rows arrive in no useful order, and must not set off triggers. The keys are checked when they are put back. */
    private void makeRoom(Manifest.Schema schema) throws SQLException {
        // Outside the search path, the catalogue spells every name with its schema.
        session.execute("set local search_path = ''");
        String keys = " from pg_constraint where contype = 'f' and connamespace = ?::regnamespace";
        afterwards.addAll(session.texts(
                "select format('alter table %s add constraint %I %s', conrelid::regclass, conname,"
                        + " pg_get_constraintdef(oid))" + keys,
                Session.quote(schema.name())));
        for (String drop : session.texts(
                "select format('alter table %s drop constraint %I', conrelid::regclass, conname)" + keys,
                Session.quote(schema.name()))) {
            session.execute(drop);
        }
        for (Manifest.Table table : schema.tables()) {
            String name = Session.name(schema.name(), table.name());
            session.execute("alter table " + name + " disable trigger user; truncate " + name);
            afterwards.add("alter table " + name + " enable trigger user; analyze " + name);
        }
    }

    private void finish(Manifest.Schema schema) throws SQLException {
        enter(schema);
        for (Manifest.Sequence sequence : schema.sequences()) {
            session.texts(
                    "select setval(?::regclass, " + sequence.value() + ", " + sequence.used() + ")",
                    Session.name(schema.name(), sequence.name()));
        }
        Optional<String> own = Scripts.afterRestore(schema.name());
        if (own.isPresent()) {
            session.execute(own.get());
        }
    }

    private void enter(Manifest.Schema schema) throws SQLException {
        session.execute("set local search_path = " + Session.quote(schema.name()));
    }
}
