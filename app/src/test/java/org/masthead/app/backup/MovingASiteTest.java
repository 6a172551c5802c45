package org.masthead.app.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.masthead.app.backup.Commands.everything;
import static org.masthead.app.backup.Commands.run;
import static org.masthead.app.backup.Commands.runOn;
import static org.masthead.app.backup.Commands.sql;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.masthead.app.config.Role;
import org.masthead.app.testing.RunningSite;
import org.masthead.platform.config.Settings;
import org.masthead.platform.service.PlatformSettings;
import org.masthead.platform.testing.TestDatabase;
import org.masthead.platform.testing.TestVisitor.Response;

/** Takes the running demo to a laptop's embedded database, and from there to an outside one. */
class MovingASiteTest {
    private static final String SEARCH = "/api/v1/search?terms=recycling";

    @TempDir
    private Path folder;

    private final RunningSite original = RunningSite.demo();
    private final Settings source = original.installation().node().platform().settings();

    @Test
    void everythingArrives() throws Exception {
        Path first = folder.resolve("first.zip");
        Map<String, List<String>> expected = backUpWhileNothingChanges(first);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(first)))
                .isEqualTo("rw-------");

        // Under root the embedded database may run as another user, who must be able to reach its folder.
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Path laptop = folder.resolve("laptop");
        Path second = folder.resolve("second.zip");
        run("restore", first, "--data", laptop).succeeded();
        run("backup", second, "--data", laptop).succeeded();
        Settings target = withoutSuperuser(RunningSite.settings(TestDatabase.empty()));
        assertThat(runOn(target, "restore", second).succeeded())
                .contains(Stream.of(Role.values())
                        .filter(Role::needsDatabase)
                        .map(role -> role.name().toLowerCase(Locale.ROOT))
                        .toList());

        Map<String, List<String>> found = everything(target);
        assertThat(found.remove("search.state")).as("the index's name").isNotEqualTo(expected.remove("search.state"));
        assertThat(found).containsExactlyEntriesOf(expected);
        assertThat(found.get("content.blob_chunk")).isNotEmpty();

        try (RunningSite copy = RunningSite.start(target, Clock.systemUTC())) {
            assertSamePages(copy);
            List<String> hits =
                    original.visitor().get(SEARCH).expect(200).json().findValuesAsText("id");
            assertThat(hits).isNotEmpty();
            await().untilAsserted(() -> assertThat(
                            copy.visitor().get(SEARCH).expect(200).json().findValuesAsText("id"))
                    .containsExactlyInAnyOrderElementsOf(hits));
            assertEditorsCanCarryOn(copy);
            assertThat(runOn(target, "restore", second, "--replace").failed())
                    .contains("The site is running (accounts, ");
        }
    }

    /** The demo's background jobs may still be at work, and what they wrote later would not be in the archive. */
    private Map<String, List<String>> backUpWhileNothingChanges(Path archive) throws Exception {
        for (int attempt = 0; attempt < 50; attempt++) {
            Map<String, List<String>> before = everything(source);
            Files.deleteIfExists(archive);
            runOn(source, "backup", archive).succeeded();
            if (before.equals(everything(source))) {
                return before;
            }
        }
        throw new AssertionError("The demo never stops changing.");
    }

    /** As a hosted database gives it. */
    private static Settings withoutSuperuser(Settings settings) throws Exception {
        String database = settings.get(PlatformSettings.DATABASE_URL).getPath().substring(1);
        sql(settings, "create role tenant login; grant create on database " + database + " to tenant");
        return settings.with(PlatformSettings.DATABASE_USER, "tenant");
    }

    private void assertSamePages(RunningSite copy) {
        Set<String> seen = new HashSet<>(Set.of("/", "/sitemap.xml", "/feed.atom"));
        var waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            String address = waiting.pop();
            Response there = original.visitor().get(address);
            Response here = copy.visitor().get(address);
            assertThat(here.status()).as(address).isEqualTo(there.status());
            if (there.status() == 200 && !address.matches("/(search|login)/.*")) {
                assertThat(bytes(here, copy)).as(address).isEqualTo(bytes(there, original));
                Jsoup.parse(there.text()).select("[href^=/], [src^=/]").stream()
                        .map(link ->
                                link.attr(link.hasAttr("src") ? "src" : "href").split("#")[0])
                        .filter(seen::add)
                        .forEach(waiting::add);
            }
        }
        assertThat(seen).hasSizeGreaterThan(50).anyMatch(address -> address.contains(".svg"));
    }

    /** Without the port, which absolute links have. */
    private static String bytes(Response response, RunningSite site) {
        return response.body().toString(ISO_8859_1).replace(site.url().getAuthority(), "site");
    }

    private static void assertEditorsCanCarryOn(RunningSite copy) {
        Response item = copy.administrator()
                .post(
                        "/api/v1/sections/content/items",
                        Map.of(
                                "type", "article",
                                "name", "moved",
                                "language", "en",
                                "title", "Zeppelin",
                                "fields", Map.of("body", "<p>We have moved.</p>")))
                .expect(201);
        copy.administrator()
                .post("/api/v1/items/" + item.json().get("id").asText() + "/publish", "{}")
                .expect(200);
        assertThat(copy.visitor().get("/moved/").expect(200).text()).contains("We have moved.");
        await().until(() ->
                copy.visitor().get("/api/v1/search?terms=zeppelin").text().contains("/moved/"));
    }
}
