package org.masthead.app.administration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.Chromium;
import org.masthead.app.testing.RunningSite;
import org.masthead.platform.testing.Article;
import org.masthead.platform.testing.TestClock;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.themes.ThemeFiles;

/** An administrator at the screens that surround the pages, in a real browser. */
class AdministrationTest {
    private static final TestClock CLOCK = new TestClock(Instant.parse("2030-03-01T12:00:00Z"));
    private static RunningSite site;
    private static Chromium chromium;
    private static TestVisitor api;
    private Page page;

    @BeforeAll
    static void start() {
        site = RunningSite.start(RunningSite.settings(), CLOCK);
        chromium = new Chromium();
        api = site.administrator();
        api.post("/api/v1/groups", Map.of("key", "lawyers", "title", "Lawyers")).expect(201);
    }

    @AfterAll
    static void stop() {
        chromium.close();
        site.close();
    }

    /** Without scripts, so that each press is a whole page and these screens are known to need none. */
    @BeforeEach
    void open() {
        page = chromium.open(site.url(), Chromium.WIDE, false);
        page.setExtraHTTPHeaders(Map.of("Authorization", "Bearer " + RunningSite.TOKEN));
    }

    @AfterEach
    void close() {
        page.context().close();
    }

    private Locator form(String name) {
        return page.locator("form:has(input[name=form][value=" + name + "])");
    }

