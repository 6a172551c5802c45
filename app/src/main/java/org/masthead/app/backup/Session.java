package org.masthead.app.backup;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.masthead.app.cli.CommandFailure;
import org.masthead.platform.db.DatabaseAddress;
import org.postgresql.PGConnection;

/** One transaction on a site's database, across every role's schema. Closed without a commit, it changes nothing. */
final class Session implements AutoCloseable {
    static final String HISTORY = "flyway_schema_history";

    private final Connection connection;

    private Session(Connection connection) {
        this.connection = connection;
    }

    /** @param mode as in {@code set transaction} */
    static Session open(DatabaseAddress address, String mode) throws SQLException {
        var properties = new Properties();
        properties.setProperty("user", address.user());
        properties.setProperty("password", address.password());
        properties.setProperty("ApplicationName", "masthead backup");
        Session session;
        try {
            session = new Session(DriverManager.getConnection("jdbc:" + address.url(), properties));
        } catch (SQLException e) {
            throw new CommandFailure(
                    "Cannot use the database " + address.url().getPath().substring(1) + " at "
                            + address.url().getRawAuthority() + ": " + e.getMessage(),
                    e);
        }
        session.connection.setAutoCommit(false);
        session.execute("set transaction " + mode);
        // Values are written the same way whatever the server's defaults, and a large site may take its time.
        session.execute("""
                set local timezone = 'UTC'; set local intervalstyle = postgres; set local bytea_output = hex;
                set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0
                """);
        return session;
    }

    /** The schemas that a role has migrated, which leaves out those of other programs in the same database. */
    List<String> schemas() throws SQLException {
        return texts("""
                select nspname from pg_namespace join pg_class on relnamespace = pg_namespace.oid
                where relname in (?, 'outbox_position') group by nspname having count(*) = 2 order by nspname
                """, HISTORY);
    }

    /** Each with the columns that store something of their own. */
    List<Manifest.Table> tables(String schema) throws SQLException {
        var tables = new ArrayList<Manifest.Table>();
        for (String table : relations(schema, "r")) {
            tables.add(new Manifest.Table(table, texts("""
                    select attname from pg_attribute
                    where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = ''
                    order by attnum
                    """, name(schema, table))));
        }
        return tables;
    }

    /** @param kind as in {@code pg_class.relkind} */
    List<String> relations(String schema, String kind) throws SQLException {
        return texts(
                "select relname from pg_class where relnamespace = ?::regnamespace and relkind::text = ? order by relname",
                quote(schema),
                kind);
    }

    /** Gives the number of rows. */
    long copyOut(String schema, Manifest.Table table, OutputStream out) throws SQLException, IOException {
        return connection.unwrap(PGConnection.class).getCopyAPI().copyOut(copy(schema, table) + " to stdout", out);
    }

    /** Gives the number of rows. */
    long copyIn(String schema, Manifest.Table table, InputStream in) throws SQLException, IOException {
        return connection.unwrap(PGConnection.class).getCopyAPI().copyIn(copy(schema, table) + " from stdin", in);
    }

    private static String copy(String schema, Manifest.Table table) {
        return "copy " + name(schema, table.name())
                + table.columns().stream().map(Session::quote).collect(joining(", ", " (", ")"));
    }

    /** The first column of every row. */
    List<String> texts(String sql, String... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setString(i + 1, parameters[i]);
            }
            var texts = new ArrayList<String>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    texts.add(rows.getString(1));
                }
            }
            return texts;
        }
    }

    void execute(String script) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.setEscapeProcessing(false);
            statement.execute(script);
        }
    }

    void commit() throws SQLException {
        connection.commit();
    }

    static String name(String schema, String relation) {
        return quote(schema) + "." + quote(relation);
    }

    static String quote(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
