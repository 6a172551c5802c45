package org.masthead.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.gateway.TestGateway.text;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.gateway.sites.ThemePreviews;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.testing.TestDatabase;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.testing.TestVisitor.Response;
import org.masthead.platform.themes.ThemeVersion;

/** An installation below /web, with a main site and a museum that has its own host and theme. */
class DispatchTest {
    private static TestGateway gateway;
    private static TestVisitor visitor;
    private static TestVisitor museum;

    @BeforeAll
    static void start() {
        gateway = new TestGateway(TestDatabase.settings()
                .with(GatewaySettings.CONTEXT_PATH, "/web")
                .with(GatewaySettings.HSTS, Duration.ofDays(1)));
        visitor = gateway.visitor();
        museum = visitor.with("Host", "Museum.Test.:8080");
        gateway.administrator().put("/web/api/v1/sites/museum", """
                {"name": "Museum", "hosts": ["museum.test"], "theme": "other", "mounts": [
                    {"path": "/", "application": "content", "instance": "museum"},
                    {"path": "/visit/talk", "application": "forum", "instance": "talk"},
                    {"path": "/visit/", "application": "navigation", "instance": "visit"}]}
                """).expect(201);
        Stream.of(
                        "/web/",
                        "/web/visit/",
                        "/web/visit/talk/1/",
                        "/web/visit/talks/",
                        "/web/%CE%B5/a/",
                        "/web/redirect/",
                        "/web/cms-service/stream/image/")
                .forEach(path -> gateway.page(
                        path,
                        request -> text(request.site() + " " + request.mount().application() + " "
                                + request.url().path())));
    }

    @AfterAll
    static void stop() {
        gateway.close();
    }

    @AfterEach
    void recover() {
        gateway.down.clear();
    }

    @Test
    void eachHostGetsItsOwnSiteInItsOwnTheme() {
        assertThat(visitor.get("/web/").text()).contains("main content /", "/web/themes/default/");
        assertThat(museum.get("/web/").text()).contains("museum content /", "/web/themes/other/");
        assertThat(visitor.get("/web/").text()).contains("main content /");
    }

    @ParameterizedTest
    @CsvSource({
        "/web/visit/, navigation /<",
        "/web/visit/talk/1/, forum /1/",
        "/web/visit/talks/, navigation /talks/",
        "/web/ccm/visit/, navigation /<",
        "/web/redirect/?oid=1, resources /<",
        "/web/ccm/cms-service/stream/image/?image_id=1, resources /stream/image/",
        "/web//%ce%b5/./%61/, content /%CE%B5/a/"
    })
    void theLongestMountWinsHoweverTheAddressIsSpelt(String address, String expected) {
        assertThat(museum.get(address).expect(200).text()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "/web?a=1&a=2, /web/?a=1&a=2",
        "/web/visit?, /web/visit/?",
        "/web/ccm/visit/talk, /web/visit/talk/",
        "/web/ccm, /web/"
    })
    void aMountWithoutItsSlashRedirectsAndKeepsTheQuery(String address, String location) {
        assertThat(museum.get(address).expect(301).header("Location")).isEqualTo(location);
    }

    @Test
    void aCachedRedirectKeepsEachVisitorsOwnQuery() {
        gateway.page("/web/old/", _ -> PageReply.Redirect.permanent("/web/new/?from=old#top"));
        visitor.get("/web/old/?first=1");

        Response second = visitor.get("/web/old/?second=%20");

        assertThat(second.cache()).isEqualTo("HIT");
        assertThat(second.header("Location")).isEqualTo("/web/new/?from=old&second=%20#top");
    }