    /** @param values pairs of a field's name and what to type or choose */
    private void submit(String name, String button, String... values) {
        for (int i = 0; i < values.length; i += 2) {
            Locator field = form(name).locator("[name='" + values[i] + "']");
            if (form(name).locator("select[name='" + values[i] + "']").count() > 0) {
                field.selectOption(values[i + 1]);
            } else {
                field.fill(values[i + 1]);
            }
        }
        form(name)
                .getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(button).setExact(true))
                .last()
                .click();
        page.waitForLoadState();
    }

    private String main() {
        return page.locator("main").innerText();
    }

    /** Runs axe on the present address, wide and narrow. */
    private void checkAccessibility() {
        Page scripted = chromium.open(site.url(), Chromium.WIDE, true);
        scripted.setExtraHTTPHeaders(Map.of("Authorization", "Bearer " + RunningSite.TOKEN));
        assertThat(scripted.navigate(page.url()).status()).isEqualTo(200);
        Optional.ofNullable(System.getProperty("screenshots"))
                .ifPresent(folder -> scripted.screenshot(new Page.ScreenshotOptions()
                        .setFullPage(true)
                        .setPath(Path.of(
                                folder,
                                URI.create(page.url()).getPath().replace('/', '-')
                                        + page.url().hashCode() + ".png"))));
        scripted.setViewportSize(Chromium.NARROW, 900);
        Chromium.assertAccessible(scripted);
        scripted.context().close();
    }

    private void visit(String address) {
        page.navigate(address);
        checkAccessibility();
    }

    private static String live(String name, String title, String body) {
        String id = new Article(name, title, body).create(api, "content");
        api.post("/api/v1/items/" + id + "/publish", "").expect(200);
        return id;
    }

    @Test
    void filesAreUploadedFoundReplacedAndDeleted() {
        page.navigate("/admin/media/");
        form("upload").locator("[name=files]").setInputFiles(new FilePayload[] {
            new FilePayload("Gebühren.txt", "text/plain", "Old".getBytes(UTF_8)),
            new FilePayload(
                    "crest.svg",
                    "image/svg+xml",
                    "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 4 3'><circle cx='2' cy='1.5' r='1' fill='teal'/></svg>"
                            .getBytes(UTF_8)),
            new FilePayload("cut.png", "image/png", HexFormat.of().parseHex("89504e470d0a1a0a0000"))
        });
        submit("upload", "Upload");
        assertThat(main()).contains("cut.png was not added", "Gebühren.txt", "crest.svg");
        checkAccessibility();
        page.navigate("/admin/media/?kind=others&name=geb");
        assertThat(main()).doesNotContain("crest.svg");
        page.getByText("Gebühren.txt").click();
        checkAccessibility();

        form("replace")
                .locator("[name=file]")
                .setInputFiles(new FilePayload("other.txt", "text/plain", "New".getBytes(UTF_8)));
        submit("replace", "Replace");
        assertThat(api.get(URI.create(page.url()).getPath() + "file/").text()).isEqualTo("New");
        submit("delete", "Delete this file");
        assertThat(main()).doesNotContain("Gebühren.txt");
    }

    @Test
    void theMenuIsBuiltOrderedAndRenamed() {
        visit("/admin/settings/");
        visit("/admin/categories/");
        page.getByText("Topics").first().click();
        submit("child", "Add", "title", "Roads", "name", "roads");
        submit("child", "Add", "title", "Parks", "name", "roads");
        assertThat(main()).contains("is taken in this category");
        submit("child", "Add", "name", "parks");
        submit("order", "Up");
        checkAccessibility();
        assertThat(site.visitor().get("/").text()).containsSubsequence("Parks", "Roads");

        page.getByText("Roads").first().click();
        submit("details", "Save", "title", "Streets", "indexItem", "/nowhere/");
        assertThat(main()).contains("There is no page at this address");
        submit("details", "Save", "indexItem", "");
        live("potholes", "Potholes", "");
        page.getByText("Its page").click();
        submit("quickLink", "Add", "title", "Report a hole", "target", "/potholes/");
        submit("promote", "Add", "item", "/potholes/");
        checkAccessibility();
        page.navigate("/admin/sections/content/?section.tab=atoz");
        submit("alias", "Add", "title", "Craters", "target", "/potholes/");
        checkAccessibility();
        assertThat(site.visitor().get("/topics/roads/").text())
                .contains("Streets", "Report a hole", "application/atom+xml", "og:title");
        for (String address : List.of("/atoz/?letter=c", "/directory/")) {
            visit(address);
            assertThat(main()).contains("Potholes");
        }
        visit("/sitemap/");
    }

    @Test
    void aSectionGetsRulesRedirectsTemplatesAndRights() {
        visit("/admin/sections/");
        submit("create", "Add", "title", "Intranet", "key", "intranet");
        checkAccessibility();
        page.getByText("Change the rights").click();
        form("audience").locator("[name=restricted]").check();
        submit("audience", "Save");
        form("grant").locator("[value=view]").check();
        submit("grant", "Grant", "group", "lawyers");
        checkAccessibility();
        assertThat(api.get("/api/v1/folders/"
                                + api.get("/api/v1/sections/intranet")
                                        .json()
                                        .get("root")
                                        .asText() + "/access")
                        .text())
                .isEqualTo("{\"restricted\":true,\"grants\":[{\"group\":\"lawyers\",\"role\":\"view\"}]}");

        page.navigate("/admin/sections/intranet/?section.tab=rules");
        submit("rule", "Save", "type", "news", "workflow", "direct");
        checkAccessibility();
        assertThat(api.get("/api/v1/sections/intranet/policies").text()).contains("news", "direct");

        live("target", "Target", "");
        page.navigate("/admin/sections/content/?section.tab=redirects");
        submit("redirect", "Add", "from", "/old/", "to", "/target/");
        checkAccessibility();
        assertThat(site.visitor().get("/old/").header("Location")).isEqualTo("/target/");
        submit("redirects", "Remove");
        site.visitor().get("/old/").expect(404);

        page.navigate("/admin/sections/content/?section.tab=templates");
        submit("template", "Add", "name", "Kiosk", "type", "article", "context", "kiosk");
        checkAccessibility();
        site.visitor().get("/target/?context=kiosk").expect(200);
    }

    @Test
    void typesWorkflowsAndLifecyclesAreDefined() {
        visit("/admin/types/");
        submit("create", "Add", "declaration", "key: job\nlabel: Job\nfields:\n  - {name: pay, kind: money}");
        assertThat(main()).contains("fields[0].kind");
        submit(
                "create",
                "Add",
                "declaration",
                "key: job\nlabel: Job\nfields:\n  - {name: grade, kind: choice, choices: ['1', 'no']}");
        checkAccessibility();
        submit("change", "Save");
        assertThat(api.get("/api/v1/types/job").text()).contains("[\"1\",\"no\"]");

        visit("/admin/workflows/");
        submit("create", "Add", "title", "Legal", "key", "legal");
        submit("approval", "Add", "name", "Legal check", "group", "lawyers");
        checkAccessibility();
        api.with("If-Match", api.get("/api/v1/workflows/legal").header("ETag"))
                .put(
                        "/api/v1/workflows/legal",
                        api.get("/api/v1/workflows/legal").text())
                .expect(200);
        submit("details", "Save", "title", "Stale");
        assertThat(main()).contains("Somebody has changed this");
        assertThat(api.get("/api/v1/workflows/legal").text())
                .contains("lawyers")
                .doesNotContain("Stale");

        page.navigate("/admin/lifecycles/");
        submit("create", "Add", "title", "Short", "key", "short");
        submit("phase", "Add", "name", "gone", "delay", "2 Monate, 36 hours", "effect", "EXPIRE");
        checkAccessibility();
        assertThat(main()).contains("2 months 36 hours");
        assertThat(api.get("/api/v1/lifecycles/short").text()).contains("P2MT36H");
    }

    @Test
    void aThemeIsUploadedPreviewedAndPublished() {
        visit("/admin/themes/");
        form("create")
                .locator("[name=zip]")
                .setInputFiles(new FilePayload(
                        "town.zip",
                        "application/zip",
                        ThemeFiles.fromClassPath("default").toZip()));
        submit("create", "Upload", "key", "town");
        String screen = page.url();
        submit("publish", "Preview");
        assertThat(page.content()).contains("/themes/town/");
        visit(screen);
        submit("publish", "Publish");
        assertThat(api.get("/api/v1/themes/town").json().has("published")).isTrue();
    }

    @Test
    void reportsNameWhatNeedsWorkAndTheirCsvRunsNothing() {
        String gone = live("gone", "Gone", "");
        live(
                "linking",
                "=SUM(A1)",
                "<a href=\"/gone/\">a</a> <a href=\"/typo/\">b</a> <a href=\"/search/?terms=x\">c</a> <a href=\"/\">d</a>");
        api.post("/api/v1/items/" + gone + "/unpublish", "").expect(200);
        visit("/admin/reports/");
        assertThat(api.get("/admin/reports/broken-links.csv")
                        .expect(200)
                        .text()
                        .lines()
                        .skip(1))
                .containsExactlyInAnyOrder(
                        "\"'=SUM(A1)\",\"/linking/\",\"en\",\"/gone/\",\"That page is not live\"",
                        "\"'=SUM(A1)\",\"/linking/\",\"en\",\"/typo/\",\"Nothing is live at this address\"");

        assertThat(api.get("/admin/reports/stale.csv").text()).doesNotContain("linking");
        CLOCK.advance(Duration.ofDays(400));
        visit("/admin/reports/?report.tab=stale");
        assertThat(main()).contains("=SUM(A1)").doesNotContain("Gone");

        visit("/admin/audit/?what=" + gone);
        assertThat(main()).containsSubsequence("unpublished", "published", "created");
        assertThat(api.with("Accept-Language", "de")
                        .get("/admin/audit/?what=" + gone)
                        .text())
                .contains("Protokoll", "zurückgezogen");
    }
}
