package org.masthead.app.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.masthead.app.accounts.Door.SITE;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.Chromium;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.testing.TestVisitor;

/** In a narrow browser. Each screen on the way is checked by axe. */
class AccountsJourneyTest {
    private static final String EXPORT = """
            <rss version="2.0" xmlns:wp="http://wordpress.org/export/1.2/" xmlns:content="http://purl.org/rss/1.0/modules/content/">
            <channel><title>Parish notes</title><link>https://parish.example</link><wp:wxr_version>1.2</wp:wxr_version>
            <item><title>Fête</title><link>https://parish.example/fete/</link><wp:post_id>1</wp:post_id><wp:post_name>fete</wp:post_name>
            <wp:post_type>page</wp:post_type><wp:status>publish</wp:status><wp:post_date_gmt>2020-05-01 10:00:00</wp:post_date_gmt>
            <content:encoded><![CDATA[<a href="https://parish.example/wp-content/uploads/2020/05/menü.txt">Menu</a>
            <a href="https://parish.example/wp-content/uploads/2020/05/lost.txt">Map</a>]]></content:encoded></item>
            </channel></rss>
            """;

    private static Chromium chromium;
    private static Page admin;

    @BeforeAll
    static void open() {
        chromium = new Chromium();
        admin = TestUser.administrator(SITE, "ada").signIn(chromium.open(SITE.url(), Chromium.NARROW, true));
    }

    @AfterAll
    static void close() {
        chromium.close();
    }

    @Test
    void somebodyIsInvitedChoosesAPasswordSignsInAndIsDisabled() {
        admin.navigate("/admin/groups/");
        submit(admin, "Add a group", "title", "Press office", "key", "press");
        admin.navigate("/admin/users/new/");
        admin.getByLabel("Press office").check();
        Chromium.assertAccessible(admin);
        submit(admin, "Add a user", "name", "joy", "displayName", "Joy Okafor", "email", "joy@example.org");
        String joysScreen = admin.url();

        Page joy = chromium.open(SITE.url(), Chromium.NARROW, true);
        joy.navigate(Door.link("joy@example.org", 1));
        Chromium.assertAccessible(joy);
        submit(joy, "Save and sign in", "password", "three plain words");
        joy.navigate("/admin/account/");
        submit(joy, "Menu");
        submit(joy, "Sign out");
        joy.navigate("/admin/account/new-token/");
        submit(joy, "Sign in", "name", "joy", "password", "not the password");
        Chromium.assertAccessible(joy);
        submit(joy, "Sign in", "password", "three plain words");
        joy.getByLabel("content:read").check();
        Chromium.assertAccessible(joy);
        submit(joy, "Create the token", "name", "Press feed");
        Chromium.assertAccessible(joy);
        TestVisitor program = SITE.visitor().withToken(joy.textContent("pre"));
        assertThat(Door.me(program).get("groups").toString()).contains("press");
        tour(
                joy,
                "/admin/account/",
                "/admin/account/?account.tab=password",
                "/admin/account/?account.tab=sessions",
                "/admin/account/?account.tab=tokens",
                "/admin/users/?refused");
        tour(
                admin,
                "/admin/users/",
                "/admin/groups/",
                "/admin/groups/press/",
                "/admin/groups/press/?group.tab=details",
                joysScreen.replaceFirst("\\?.*", "?user.tab=history"));

        admin.navigate(joysScreen);
        admin.getByLabel("Disabled").check();
        submit(admin, "Save");
        Chromium.assertAccessible(admin);

        joy.navigate("/admin/account/");
        assertThat(joy.textContent("h1")).isEqualTo("Sign in");
        Door.assertOut(program);
    }

    @Test
    void theOtherPagesOfSigningInAreAccessible() {
        Page stranger = chromium.open(SITE.url(), Chromium.NARROW, true);
        tour(
                stranger,
                "/login/forgot/",
                "/login/sent/",
                "/login/password/",
                "/login/sign-out/",
                "/login/oidc/callback/",
                "/login/register/");
        submit(stranger, "Send the link", "email", "walk-in@example.org");
        stranger.navigate(Door.link("walk-in@example.org", 1));
        Chromium.assertAccessible(stranger);
    }

