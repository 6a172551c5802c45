package org.masthead.app.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.masthead.app.client.ApiClient;
import org.masthead.app.testing.RunningSite;
import org.masthead.platform.json.Json;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.testing.Article;
import org.masthead.platform.testing.TestClock;
import org.masthead.platform.testing.TestVisitor;

/** Exports a running site, and serves the folder with a real nginx configured as the manual says. */
class StaticExportTest {
    private static final TestClock CLOCK = new TestClock(Instant.parse("2030-03-01T12:00:00Z"));
    private static RunningSite site;
    private static TestVisitor api;

    @TempDir
    Path work;

    @BeforeAll
    static void start() {
        site = RunningSite.start(RunningSite.settings(), CLOCK);
        api = site.administrator();
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    private static String item(String type, String name, String body, Object schedule) {
        String id = new Article(type, "en", "", name, "Title of " + name, Map.of("body", body), List.of())
                .create(api, "content");
        if (schedule != null) {
            api.post("/api/v1/items/" + id + "/publish", schedule).expect(200);
        }
        return id;
    }

    private StaticExport.Report export(Path folder) throws Exception {
        try (ApiClient client = site.api();
                var export = new StaticExport(client, site.url(), folder)) {
            return export.run();
        }
    }

    private Process nginx(Path folder, int port) throws IOException {
        String documented = Files.readString(Path.of("../docs/static-export.md"))
                .split("```nginx\n")[1]
                .split("```")[0];
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + work + ";")
                .collect(Collectors.joining());
        Path configuration = Files.writeString(
                work.resolve("nginx.conf"),
                "daemon off; master_process off; pid nginx.pid; events {} http { access_log off; " + temporary
                        + documented
                                .replace("/srv/site", folder.toString())
                                .replace("listen 80", "listen 127.0.0.1:" + port)
                        + "}");
        String program = Files.isExecutable(Path.of("/usr/sbin/nginx")) ? "/usr/sbin/nginx" : "nginx";
        return new ProcessBuilder(program, "-p", work.toString(), "-e", "stderr", "-c", configuration.toString())
                .redirectErrorStream(true)
                .redirectOutput(work.resolve("nginx.log").toFile())
                .start();
    }

    @Test
    void nginxServesEveryPageListFileAndOldAddress() throws Exception {
        String file = api.post("/api/v1/sections/content/assets?name=plan.txt", "The plan")
                .json()
                .get("id")
                .asText();
        String greek = item("article", "σχέδιο", "<a href=\"" + file + "\">Plan</a>", "");
        IntStream.range(0, 13).forEach(n -> item("news", "news-" + n, "<p>Story</p>", ""));
        item("article", "secret-draft", "<p>Draft</p>", null);
        api.put("/api/v1/sections/content/redirects", Map.of("from", "/?p=7", "to", greek))
                .expect(200);
        Path folder = work.resolve("site");
        assertThat(export(folder).failures()).isEmpty();
        assertThat(export(folder).written()).as("files written by a second run").isLessThanOrEqualTo(1);

        int port;
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Process nginx = nginx(folder, port);
        try {
            var visitor = new TestVisitor(port);
            await().ignoreExceptions().until(() -> visitor.get("/").status() == 200);
            Document front = Jsoup.parse(visitor.get("/").text());
            assertThat(front.select("[href^=/], [src^=/]").stream()
                            .map(link -> link.attr(link.hasAttr("src") ? "src" : "href"))
                            .filter(link -> !link.matches("/(search|login)/.*")))
                    .anyMatch(link -> link.startsWith("/~"))
                    .allSatisfy(link -> visitor.get(link.split("#")[0]).expect(200));
            String page = URI.create(visitor.get("/?p=7").expect(301).header("Location"))
                    .getRawPath();
            assertThat(visitor.get(Jsoup.parse(visitor.get(page).text())
                                    .selectFirst("a:containsOwn(Plan)")
                                    .attr("href"))
                            .text())
                    .isEqualTo("The plan");
            assertThat(visitor.get("/secret-draft/").expect(404).text()).contains("stylesheet");
            visitor.get("/.masthead-export").expect(404);
        } finally {
            nginx.destroy();
        }
    }

    @Test
    void followingAddsWhatGoesLiveAndRemovesWhatEndsButNeverAStrangersFile() throws Exception {
        Instant now = CLOCK.instant();
        String withdrawn = item("article", "withdrawn", "", "");
        item("article", "timed", "", Map.of("from", now.plusSeconds(60), "until", now.plusSeconds(120)));
        api.post("/api/v1/workspaces", Map.of("key", "board", "title", "Board", "everyone", true))
                .expect(201);
        api.post("/api/v1/forums", Map.of("key", "talk", "title", "Talk")).expect(201);
        JsonNode upload = api.post("/api/v1/forums/talk/attachments?name=run.html", "<html><script>x()</script></html>")
                .json();
        JsonNode message = api.post(
                        "/api/v1/forums/talk/threads",
                        Map.of("subject", "S", "body", "x", "attachments", List.of(upload.get("id"))))
                .expect(201)
                .json();
        var main = api.get("/api/v1/sites/main");
        var mounted = (ObjectNode) main.json();
        mounted.withArrayProperty("mounts").add(Json.tree(new Mount("/board/", "portal", "board")));
        mounted.withArrayProperty("mounts").add(Json.tree(new Mount("/talk/", "forum", "talk")));
        api.with("If-Match", main.header("ETag"))
                .put("/api/v1/sites/main", mounted)
                .expect(200);
        Path folder = work.resolve("site");
        Thread follower = Thread.ofVirtual()
                .start(() -> assertThatThrownBy(() -> {
                            try (ApiClient client = site.api();
                                    var export = new StaticExport(client, site.url(), folder)) {
                                export.follow(_ -> {}, _ -> {});
                            }
                        })
                        .isInstanceOf(InterruptedException.class));
        try {
            var patiently = await().atMost(Duration.ofSeconds(60));
            patiently.until(() -> Files.exists(folder.resolve("withdrawn/index.html")));
            Files.writeString(folder.resolve("verification.txt"), "Not ours");
            api.post("/api/v1/items/" + withdrawn + "/unpublish", "").expect(200);
            patiently.until(() -> Files.notExists(folder.resolve("withdrawn")));
            CLOCK.advance(Duration.ofSeconds(60));
            patiently.until(() -> Files.exists(folder.resolve("timed/index.html")));
            CLOCK.advance(Duration.ofSeconds(60));
            patiently.until(() -> Files.notExists(folder.resolve("timed")));
            api.post("/api/v1/workspaces/board/pages/1/portlets", Map.of("type", "search", "title", "Added later"))
                    .expect(201);
            patiently.until(
                    () -> Files.readString(folder.resolve("board/index.html")).contains("Added later"));
            assertThat(folder.resolve("talk/threads/1/index.html")).content().contains("run.html");
            assertThat(folder.resolve("talk/attachments")).doesNotExist();
            api.delete("/api/v1/forums/talk/messages/" + message.get("id").asText())
                    .expect(204);
            patiently.until(() -> Files.notExists(folder.resolve("talk/threads")));
            assertThat(folder.resolve("verification.txt")).exists();
        } finally {
            follower.interrupt();
            follower.join(Duration.ofSeconds(10));
        }
    }

    @Test
    void aFolderOfOtherFilesIsRefused() throws IOException {
        Files.writeString(work.resolve("thesis.txt"), "Years of work");
        assertThatThrownBy(() -> export(work)).hasMessageContaining("not from an export");
    }
}
