package org.masthead.app.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vertx.core.http.HttpMethod;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.RunningSite;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.http.Routes;
import org.masthead.platform.testing.TestVisitor;

/**
 * Tries every route of the API, and every screen that an administrator can reach, as a visitor and as a member who has
 * no role. A route that is added later is tried too, and must refuse both unless it is listed here.
 */
class EveryRouteTest {
    /** What any signed-in user may ask: each answers with their own things alone. */
    private static final Pattern OWN = Pattern.compile(
            "/api/v1/(users/me|tokens.*|tasks|previews/:id|state|forums/_state)|GET /api/v1/(sections|previews|workspaces|portlet-types)");

    /** Open to everyone: each finds what its caller may read. */
    private static final Set<String> PUBLIC =
            Set.of("GET /api/v1/search", "GET /api/v1/openapi.json", "GET /api/v1/forums");

    private static final Pattern OWN_SCREENS = Pattern.compile("/admin/account/.*");
    private static final String ITEM = "{'type':'article','name':'x','language':'en','title':'X'}";
    private static final Map<String, String> BODIES = Map.ofEntries(
            Map.entry("POST /sections/:section/items", ITEM),
            Map.entry("PUT /items/:id", ITEM),
            Map.entry("PUT /sections/:section", "{'title':'X'}"),
            Map.entry("POST /folders", "{'parent':'content.folder:1','name':'x','title':'X'}"),
            Map.entry("PUT /folders/:id", "{'name':'x','title':'X'}"),
            Map.entry("PUT /folders/:id/access", "{'grants':[{'group':'signed-in','role':'administer'}]}"),
            Map.entry("PUT /sections/:section/redirects", "{'from':'/a/','to':'/b/'}"),
            Map.entry("PUT /sections/:section/policies", "{'policies':[]}"),
            Map.entry("POST /sections/:section/aliases", "{'title':'X','target':'/b/'}"),
            Map.entry(
                    "POST /sections/:section/templates",
                    "{'type':'article','context':'print','name':'X','layout':'x'}"),
            Map.entry("PUT /sections/:section/comments", "{'mode':'open'}"),
            Map.entry("PUT /items/:id/comments", "{'mode':'open'}"),
            Map.entry("POST /releases", "{'title':'X','entries':[]}"),
            Map.entry("PUT /releases/:id", "{'title':'X','entries':[]}"));

    private static RunningSite site;
    private static TestVisitor member;
    private static final Map<String, String> IDS = new HashMap<>();

    @BeforeAll
    static void fill() {
        site = RunningSite.start(RunningSite.settings(), Clock.systemUTC());
        member = TestUser.create(site, "member").visitor().with("Sec-Fetch-Site", "same-origin");
        String item = make("/sections/content/items", ITEM.replace("'x'", "'page'"));
        String binned = make("/sections/content/items", ITEM.replace("'x'", "'binned'"));
        site.administrator().delete("/api/v1/items/" + binned).expect(204);
        IDS.putAll(Map.of(
                "items",
                item,
                "audit",
                item,
                "bin",
                binned,
                "folders",
                "content.folder:1",
                "categories",
                "content.category:1",
                "users",
                "accounts.user:1"));
        make("/forums", "{'key':'default','title':'F','rights':{'read':[],'post':[],'moderate':[]}}");
        IDS.put("assets", make("/sections/content/assets?name=a.txt", "Text"));
        IDS.put("reviews", make("/items/" + item + "/reviews", "{}"));
        IDS.put("releases", make("/releases", "{'title':'R','entries':[{'item':'" + item + "'}]}"));
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    private static String make(String path, String body) {
        return site.administrator()
                .post("/api/v1" + path, body.replace('\'', '"'))
                .expect(201)
                .json()
                .get("id")
                .asText();
    }

    private static String address(String route) {
        String collection = route.split("/")[3];
        return route.replace(":id", IDS.getOrDefault(collection, "some.thing:1"))
                .replace(":section", "content")
                .replace(":publication", "content.publication:1")
                .replaceAll(":(revision|other)", "content.revision:1")
                .replaceAll("/:\\w+", "/default");
    }

    private static int status(TestVisitor who, Routes.Route route) {
        String body = route.method().equals("GET")
                ? ""
                : BODIES.getOrDefault(route.method() + " " + route.path().substring("/api/v1".length()), "{}");
        return who.with("If-Match", "\"1\"")
                .send(
                        HttpMethod.valueOf(route.method()),
                        address(route.path()),
                        body.replace('\'', '"').getBytes(UTF_8))
                .status();
    }

    @Test
    void theApiRefusesVisitorsAndMembersWithoutARole() {
        List<Routes.Route> routes = site.installation().node().routes().stream()
                .filter(route ->
                        route.path().startsWith("/api/v1/") && !PUBLIC.contains(route.method() + " " + route.path()))
                .toList();
        assertThat(routes).hasSizeGreaterThan(100);
        var wrong = new TreeSet<String>();
        for (Routes.Route route : routes) {
            String name = route.method() + " " + route.path();
            int asVisitor = status(site.visitor(), route);
            int asMember =
                    OWN.matcher(name).matches() || OWN.matcher(route.path()).matches() ? 403 : status(member, route);
            if (asVisitor != 401 || asMember != 403) {
                wrong.add(name + " gave a visitor " + asVisitor + " and a member " + asMember);
            }
        }
        assertThat(wrong).isEmpty();
    }

    @Test
    void soDoesEveryScreen() {
        var seen = new HashSet<>(Set.of("/admin/"));
        var queue = new ArrayDeque<>(seen);
        var wrong = new TreeSet<String>();
        while (!queue.isEmpty()) {
            String screen = queue.poll();
            TestVisitor.Response shown = site.administrator().get(screen);
            assertThat(shown.status()).as(screen).isLessThan(400);
            // One screen of each kind is enough, whatever the number or key in its address.
            Jsoup.parse(shown.text()).select("a[href^=/admin/]").stream()
                    .map(link -> link.attr("href").split("#")[0])
                    .filter(path -> seen.add(path.replaceAll("\\?.*", "")
                            .replaceAll("^(/admin/(types|themes|workflows|lifecycles))/[^/]+", "$1/_")
                            .replaceAll("[0-9]+", "_")))
                    .forEach(queue::add);
            List<Integer> statuses = List.of(
                    site.visitor().get(screen).status(),
                    member.get(screen).status(),
                    member.post(screen, "form=x").status());
            if (!statuses.equals(List.of(303, 403, 403))
                    && !OWN_SCREENS.matcher(screen).matches()) {
                wrong.add(screen + " gave " + statuses);
            }
        }
        assertThat(seen).hasSizeGreaterThan(20);
        assertThat(wrong).isEmpty();
    }

    @Test
    void aDisabledUsersPreviewLinksEndWithTheirAccess() {
        TestUser leaver = TestUser.administrator(site, "leaver");
        String link = leaver.visitor()
                .with("Sec-Fetch-Site", "same-origin")
                .post("/api/v1/previews", "")
                .expect(201)
                .json()
                .get("url")
                .asText();
        site.visitor().get(link).expect(200);
        leaver.change(user -> user.put("disabled", true));
        await().untilAsserted(() -> site.visitor().get(link).expect(404));
    }
}
