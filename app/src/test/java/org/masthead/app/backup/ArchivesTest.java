package org.masthead.app.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.masthead.app.backup.Commands.everything;
import static org.masthead.app.backup.Commands.run;
import static org.masthead.app.backup.Commands.runOn;
import static org.masthead.app.backup.Commands.sql;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.masthead.app.cli.CommandFailure;
import org.masthead.app.config.NodeSettings;
import org.masthead.app.config.Role;
import org.masthead.app.testing.RunningSite;
import org.masthead.platform.config.Settings;
import org.masthead.platform.service.PlatformSettings;
import org.masthead.platform.testing.TestDatabase;

/** The awkward cases, on a small site of an older release: one role, at its first migration. */
class ArchivesTest {
    private static final String AWKWARD = "Tab\t, line\r\n\\.\n\\N 'q' \"größe\" 🗞";
    private static final String TITLES = "select title from accounts.account_group where key = 'odd'";

    @TempDir
    private static Path folder;

    private static Settings source;
    private static Path archive;

    @BeforeAll
    static void backUpAnOldSite() throws Exception {
        source = TestDatabase.empty();
        Flyway.configure()
                .dataSource("jdbc:" + source.get(PlatformSettings.DATABASE_URL), "postgres", "")
                .schemas("accounts")
                .locations("classpath:db/platform", "classpath:db/accounts")
                .target("1")
                .load()
                .migrate();
        sql(source, "insert into accounts.account_group (key, title) values ('odd', $$" + AWKWARD + "$$)");
        sql(source, "create schema other; create table other.flyway_schema_history (secret text)");
        archive = folder.resolve("old.zip");
        assertThat(runOn(source, "backup", archive).succeeded()).contains("rows of accounts, as of 20");
    }

    @Test
    void anOlderArchiveIsBroughtUpToDateWhenTheSiteStarts() throws Exception {
        Settings target = RunningSite.settings().with(NodeSettings.ROLES, List.of(Role.ACCOUNTS));
        runOn(target, "restore", archive).succeeded();
        assertThat(everything(target)).doesNotContainKey("accounts.session");

        RunningSite.start(target, Clock.systemUTC()).close();

        assertThat(everything(target)).containsKey("accounts.session");
        assertThat(sql(target, TITLES)).containsExactly(AWKWARD);
    }

    @Test
    void aSiteThatWasOnlyStartedIsEmptyAndOneThatWasEditedIsNot() throws Exception {
        Settings target = RunningSite.settings();
        RunningSite.start(target, Clock.systemUTC()).close();
        await().untilAsserted(() -> runOn(target, "restore", archive).succeeded());

        Settings few = target.with(NodeSettings.ROLES, List.of(Role.ACCOUNTS, Role.CONTENT, Role.GATEWAY));
        try (RunningSite site = RunningSite.start(few, Clock.systemUTC())) {
            site.administrator()
                    .post("/api/v1/folders", Map.of("parent", "content.folder:1", "name", "new", "title", "New"))
                    .expect(201);
        }
        var edited = everything(target);
        await().untilAsserted(() -> assertThat(runOn(target, "restore", archive).failed())
                .contains("not empty: admin created content.folder:", "--replace"));

        byte[] whole = Files.readAllBytes(archive);
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(whole, whole.length / 2));
        assertThat(runOn(target, "restore", cut, "--replace").failed()).contains("cut.zip is damaged: it breaks off");
        Path badRow = changed("bad-row.zip", text -> text.replace("1\todd\t", "one\todd\t"));
        assertThat(runOn(target, "restore", badRow, "--replace").failed()).contains("nothing was changed", "\"one\"");
        assertThat(everything(target)).isEqualTo(edited);