    @Test
    void aSiteIsAddedGivenAMountServedAndDeleted() {
        TestVisitor visitor = SITE.visitor().with("Host", "library.example");
        admin.navigate("/admin/sites/-new/");
        submit(admin, "Add a site", "name", "Library", "key", "main", "hosts", "library.example");
        assertThat(admin.textContent("main")).contains("Another site has this key.");
        Chromium.assertAccessible(admin);
        submit(admin, "Add a site", "key", "library");
        visitor.get("/").expect(404);

        admin.selectOption("[name=target]", "navigation topics");
        submit(admin, "Add a mount", "path", "/login/");
        assertThat(admin.textContent("main")).contains("/login/ is taken on every site.");
        admin.selectOption("[name=target]", "content content");
        submit(admin, "Add a mount", "path", "/");
        Chromium.assertAccessible(admin);
        assertThat(visitor.get("/").expect(200).text()).contains("Library");

        tour(admin, "/admin/sites/", "/admin/sites/library/");
        submit(admin, "Save", "name", "Town library");
        assertThat(visitor.get("/").text()).contains("Town library");
        admin.check("[name=sure]");
        submit(admin, "Delete the site");
        SITE.administrator().get("/api/v1/sites/library").expect(404);
    }

    @Test
    void aWebhookShowsItsSecretOnceAndAFailedDeliveryIsSentAgain() {
        admin.navigate("/admin/webhooks/new/");
        Chromium.assertAccessible(admin);
        submit(admin, "Add a webhook", "url", Door.RECEIVER);
        String secret = admin.textContent("pre");
        admin.click("text=Go to the webhook");
        JsonNode item = SITE.administrator()
                .post(
                        "/api/v1/sections/content/items",
                        Map.of(
                                "type",
                                "page",
                                "name",
                                "hooked",
                                "language",
                                "en",
                                "title",
                                "Hooked",
                                "fields",
                                Map.of("body", "<p>Out</p>")))
                .json();
        SITE.administrator().post("/api/v1/items/" + item.get("id").asText() + "/publish", "");

        reloadUntil("503");
        Chromium.assertAccessible(admin);
        Door.RECEIVER_STATUS.set(204);
        submit(admin, "Send again what has not arrived");
        reloadUntil("Delivered");

        String screen = admin.url().replaceFirst("\\?.*", "");
        tour(admin, "/admin/webhooks/", screen + "?webhook.tab=details");
        assertThat(admin.content()).doesNotContain(secret);
        admin.check("[name=sure]");
        submit(admin, "Delete the webhook");
        assertThat(admin.textContent("main")).contains("No webhooks yet");
    }

    @Test
    void anExportIsRefusedThenTriedThenImportedWithItsMedia() throws IOException {
        admin.navigate("/admin/import/");
        Chromium.assertAccessible(admin);
        upload("export", "notes.txt", "Not an export".getBytes(UTF_8));
        submit(admin, "Import");
        admin.waitForSelector("text=This cannot be imported");
        assertThat(admin.textContent("main")).doesNotContain("masthead-import");
        submit(admin, "Start another");

        upload("export", "parish.xml", EXPORT.getBytes(UTF_8));
        upload("media", "uploads.zip", zipFromWindows("backup\\uploads\\2020\\05\\menü.txt", "../outside.txt"));
        submit(admin, "Dry run");
        admin.waitForSelector("text=Nothing was changed");
        SITE.visitor().get("/fete/").expect(404);
        submit(admin, "Import into “content”");
        admin.waitForSelector("text=The import of “Parish notes” is over");

        Chromium.assertAccessible(admin);
        assertThat(admin.textContent("table")).contains("lost.txt").doesNotContain("menü");
        String menu = Jsoup.parse(SITE.visitor().get("/fete/").expect(200).text())
                .selectFirst("a:matchesOwn(^Menu$)[href*=files]")
                .attr("href");
        assertThat(SITE.visitor().get(menu).expect(200).text()).isEqualTo("Scones");
    }

    private static byte[] zipFromWindows(String... names) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes, Charset.forName("IBM437"))) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write("Scones".getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static void upload(String field, String name, byte[] content) {
        admin.setInputFiles("[name=" + field + "]", new FilePayload(name, "application/octet-stream", content));
    }

    private static void reloadUntil(String text) {
        await().atMost(Duration.ofSeconds(30))
                .pollInSameThread()
                .until(() -> admin.reload().text().contains(text));
    }

    private static void submit(Page page, String button, String... namesAndValues) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            page.fill("main [name=" + namesAndValues[i] + "]", namesAndValues[i + 1]);
        }
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
        page.waitForLoadState();
    }

    private static void tour(Page page, String... addresses) {
        for (String address : addresses) {
            page.navigate(address);
            Chromium.assertAccessible(page);
        }
    }
}