    @Test
    void anotherRolesPageGetsTheFrameAndDependsOnIt() {
        assertThat(museum.get("/web/visit/talk/1/").text()).contains("<menu>");
        museum.get("/web/visit/");

        gateway.change("menu");

        assertThat(museum.get("/web/visit/talk/1/").cache()).isEqualTo("MISS");
        assertThat(museum.get("/web/visit/").cache()).isEqualTo("HIT");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/web/absent/", "/outside/", "/website/", "/web/../api/v1/sites", "/web/themes/other/absent.css"
            })
    void whatIsNotThereGetsTheSitesOwnNotFoundPage(String address) {
        assertThat(museum.get(address).expect(404).text())
                .contains("/web/themes/other/", "class=\"notFound\"", "<menu>");
    }

    @Test
    void eachFailureShowsItsOwnRequestIdOnAPageThatIsRenderedOnce() {
        gateway.page("/web/broken/", _ -> {
            throw new Problem(500, "An internal detail.");
        });
        visitor.get("/web/broken/");
        int renders = gateway.calls("render");

        Response failed = visitor.get("/web/broken/").expect(500);

        assertThat(failed.text())
                .contains("class=\"serverError\"", "requestId=\"" + failed.header("X-Request-Id") + "\"")
                .doesNotContain("internal detail");
        assertThat(gateway.calls("render")).isEqualTo(renders);
    }

    @Test
    void anOutageIsAnnouncedInTheThemeWhileThatCanBeRenderedAndPlainlyOtherwise() {
        museum.get("/web/");
        gateway.down.add("content");
        assertThat(museum.get("/web/never-seen/").expect(503).text()).contains("/themes/other/", "sitename=\"Museum\"");

        gateway.down.add("renderer");
        Response plain = visitor.get("/web/never-seen/").expect(503);
        assertThat(plain.text()).contains("<h1>The site is not available just now</h1>", plain.header("X-Request-Id"));
        assertThat(plain.header("Retry-After")).isNotNull();
    }

    @Test
    void hitsAndMissesAlikeHaveSecurityHeadersAndNoInternalOnes() {
        gateway.page("/web/headers/", _ -> text("headers"));
        for (String source : List.of("MISS", "HIT")) {
            Response page = visitor.get("/web/headers/");
            assertThat(page.cache()).isEqualTo(source);
            assertThat(page.header("Content-Security-Policy")).contains("frame-ancestors 'self'");
            assertThat(page.header("X-Content-Type-Options")).isEqualTo("nosniff");
            assertThat(page.header("Strict-Transport-Security")).isEqualTo("max-age=86400");
            assertThat(page.header("Date")).isEqualTo("Tue, 01 Jan 2030 00:00:00 GMT");
            assertThat(page.headers().names()).noneMatch(name -> name.regionMatches(true, 0, "masthead", 0, 8));
        }
    }

    @Test
    void theDataTreeIsForAdministratorsAndIsNeverCached() {
        visitor.get("/web/");

        Response tree = gateway.administrator().get("/web/?output=xml").expect(200);

        assertThat(tree.text()).startsWith("<bebop:page");
        assertThat(tree.header("Content-Type")).startsWith("application/xml");
        assertThat(tree.header("Cache-Control")).contains("no-store");
        visitor.get("/web/?output=xml").expect(403);
        visitor.withToken(TestGateway.MEMBER).get("/web/?output=xml").expect(403);
        assertThat(visitor.get("/web/?output=other").text()).startsWith("<!--");
    }

    @Test
    void aPreviewLinkShowsTheDevelopmentThemeToItsHolderAloneUntilItExpires() {
        String development = TestGateway.theme("other", 0).prefix("/web");
        String link = gateway.administrator()
                .post("/web/api/v1/sites/main/theme-previews", Map.of("theme", "other"))
                .expect(201)
                .json()
                .get("url")
                .asText();
        Response opened = visitor.get(link).expect(303);
        String cookie = opened.header("Set-Cookie").split(";")[0];
        Response preview = visitor.with("Cookie", cookie).get(opened.header("Location"));

        assertThat(preview.text()).contains(development);
        assertThat(preview.header("X-Robots-Tag")).contains("noindex");
        assertThat(preview.header("Cache-Control")).contains("no-store");
        assertThat(visitor.get("/web/").text()).doesNotContain(development);
        assertThat(museum.with("Cookie", cookie).get("/web/").text()).doesNotContain(development);
        visitor.get("/web/?theme-preview=other").expect(403);
        assertThat(gateway.administrator().get("/web/?theme-preview=other").text())
                .contains(development);
        assertThat(visitor.get("/web/?theme-preview=").header("Set-Cookie")).contains("Max-Age=0");

        Instant before = gateway.clock.instant();
        gateway.clock.advance(ThemePreviews.LIFE);
        visitor.get(link).expect(403);
        assertThat(visitor.with("Cookie", cookie).get("/web/").text()).doesNotContain(development);
        gateway.clock.set(before);
    }

    @Test
    void aContentPreviewStaysBelowItsOwnPrefixAndAwayFromEveryCache() {
        String prefix = "/web/preview/" + "t".repeat(43);
        gateway.page(
                prefix + "/", request -> text("previewed below " + request.url().contextPath()));
        visitor.get("/web/");

        List<Response> replies = Stream.of("/", "/ccm/", "", "/absent/", "/themes/default/a.css", "/api/v1/sites")
                .map(path -> gateway.administrator().get(prefix + path))
                .toList();

        assertThat(replies).extracting(Response::status).containsExactly(200, 200, 301, 404, 200, 404);
        assertThat(replies.get(0).text()).contains("previewed below " + prefix, prefix + "/themes/default/");
        assertThat(replies.get(2).header("Location")).isEqualTo(prefix + "/");
        assertThat(replies.get(3).text()).contains(prefix + "/themes/default/");
        assertThat(replies)
                .allSatisfy(reply -> assertThat(Stream.of("Cache-Control", "X-Robots-Tag", "Referrer-Policy")
                                .map(reply::header))
                        .containsExactly("private, no-store", "noindex, nofollow", "no-referrer"));
        assertThat(gateway.calls(prefix + "/")).isEqualTo(2);
        assertThat(visitor.get("/web/").text() + visitor.get("/web/absent/").text())
                .doesNotContain("preview");
    }

    @Test
    void theContextCookieStandsForTheParameterUnlessThatIsGiven() {
        gateway.page(
                "/web/use/",
                request -> text("for " + request.parameter("context").orElse("public")));
        TestVisitor printing = visitor.with("Cookie", "a=b; masthead-context=print");

        assertThat(visitor.get("/web/use/").header("Vary")).contains("Cookie");
        assertThat(printing.get("/web/use/").text()).contains("for print");
        assertThat(printing.get("/web/use/?context=plain").text()).contains("for plain");
        assertThat(visitor.get("/web/use/?context=print").cache()).isEqualTo("HIT");
        assertThat(visitor.get("/web/use/").text()).contains("for public");
    }

    @Test
    void versionedThemeFilesAreImmutableAndOutliveASwitch() {
        ThemeVersion first = TestGateway.theme("switching", 1);
        ThemeVersion second = TestGateway.theme("switching", 2);
        gateway.themes.put("switching", first);
        assertThat(visitor.get("/web/themes/switching/a%20b.css").text()).isEqualTo("a b.css of " + first.version());

        gateway.themes.put("switching", second);
        gateway.change("theme:switching");

        Response old = visitor.get(first.prefix("/web") + "/a.css");
        assertThat(old.text()).isEqualTo("a.css of " + first.version());
        assertThat(old.header("Cache-Control")).contains("immutable");
        Response current = visitor.get("/web/themes/switching/a%20b.css");
        assertThat(current.text()).endsWith(second.version());
        assertThat(current.header("Cache-Control")).doesNotContain("immutable");
        assertThat(visitor.get("/web/themes/switching/v-000000000000/a.css")
                        .expect(302)
                        .header("Location"))
                .isEqualTo("/web/themes/switching/a.css");
        assertThat(visitor.get("/web/themes/switching/a.svg").header("Content-Security-Policy"))
                .isEqualTo("sandbox");
    }

    @Test
    void filesPassThroughWithTheirRanges() {
        gateway.page(
                "/web/files/1/a.pdf",
                request -> new PageReply.Raw(request.call()
                        .header("Range")
                        .map(range -> Reply.bytes("application/pdf", "23".getBytes(UTF_8))
                                .status(206)
                                .header("Content-Range", range))
                        .orElseGet(() ->
                                Reply.stream("application/pdf", 4, List.of(Buffer.buffer("12"), Buffer.buffer("34"))))
                        .header("ETag", "\"file\"")
                        .header("Cache-Control", "public, max-age=60")));

        Response whole = visitor.get("/web/files/1/a.pdf");
        Response part =
                visitor.with("Range", "bytes=1-2").get("/web/files/1/a.pdf").expect(206);
        Response head = visitor.send(HttpMethod.HEAD, "/web/files/1/a.pdf", new byte[0]);

        assertThat(whole.text()).isEqualTo("1234");
        assertThat(whole.header("Cache-Control")).isEqualTo("public, max-age=60");
        assertThat(part.text()).isEqualTo("23");
        assertThat(part.header("Content-Range")).isEqualTo("bytes=1-2");
        assertThat(head.header("Content-Length")).isEqualTo("4");
    }

    @Test
    void overlongRequestsAreRefused() {
        visitor.with("Connection", "close").get("/web/?" + "a".repeat(9000)).expect(414);
        visitor.with("Connection", "close")
                .with("Cookie", "a".repeat(40_000))
                .get("/web/")
                .expect(431);
    }
}