        runOn(target, "restore", archive, "--replace").succeeded();
        assertThat(everything(target)).doesNotContainKey("content.node");
        assertThat(sql(target, TITLES)).containsExactly(AWKWARD);
    }

    @Test
    void whatCommitsDuringABackupIsNotInIt() throws Exception {
        Path during = folder.resolve("during.zip");
        try (Connection editor = Commands.connect(source)) {
            sql(editor, "begin; lock table accounts.audit");
            var backup = CompletableFuture.supplyAsync(() -> runOn(source, "backup", during));
            String waiting = "select pid from pg_locks where relation = 'accounts.audit'::regclass and not granted";
            await().until(() -> !sql(editor, waiting).isEmpty());
            sql(editor, "insert into accounts.account_group (key, title) values ('late', 'Late'); commit");
            backup.join().succeeded();
        }

        assertThat(rowsOf(Files.readAllBytes(during))).contains("\todd\t").doesNotContain("Late");
    }

    @Test
    void noDamageGoesUnnoticed() throws Exception {
        byte[] whole = Files.readAllBytes(archive);
        String rows = rowsOf(whole);
        var random = new Random(8);
        int noticed = 0;
        for (int trial = 0; trial < 2000; trial++) {
            int place = random.nextInt(whole.length);
            byte[] damaged = Arrays.copyOf(whole, trial % 2 == 0 ? place : whole.length);
            if (place < damaged.length) {
                damaged[place] ^= (byte) (1 << random.nextInt(8));
            }
            try {
                assertThat(rowsOf(damaged)).as("damage at %d", place).isEqualTo(rows);
            } catch (CommandFailure refusal) {
                assertThat(refusal).hasMessageMatching("It is (damaged: |not an archive).*");
                noticed++;
            }
        }
        assertThat(noticed).isGreaterThan(1000);
    }

    @Test
    void refusalsNameTheirCause() throws Exception {
        assertThat(run("restore", "--check", archive).succeeded())
                .containsPattern("old.zip is whole: \\d+ rows of accounts");
        assertThat(check(changed("format.zip", text -> text.replace("\"format\":1", "\"format\":2,\"more\":[]"))))
                .contains("taken by a newer Masthead", "it has format 2");
        assertThat(check(changed("newer.zip", text -> text.replace("V1__users_and_tokens", "V99__future"))))
                .contains("taken by a newer Masthead", "lacks the migration V99__future.sql of accounts");
        assertThat(check(changed("fewer.zip", text -> text.startsWith("1\todd") ? "" : text)))
                .containsPattern("should hold \\d+ rows, and holds \\d+");
        assertThat(check(Files.writeString(folder.resolve("dump.sql"), "-- PostgreSQL database dump\n".repeat(9))))
                .contains("dump.sql is not an archive");
        assertThat(check(folder.resolve("absent.zip"))).contains("There is no file");

        Settings empty = TestDatabase.empty();
        Path column = changed("column.zip", text -> text.replace("\"title\"", "\"title\\\") to program 'x' --\""));
        assertThat(runOn(empty, "restore", column).failed()).contains("not those that its migrations make");
        assertThat(runOn(empty, "backup", folder.resolve("none.zip")).failed()).contains("holds no Masthead site");
        assertThat(runOn(source, "backup", archive).failed()).contains("exists already");
        assertThat(runOn(source, "backup", folder.resolve("no/such.zip")).failed())
                .contains("its folder is missing");
        assertThat(run("backup", folder, "--data", folder.resolve("nothing")).failed())
                .contains("There is no site in");
        assertThat(folder).isDirectoryNotContaining("glob:**{.partial,none.zip}");
    }

    @Test
    void aFolderKeepsItsLatestArchivesAndWhateverElseIsThere(@TempDir Path shelf) throws Exception {
        for (String name : List.of(
                "masthead-20200101T000000Z.zip", "masthead-20200102T000000Z.zip", "own.zip", "masthead-1.partial")) {
            Files.setLastModifiedTime(Files.createFile(shelf.resolve(name)), FileTime.fromMillis(0));
        }

        runOn(source, "backup", shelf, "--keep", 2).succeeded();

        assertThat(shelf.toFile().list()).hasSize(3).contains("masthead-20200102T000000Z.zip", "own.zip");
    }

    private static String check(Path file) {
        return run("restore", "--check", file).failed();
    }

    private static String rowsOf(byte[] bytes) throws IOException, SQLException {
        var all = new StringBuilder();
        var read = new Archive("It", new ByteArrayInputStream(bytes));
        read.read((_, _, rows) -> {
            String text = new String(rows.readAllBytes(), UTF_8);
            all.append(text);
            return text.lines().count();
        });
        return read.manifest() + "\n" + all;
    }

    /** The archive with the text of each entry changed, and checksums to match. */
    private static Path changed(String name, UnaryOperator<String> change) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var in = new ZipInputStream(Files.newInputStream(archive));
                var out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(change.apply(new String(in.readAllBytes(), UTF_8)).getBytes(UTF_8));
            }
        }
        return Files.write(folder.resolve(name), bytes.toByteArray());
    }
}
