package org.masthead.app.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.app.accounts.Door.SITE;
import static org.masthead.app.testing.TestUser.PASSWORD;
import static org.masthead.app.testing.TestUser.submit;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.http.HttpMethod;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.testing.TestVisitor.Response;
import org.masthead.platform.url.Percent;

class SessionsTest {
    private static final String WRONG = "The name or the password is not right.";
    private static final String WAIT = "too many attempts";

    @Test
    void signingInReturnsToThePageAskedForButNeverToAnotherSite() {
        TestUser.create(SITE, "rita");
        String signIn = Door.stranger()
                .get("/admin/account/?account.tab=tokens")
                .expect(303)
                .header("Location");
        String action = Jsoup.parse(Door.stranger().get(signIn).expect(200).text())
                .selectFirst("form")
                .attr("action");

        Response done =
                submit(Door.stranger(), action, "sign-in", "submit", "name", "RITA@example.org", "password", PASSWORD);

        assertThat(done.header("Location")).isEqualTo("/admin/account/?account.tab=tokens");
        assertThat(done.header("Set-Cookie"))
                .contains("HttpOnly", "SameSite=Lax")
                .doesNotContain("Secure");
        for (String elsewhere : List.of(
                "https://other.example/",
                "//other.example/",
                "/\\other.example",
                "/\t/other.example",
                "/.//other.example")) {
            String location = submit(
                            Door.stranger(),
                            "/login/?return=" + Percent.encode(elsewhere),
                            "sign-in",
                            "submit",
                            "name",
                            "rita",
                            "password",
                            PASSWORD)
                    .expect(303)
                    .header("Location");
            assertThat(SITE.url().resolve(location).getAuthority())
                    .isEqualTo(SITE.url().getAuthority());
        }
    }

    @Test
    void aSiteOnHttpsGetsASecureCookieAndTakesNoOther() {
        TestUser.create(SITE, "sven");
        SITE.administrator().put("/api/v1/sites/secure", """
                {"name": "Secure", "hosts": ["secure.example"], "origin": "https://secure.example", "mounts": []}
                """).expect(201);
        TestVisitor visitor = Door.stranger().with("Host", "secure.example");

        Response done = Door.signIn(visitor, "sven", PASSWORD);

        assertThat(done.header("Set-Cookie")).startsWith("__Host-").contains("; Secure", "Path=/;");
        Door.me(visitor.with("Cookie", TestUser.cookieOf(done)));
        Door.assertOut(visitor.with("Cookie", TestUser.cookieOf(done).replace("__Host-", "")));
    }

    @Test
    void guessingIsStoppedAlikeForKnownAndUnknownNamesWithoutKeepingTheOwnerOut() {
        TestUser.create(SITE, "gwen");
        TestVisitor guesser = Door.stranger();
        for (String name : List.of("gwen", "nobody")) {
            for (int i = 0; i < 5; i++) {
                assertThat(Door.signIn(guesser, name, "guess " + i).text()).contains(WRONG);
            }
            assertThat(Door.signIn(guesser, name, PASSWORD).text()).contains(WAIT);
        }

        Door.signIn(Door.stranger(), "gwen", PASSWORD).expect(303);
        Door.pass(Duration.ofMinutes(15));
        Door.signIn(guesser, "gwen", PASSWORD).expect(303);
    }

    @Test
    void oneAccountAndOneAddressEachHaveALimitOfTheirOwn() {
        TestUser.create(SITE, "tara");
        for (int i = 0; i < 25; i++) {
            assertThat(Door.signIn(Door.stranger(), "tara", "guess").text()).contains(WRONG);
        }
        assertThat(Door.signIn(Door.stranger(), "tara", PASSWORD).text()).contains(WAIT);

        for (int i = 0; i < 50; i++) {
            Door.signIn(SITE.visitor().with("X-Forwarded-For", "2001:db8::" + i), "sprayed", "guess");
        }
        assertThat(Door.signIn(SITE.visitor().with("X-Forwarded-For", "2001:db8::ffff"), "another", "guess")
                        .text())
                .contains(WAIT);
    }

    @Test
    void signingOutEndsOneSessionAndSigningOutEverywhereAll() {
        TestUser user = TestUser.create(SITE, "otto");
        List<TestVisitor> browsers = List.of(user.visitor(), user.visitor(), user.visitor());
        browsers.forEach(Door::me);

        assertThat(browsers.get(0).post("/login/sign-out/", "").header("Set-Cookie"))
                .contains("Max-Age=0");
        Door.assertOut(browsers.get(0));
        submit(browsers.get(1), "/admin/account/?account.tab=sessions", "sessions", "end-all")
                .expect(303);

        browsers.forEach(Door::assertOut);
    }

