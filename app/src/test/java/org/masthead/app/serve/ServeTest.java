package org.masthead.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.masthead.app.postgres.EmbeddedPostgres;
import org.masthead.app.testing.MastheadProcess;
import org.masthead.platform.testing.Article;
import org.masthead.platform.testing.TestVisitor;

/** The life of one data folder, through real processes and signals. */
class ServeTest {
    private static final String ITEMS = "/api/v1/sections/content/items";

    @TempDir
    static Path parent;

    private static Path data;
    private static String token;
    private static MastheadProcess server;
    private static TestVisitor visitor;
    private static String firstOutput;

    @BeforeAll
    static void firstStart() throws IOException {
        // Under root the database may have to run as another user.
        Files.setPosixFilePermissions(parent, PosixFilePermissions.fromString("rwxr-xr-x"));
        data = parent.resolve("the site's data");
        start();
        token = server.awaitOutput("MASTHEAD_TOKEN=(\\S+)");
        firstOutput = server.out();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void sigtermStopsTheDatabaseTooAndARestartKeepsEverythingButShowsNoCredentials() throws IOException {
        String page = publish("kept");

        assertThat(server.terminate()).isZero();
        assertThat(EmbeddedPostgres.runningPort(data)).isEmpty();
        start();

        assertThat(visitor.get(page).expect(200).text()).contains("About kept");
        assertThat(firstOutput).containsPattern("Password for admin: \\w{20}");
        assertThat(server.out()).doesNotContain("Password", "TOKEN");
    }

    @Test
    void aKilledServerTakesItsDatabaseAlongAndAStaleLockFileIsNoObstacle() throws IOException {
        String page = publish("acknowledged");
        Path lockFile = data.resolve("database/cluster/postmaster.pid");
        String lock = Files.readString(lockFile);

        server.kill(false);
        await().atMost(Duration.ofSeconds(30)).until(() -> Files.notExists(lockFile));
        // As after a power cut, when the old process id has become somebody else's.
        Files.writeString(
                lockFile, lock.replaceFirst("\\d+", "" + ProcessHandle.current().pid()));
        start();

        assertThat(visitor.get(page).expect(200).text()).contains("About acknowledged");
    }

    @Test
    void aDatabaseThatOutlivedItsServerIsTakenOver() throws IOException {
        String page = publish("orphaned");

        server.kill(true);
        assertThat(EmbeddedPostgres.runningPort(data)).isPresent();
        start();

        assertThat(visitor.get(page).expect(200).text()).contains("About orphaned");
    }

    @Test
    void aSecondServerOnTheFolderGetsOneSentenceAndDisturbsNothing() {
        try (var second = serve("--data", data, "--port", 0)) {
            assertThat(second.exitCode()).isEqualTo(1);
            assertThat(second.err().lines()).singleElement().asString().contains("already running", "--data");
        }
        visitor.withToken(token).get("/api/v1/tokens").expect(200);
    }

    @Test
    void aTakenPortGetsOneSentence() {
        try (var second = serve("--data", parent.resolve("other"), "--port", visitor.port())) {
            assertThat(second.exitCode()).isEqualTo(1);
            assertThat(second.err().lines())
                    .singleElement()
                    .asString()
                    .contains("Port " + visitor.port() + " is already in use");
        }
    }

    @Test
    void anOutsideDatabaseThatRefusesGetsOneSentenceWithoutThePassword() throws IOException {
        String url = "postgres://masthead:not-the-password@127.0.0.1:" + databasePort() + "/postgres";
        try (var second =
                serve("--port", 0, "--role", "accounts", "--set", "signing-secret=s", "--set", "database.url=" + url)) {
            assertThat(second.exitCode()).isEqualTo(1);
            assertThat(second.err().lines())
                    .singleElement()
                    .asString()
                    .contains("password authentication failed")
                    .doesNotContain("not-the");
        }
    }

    @Test
    void theDatabaseIsDurableAndOnLoopbackAndItsPasswordIsPrivate() throws IOException, SQLException {
        Path password = data.resolve("database-password");
        String url = "jdbc:postgresql://127.0.0.1:" + databasePort() + "/postgres";
        try (var connection = DriverManager.getConnection(url, "masthead", Files.readString(password));
                var rows = connection.createStatement().executeQuery("""
                        select concat_ws(' ', current_setting('fsync'), current_setting('synchronous_commit'),
                            current_setting('listen_addresses'), (select string_agg(distinct auth_method, ',') from pg_hba_file_rules))
                        """)) {
            assertThat(rows.next()).isTrue();
            assertThat(rows.getString(1)).isEqualTo("on on 127.0.0.1 scram-sha-256");
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(password)))
                .isEqualTo("rw-------");
    }

    @Test
    void anOperatorWhoLostTheTokenGetsANewOneAndRevokingItWorksAtOnce() {
        String another = MastheadProcess.output(Map.of(), "admin", "token", "--data", data, "--name", "Found")
                .strip();
        TestVisitor holder = visitor.withToken(another);

        List<String> ids = holder.get("/api/v1/tokens").expect(200).json().findValuesAsText("id");
        holder.delete("/api/v1/tokens/" + ids.getLast()).expect(204);

        holder.get("/api/v1/users/me").expect(401);
    }

    private static void start() {
        if (server != null) {
            server.close();
        }
        server = serve("--data", data, "--port", 0);
        visitor = new TestVisitor(Integer.parseInt(server.awaitOutput("Site: +http://127.0.0.1:(\\d+)/")));
    }

    private static MastheadProcess serve(Object... arguments) {
        return new MastheadProcess(
                Map.of("MASTHEAD_MANAGEMENT_PORT", "0"),
                Stream.concat(Stream.of("serve"), Stream.of(arguments)).toArray());
    }

    private static int databasePort() throws IOException {
        return EmbeddedPostgres.runningPort(data).orElseThrow();
    }

    private static String publish(String name) {
        TestVisitor editor = visitor.withToken(token);
        var body = new Article(name, "About " + name, "<p>Text</p>");
        JsonNode item = editor.post(ITEMS, body).expect(201).json();
        assertThat(editor.post("/api/v1/items/" + item.get("id").asText() + "/publish", "{}")
                        .status())
                .isLessThan(300);
        return item.get("url").asText();
    }
}
