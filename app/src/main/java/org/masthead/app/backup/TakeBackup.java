package org.masthead.app.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.masthead.app.cli.CommandFailure;
import org.masthead.platform.db.DatabaseAddress;
import org.masthead.platform.json.Json;
import org.masthead.platform.service.Resources;

/** Streams every role's tables from one snapshot of the database. Editors and visitors are not held up. */
final class TakeBackup {
    private static final int BUFFER = 1 << 16;

    private final Session session;

    private TakeBackup(Session session) {
        this.session = session;
    }

    /** Says what it wrote, and leaves the stream open. */
    static String of(DatabaseAddress address, OutputStream out) throws IOException, SQLException {
        try (Session session = Session.open(address, "isolation level repeatable read, read only")) {
            var backup = new TakeBackup(session);
            Manifest manifest = backup.survey();
            return manifest.describe(backup.write(manifest, out));
        }
    }

    private Manifest survey() throws SQLException {
        var schemas = new ArrayList<Manifest.Schema>();
        for (String schema : session.schemas()) {
            List<Manifest.Table> tables = session.tables(schema);
            for (Manifest.Table table : tables) {
                // Only a migration waits for this lock. One that rewrote the table would hide its rows from us.
                session.execute("lock table " + Session.name(schema, table.name()) + " in access share mode");
            }
            List<String> migrations = session.texts("select script from " + Session.name(schema, Session.HISTORY)
                    + " where type = 'SQL' and success order by installed_rank");
            schemas.add(new Manifest.Schema(schema, migrations, tables, sequences(schema)));
        }
        if (schemas.isEmpty()) {
            throw new CommandFailure("This database holds no Masthead site, so there is nothing to back up.");
        }
        String seconds =
                session.texts("select floor(extract(epoch from now()))::bigint").getFirst();
        return new Manifest(
                Manifest.FORMAT, Resources.version(), Instant.ofEpochSecond(Long.parseLong(seconds)), schemas);
    }

    /** Sequences are outside the snapshot. Read after it began, they are at least as far as any row in it. */
    private List<Manifest.Sequence> sequences(String schema) throws SQLException {
        var sequences = new ArrayList<Manifest.Sequence>();
        for (String name : session.relations(schema, "S")) {
            List<String> state = session.texts(
                    "select unnest(array[last_value::text, is_called::text]) from " + Session.name(schema, name));
            sequences.add(
                    new Manifest.Sequence(name, Long.parseLong(state.get(0)), Boolean.parseBoolean(state.get(1))));
        }
        return sequences;
    }

    private Manifest.End write(Manifest manifest, OutputStream out) throws IOException, SQLException {
        try (var zip = new ZipOutputStream(new BufferedOutputStream(CloseShieldOutputStream.wrap(out), BUFFER))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(Json.bytes(manifest));
            var rowByRow = new BufferedOutputStream(zip, BUFFER);
            long rows = 0;
            for (Manifest.Schema schema : manifest.schemas()) {
                for (Manifest.Table table : schema.tables()) {
                    zip.putNextEntry(new ZipEntry(schema.entry(table)));
                    rows += session.copyOut(schema.name(), table, rowByRow);
                    rowByRow.flush();
                }
            }
            var end = new Manifest.End(rows);
            zip.putNextEntry(new ZipEntry(Manifest.End.ENTRY));
            zip.write(Json.bytes(end));
            return end;
        }
    }
}