    @Test
    void aSessionEndsWhenIdleAndInAnyCaseAtLast() {
        TestUser user = TestUser.create(SITE, "ida");
        TestVisitor idle = user.visitor();
        TestVisitor busy = user.visitor();
        Door.me(idle);
        for (int hours = 0; hours < 14 * 24; hours += 12) {
            Door.pass(Duration.ofHours(12).minusSeconds(1));
            Door.me(busy);
            if (hours == 12) {
                Door.assertOut(idle);
            }
        }
        Door.pass(Duration.ofMinutes(1));
        Door.assertOut(busy);
    }

    @Test
    void anotherSiteCannotActWithTheCookieOrSignABrowserIn() {
        TestVisitor browser = TestUser.create(SITE, "cora").visitor();
        Map<String, String> token = Map.of("name", "Mine");

        for (TestVisitor foreign : List.of(
                browser.with("Sec-Fetch-Site", "cross-site"),
                browser.with("Sec-Fetch-Site", "same-site"),
                browser.with("Origin", "http://other.example"),
                browser.with("Origin", "null"))) {
            foreign.post("/api/v1/tokens", token).expect(403);
            foreign.post("/login/sign-out/", "").expect(403);
            Door.me(foreign);
        }
        Door.signIn(Door.stranger().with("Sec-Fetch-Site", "cross-site"), "cora", PASSWORD)
                .expect(403);
        browser.with("Sec-Fetch-Site", "same-origin")
                .post("/api/v1/tokens", token)
                .expect(201);
        browser.with("Origin", "http://" + SITE.url().getAuthority())
                .post("/api/v1/tokens", token)
                .expect(201);
    }

    @Test
    void restrictedPagesAndFilesFollowMembershipAtOnceWhilePublicOnesStayCached() {
        TestUser user = TestUser.create(SITE, "mira", "staff");
        TestVisitor api = SITE.administrator();
        String file = api.send(
                        HttpMethod.POST, "/api/v1/sections/content/assets?name=rota.txt", "Nights".getBytes(UTF_8))
                .json()
                .get("id")
                .asText();
        JsonNode item = api.post(
                        "/api/v1/sections/content/items",
                        Map.of(
                                "type",
                                "page",
                                "name",
                                "rota",
                                "language",
                                "en",
                                "title",
                                "Staff rota",
                                "folder",
                                "inside",
                                "fields",
                                Map.of("body", "<p><a href=\"" + file + "\">Rota</a></p>")))
                .expect(201)
                .json();
        api.post("/api/v1/items/" + item.get("id").asText() + "/publish", "");
        String access = "/api/v1/folders/"
                + api.get("/api/v1/sections/content/folders")
                        .json()
                        .get("items")
                        .valueStream()
                        .filter(folder -> folder.path("name").asText().equals("inside"))
                        .findFirst()
                        .orElseThrow()
                        .get("id")
                        .asText()
                + "/access";
        api.with("If-Match", api.get(access).header("ETag"))
                .put(access, "{\"restricted\": true, \"grants\": [{\"group\": \"staff\", \"role\": \"view\"}]}")
                .expect(200);
        TestVisitor browser = user.visitor();

        assertThat(browser.get("/inside/rota/").expect(200).header("Cache-Control"))
                .contains("no-store");
        Door.stranger().get("/inside/rota/").expect(401);
        String download = Jsoup.parse(browser.get("/inside/rota/").text())
                .selectFirst("a[href*=rota.txt]")
                .attr("href");
        assertThat(browser.get(download).expect(200).text()).isEqualTo("Nights");
        Door.stranger().get(download).expect(401);
        assertThat(Door.stranger()
                        .with("Accept", "text/html")
                        .get("/inside/rota/")
                        .header("Location"))
                .startsWith("/login/?return=");
        String front = browser.get("/").text();
        assertThat(browser.get("/").cache()).isEqualTo("HIT");
        assertThat(Door.stranger().get("/").text()).isEqualTo(front).doesNotContain("mira");

        api.delete("/api/v1/groups/staff/members/" + user.id()).expect(204);
        browser.get("/inside/rota/").expect(403);
    }

    @Test
    void screensAndTheirErrorsAreInTheUsersLanguage() {
        TestUser user = TestUser.create(SITE, "gerd");
        TestVisitor browser = user.visitor().with("Accept-Language", "en");
        submit(browser, "/admin/account/", "profile", "submit", "displayName", "Gerd <b>Groß", "language", "de")
                .expect(303);

        assertThat(browser.get("/admin/account/").text()).contains("Ihr Konto", "Gerd &lt;b&gt;Groß");
        assertThat(browser.get("/admin/users/").expect(403).text()).contains("Sie haben keinen Zugriff", "Abmelden");
        assertThat(submit(
                                browser,
                                "/admin/account/?account.tab=password",
                                "password",
                                "submit",
                                "current",
                                PASSWORD,
                                "password",
                                "kurz")
                        .text())
                .contains("Verwenden Sie 12 bis 1000 Zeichen.");
    }
}
