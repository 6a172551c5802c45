package org.masthead.app.themestore;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vertx.core.http.HttpMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.masthead.app.testing.MastheadProcess;
import org.masthead.app.testing.RunningSite;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.testing.TestVisitor.Response;
import org.masthead.platform.themes.ThemeFiles;

/** Each test has a site of its own, under a host that is named like its theme. */
class ThemeStoreTest {
    private static final String THEMES = "/api/v1/themes/";
    private static final String LAYOUT = "templates/page.xml";

    private static RunningSite site;
    private static TestVisitor administrator;

    @BeforeAll
    static void start() {
        site = RunningSite.start(RunningSite.settings(), Clock.systemUTC());
        administrator = site.administrator();
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void anUploadIsSeenOnlyInPreviewUntilItIsPublished() {
        TestVisitor visitor = siteWith("staged", theme("first"));
        visitor.get("/");

        upload("staged", theme("second")).expect(200);

        assertThat(visitor.get("/"))
                .returns("HIT", Response::cache)
                .extracting(Response::text)
                .asString()
                .contains("first");
        String preview = visitor.withToken(RunningSite.TOKEN)
                .get("/?theme-preview=staged")
                .text();
        assertThat(preview).contains("second");
        assertThat(visitor.get(styleOf(preview)).expect(200).text()).contains("second");

        publish("staged").expect(200);
        assertThat(visitor.get("/").text()).contains("second");
    }

    @Test
    void aThemeThatCannotRenderIsRefusedWithFileAndLineAndChangesNothing() {
        TestVisitor visitor = siteWith("guarded", theme("sound"));
        Map<String, String> brokenXsl = theme("broken");
        brokenXsl.put("user/user.xsl", "<xsl:stylesheet>\n<unclosed>");
        upload("guarded", brokenXsl);

        Response refused = administrator
                .post(THEMES + "guarded/publish", Map.of("acceptErrors", true))
                .expect(422);

        assertThat(refused.json().at("/errors/0/field").asText()).matches("user/user.xsl:\\d+");
        assertThat(visitor.get("/").text()).contains("sound");
        assertThat(administrator.get(THEMES + "guarded/history").json().get("items"))
                .hasSize(1);
    }

    @Test
    void aThemeWithOneBrokenLayoutIsPublishedOnlyOnRequest() {
        TestVisitor visitor = siteWith("cracked", theme("sound"));
        Map<String, String> files = theme("cracked");
        files.put("templates/missing.xml", "<page-layout>\n<body></page-layout>");
        files.put(
                "conf/templates.xml",
                files.get("conf/templates.xml")
                        .replace("<default>", "<application name=\"error\">missing.xml</application><default>"));
        upload("cracked", files);

        assertThat(publish("cracked").expect(422).text()).contains("templates/missing.xml:2", "--accept-errors");
        assertThat(visitor.get("/").text()).contains("sound");
        administrator
                .post(THEMES + "cracked/publish", Map.of("acceptErrors", true))
                .expect(200);

        assertThat(visitor.get("/").expect(200).text()).contains("cracked");
        assertThat(visitor.get("/absent/").expect(404).text()).contains("/themes/cracked/");
    }

    @Test
    void eachRollbackGoesOneStepFurtherBackAndIsItselfInTheHistory() {
        TestVisitor visitor = siteWith("history", theme("edition-1"));
        for (String edition : List.of("edition-2", "edition-3")) {
            upload("history", theme(edition));
            publish("history").expect(200);
        }

        for (String expected : List.of("edition-2", "edition-1")) {
            administrator.post(THEMES + "history/rollback", "{}").expect(200);
            assertThat(visitor.get("/").text()).contains(expected);
        }
        administrator.post(THEMES + "history/rollback", "{}").expect(409);
        administrator.post(THEMES + "history/rollback", Map.of("to", 3)).expect(200);

        assertThat(visitor.get("/").text()).contains("edition-3");
        assertThat(administrator.get(THEMES + "history/history").json().findValuesAsText("restores"))
                .containsExactly("2", "1", "3");
    }

    @Test
    void switchingUnderLoadFailsNoPageAndNoneOfItsFiles() {
        TestVisitor visitor = siteWith("busy", theme("edition-0"));
        var done = new AtomicBoolean();
        Set<String> seen = ConcurrentHashMap.newKeySet();
        Runnable reader = () -> {
            while (!done.get()) {
                String page = visitor.get("/").expect(200).text();
                String edition = page.replaceFirst("(?s).*(edition-\\d).*", "$1");
                assertThat(visitor.get(styleOf(page)).expect(200).text()).contains(edition);
                seen.add(edition);
            }
        };
        var readers = Stream.generate(() -> CompletableFuture.runAsync(reader, Thread::startVirtualThread))
                .limit(8)
                .toList();
        try {
            for (String edition : List.of("edition-1", "edition-2", "edition-3")) {
                upload("busy", theme(edition));
                publish("busy").expect(200);
                assertThat(visitor.get("/").text()).contains(edition);
                await().until(() -> seen.contains(edition) || readers.stream().anyMatch(CompletableFuture::isDone));
            }
        } finally {
            done.set(true);
        }
        readers.forEach(CompletableFuture::join);
    }

    @Test
    void publishingACustomMasterChangesThePagesOfItsChildren() {
        Map<String, String> child = Map.of("conf/global.xml", settings("<master-theme>house</master-theme>"));
        assertThat(upload("wing", child).expect(409).text()).contains("house");
        administrator.get(THEMES + "wing").expect(404);
        upload("house", master("old house"));
        publish("house").expect(200);
        TestVisitor visitor = siteWith("wing", child);
        assertThat(visitor.get("/").text()).contains("old house");

        upload("house", master("new house"));
        publish("house").expect(200);

        assertThat(visitor.get("/").text()).contains("new house");
        upload("house", theme("no longer a master"));
        publish("house").expect(409);
        assertThat(delete("house").expect(409).text()).contains("the theme wing");
        assertThat(delete("wing").expect(409).text()).contains("the site wing");
    }

    @Test
    void anUnusedThemeCanBeDownloadedAndDeleted() {
        String digest = upload("spare", theme("spare"))
                .expect(201)
                .json()
                .get("development")
                .asText();
        administrator.get(THEMES + "spare/published").expect(404);
        assertThat(ThemeFiles.fromZip(administrator
                                .get(THEMES + "spare/development")
                                .body()
                                .getBytes())
                        .digest())
                .isEqualTo(digest);

        delete("spare").expect(204);

        administrator.get(THEMES + "spare").expect(404);
    }

    @Test
    void whatIsNoThemeOrNotOursToChangeIsRefusedByItsCause() {
        assertThat(administrator
                        .send(HttpMethod.PUT, THEMES + "junk/development", new byte[99])
                        .expect(422)
                        .text())
                .contains("not a zip");
        assertThat(upload("junk", Map.of("holiday.jpg", "")).expect(422).text()).contains("not a theme");
        upload("Not%20A%20Name", theme("x")).expect(422);
        assertThat(upload("default", theme("x")).expect(409).text()).contains("theme new");
        site.visitor().get(THEMES + "default").expect(401);
        site.visitor()
                .send(HttpMethod.PUT, THEMES + "anonymous/development", zip(theme("x")))
                .expect(401);
    }

    @Test
    void theCommandsTakeAZipFromUploadToRollback(@TempDir Path folder) throws IOException {
        TestVisitor visitor = siteWith("scripted", theme("before"));
        Path zip = Files.write(folder.resolve("Scripted.zip"), zip(theme("after")));

        assertThat(command("upload", zip)).contains("masthead theme preview scripted");
        assertThat(command("preview", "scripted", "--site", "scripted")).startsWith(site.url() + "?theme-preview=");
        command("publish", "scripted");
        assertThat(visitor.get("/").text()).contains("after");
        command("rollback", "scripted");
        assertThat(visitor.get("/").text()).contains("before");
        assertThat(command("history", "scripted").lines())
                .hasSize(3)
                .last()
                .asString()
                .contains("admin", "back to 1");
        assertThat(command("list")).contains("scripted", "(built in)");
        command("use", "default", "--site", "scripted");
        assertThat(visitor.get("/").text()).contains("/themes/default/");
    }

    private static String command(Object... arguments) {
        Object[] all = Stream.of(new Object[] {"theme"}, arguments, new Object[] {"--url", site.url()})
                .flatMap(Stream::of)
                .toArray();
        return MastheadProcess.output(Map.of("MASTHEAD_TOKEN", RunningSite.TOKEN), all);
    }

    private static TestVisitor siteWith(String name, Map<String, String> files) {
        upload(name, files).expect(201);
        publish(name).expect(200);
        var mounts = List.of(new Mount("/", "content", "content"), new Mount("/topics/", "navigation", "topics"));
        administrator
                .put(
                        "/api/v1/sites/" + name,
                        Map.of("name", "A site", "hosts", List.of(name + ".test"), "theme", name, "mounts", mounts))
                .expect(201);
        return site.visitor().with("Host", name + ".test");
    }

    private static Response upload(String name, Map<String, String> files) {
        return administrator.send(HttpMethod.PUT, THEMES + name + "/development", zip(files));
    }

    private static Response publish(String name) {
        return administrator.post(THEMES + name + "/publish", "{}");
    }

    private static Response delete(String name) {
        return administrator
                .with("If-Match", administrator.get(THEMES + name).header("ETag"))
                .delete(THEMES + name);
    }

    private static String styleOf(String page) {
        return page.replaceFirst("(?s).*href=\"([^\"]*own\\.css)\".*", "$1");
    }

    private static byte[] zip(Map<String, String> files) {
        return ThemeFiles.of(files.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, file -> file.getValue().getBytes(UTF_8))))
                .toZip();
    }

    private static String settings(String inside) {
        return "<foundry:configuration xmlns:foundry=\"http://foundry.libreccm.org\">" + inside
                + "</foundry:configuration>";
    }

    private static Map<String, String> master(String words) {
        Map<String, String> files = theme(words);
        files.put("conf/global.xml", settings("<theme-mode>master</theme-mode>"));
        return files;
    }

    /** The words are on every page, and in its style sheet. */
    private static Map<String, String> theme(String words) {
        return new HashMap<>(Map.of(
                "conf/global.xml",
                settings(""),
                "conf/templates.xml",
                "<templates><applications><default>page.xml</default></applications></templates>",
                "conf/css-files.xml",
                "<css-files><default><css-file>own.css</css-file></default></css-files>",
                "styles/own.css",
                "/* " + words + " */",
                LAYOUT,
                "<page-layout><head><load-css-files/></head><body><p>" + words + "</p></body></page-layout>"));
    }
}
