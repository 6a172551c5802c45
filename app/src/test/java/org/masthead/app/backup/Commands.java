package org.masthead.app.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.masthead.app.Main;
import org.masthead.platform.config.Settings;
import org.masthead.platform.service.PlatformSettings;

/** Runs the two commands, and looks into a database without any of their code. */
final class Commands {
    private static final String OURS = " !~ '^(pg_|information_schema$)'";

    private Commands() {}

    record Ran(int code, String said) {
        String succeeded() {
            assertThat(code).as(said).isZero();
            return said;
        }

        String failed() {
            assertThat(code).as(said).isOne();
            return said;
        }
    }

    static Ran run(Object... arguments) {
        var said = new StringWriter();
        int code = Main.commandLine()
                .setOut(new PrintWriter(said))
                .setErr(new PrintWriter(said))
                .execute(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Ran(code, said.toString());
    }

    static Ran runOn(Settings database, Object... arguments) {
        Stream<String> where = Stream.of(PlatformSettings.DATABASE_URL, PlatformSettings.DATABASE_USER)
                .map(setting -> "--set=" + setting.key() + "=" + database.text(setting));
        return run(Stream.concat(Stream.of(arguments), where).toArray());
    }

    static Connection connect(Settings database) throws SQLException {
        return DriverManager.getConnection(
                "jdbc:" + database.get(PlatformSettings.DATABASE_URL),
                database.get(PlatformSettings.DATABASE_USER),
                "");
    }

    /** The first column of what a statement gives, if anything. */
    static List<String> sql(Settings database, String sql) throws SQLException {
        try (Connection connection = connect(database)) {
            return sql(connection, sql);
        }
    }

    static List<String> sql(Connection connection, String sql) throws SQLException {
        var values = new ArrayList<String>();
        try (Statement statement = connection.createStatement()) {
            if (statement.execute(sql)) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
        }
        return values;
    }

    /** A digest of every row of every table, by the table's name, and the definition of all else. */
    static Map<String, List<String>> everything(Settings database) throws SQLException {
        var found = new TreeMap<String, List<String>>();
        try (Connection connection = connect(database)) {
            for (String table : sql(
                    connection,
                    "select format('%I.%I', schemaname, tablename) from pg_tables where schemaname" + OURS)) {
                found.put(table, sql(connection, "select md5(each_row::text) from " + table + " each_row order by 1"));
            }
            for (var part : Map.of(
                            "sequences",
                            "(schemaname, sequencename, last_value)::text from pg_sequences",
                            "indexes",
                            "indexdef from pg_indexes where schemaname" + OURS,
                            "columns",
                            "(table_schema, table_name, column_name, udt_name, is_nullable, column_default)::text"
                                    + " from information_schema.columns where table_schema" + OURS,
                            "constraints",
                            "(conrelid::regclass, conname, pg_get_constraintdef(oid))::text from pg_constraint"
                                    + " where connamespace::regnamespace::text" + OURS,
                            "triggers",
                            "(pg_get_triggerdef(oid), tgenabled)::text from pg_trigger where not tgisinternal",
                            "functions",
                            "(oid::regproc, prosrc)::text from pg_proc where pronamespace::regnamespace::text" + OURS)
                    .entrySet()) {
                found.put(part.getKey(), sql(connection, "select " + part.getValue() + " order by 1"));
            }
        }
        return found;
    }
}
