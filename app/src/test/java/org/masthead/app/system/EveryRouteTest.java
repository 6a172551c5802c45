package org.masthead.app.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vertx.core.http.HttpMethod;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.masthead.accounts.AccountsSettings;
import org.masthead.accounts.oidc.OidcSettings;
import org.masthead.app.accounts.TestProvider;
import org.masthead.app.testing.RunningSite;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.http.Routes;
import org.masthead.platform.outbound.OutboundSettings;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.testing.TestVisitor.Response;
import org.masthead.platform.themes.ThemeFiles;

/** Holds every route of the API, and every screen, against the table in {@code routes.txt}. */
class EveryRouteTest {
    private static final String API = "/api/v1";
    private static final String PAGE = "PAGE";
    private static final Pattern LINE =
            Pattern.compile("((?:\\d{3} ){3}\\d{3}) ([A-Z]+) (\\S+) ?(.*?) ?(?:> (\\w+) ?(\\S*))?");
    private static final Pattern NAME = Pattern.compile("\\{(\\w+)(#?)}");
    private static final String THEME = """
            <foundry:configuration xmlns:foundry="http://foundry.libreccm.org">
            <setting id="theme-mode">child</setting><setting id="master-theme">foundry</setting>
            </foundry:configuration>""";

    private static final Map<String, String> NAMES = new HashMap<>();
    private static RunningSite site;
    private static List<Row> table;

    private record Row(String statuses, String method, String path, String body, String keep, String pointer) {
        static Row of(String line) {
            Matcher parts = LINE.matcher(line);
            assertThat(parts.matches()).as(line).isTrue();
            return new Row(
                    parts.group(1), parts.group(2), parts.group(3), parts.group(4), parts.group(5), parts.group(6));
        }

        boolean isScreen() {
            return method.equals(Routes.SCREEN) || method.equals(PAGE);
        }

        String target() {
            return isScreen() ? path : API + path;
        }
    }

    @BeforeAll
    static void start() throws IOException {
        try (var lines = EveryRouteTest.class.getResourceAsStream("routes.txt")) {
            table = new String(lines.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(Row::of)
                    .toList();
        }
        site = RunningSite.start(
                RunningSite.settings()
                        .with(AccountsSettings.SELF_REGISTRATION, true)
                        .with(OidcSettings.ISSUER, new TestProvider().issuer())
                        .with(OutboundSettings.ALLOWED_HOSTS, List.of("127.0.0.1")),
                Clock.systemUTC());
        NAMES.putAll(Map.of("section", "content", "tree", "topics", "type", "job", "language", "de", "file", "a.txt"));
        NAMES.putAll(Map.of("picker", "items", "part", "1", "here", site.url().toString()));
        List.of("rule", "theme", "site", "main", "group", "forum", "workspace", "forged")
                .forEach(key -> NAMES.put(key, key));
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void theTableListsEveryRouteAndNoOther() {
        var routes = site.installation().node().routes();
        List<String> served = routes.stream()
                .filter(route -> route.path().startsWith(API) || route.method().equals(Routes.SCREEN))
                .map(route -> shape(route.method(), route.path()))
                .toList();
        List<String> listed = table.stream()
                // The gateway answers for the description itself.
                .filter(row -> !row.method().equals(PAGE) && !row.path().equals("/openapi.json"))
                .map(row -> shape(row.method(), row.target().replaceFirst("^/comments/", "/forum/")))
                .toList();

        assertThat(served.stream().filter(route -> !listed.contains(route)))
                .as("Not in routes.txt")
                .isEmpty();
        assertThat(listed.stream().filter(route -> !served.contains(route)))
                .as("Not served")
                .isEmpty();
        assertThat(routes)
                .as("Every role that serves pages declares its screens")
                .filteredOn(route -> route.path().equals(Visit.PAGE_ROUTE))
                .allMatch(pages -> routes.stream()
                        .anyMatch(route -> route.role().equals(pages.role())
                                && route.method().equals(Routes.SCREEN)));
    }

    @Test
    void eachGivesEachKindOfUserWhatTheTableSays() {
        List<TestVisitor> users = List.of(
                site.visitor(),
                TestUser.create(site, "member").visitor(),
                editorOfAnotherSection(),
                TestUser.administrator(site, "chief").visitor());
        var wrong = new ArrayList<String>();
        for (Row row : table) {
            List<Response> answers = users.stream()
                    .map(user -> user.with("Sec-Fetch-Site", "same-origin"))
                    .map(user -> row.isScreen() ? open(user, row, wrong) : call(user, row))
                    .toList();
            String statuses =
                    answers.stream().map(answer -> "" + answer.status()).collect(Collectors.joining(" "));
            if (!statuses.equals(row.statuses())) {
                boolean explains = !row.isScreen() && answers.getLast().status() >= 400;
                wrong.add("%s %s gave %s, not %s %s"
                        .formatted(
                                row.method(),
                                row.path(),
                                statuses,
                                row.statuses(),
                                explains ? answers.getLast().text() : ""));
            }
            if (row.keep() != null) {
                Response made = answers.stream()
                        .filter(answer -> answer.status() < 300)
                        .reduce((_, later) -> later)
                        .orElse(answers.getLast());
                NAMES.put(
                        row.keep(),
                        made.json()
                                .at(row.pointer().isEmpty() ? "/id" : row.pointer())
                                .asText());
            }
        }
        assertThat(String.join("\n", wrong)).isEmpty();
    }

    private static TestVisitor editorOfAnotherSection() {
        TestUser editor = TestUser.create(site, "editor", "neighbours");
        TestVisitor admin = site.administrator();
        admin.post(API + "/sections", Map.of("key", "other", "title", "Other")).expect(201);
        String access = API + "/folders/"
                + admin.get(API + "/sections/other/folders")
                        .json()
                        .at("/items/0/id")
                        .asText() + "/access";
        admin.with("If-Match", admin.get(access).header("ETag"))
                .put(access, Map.of("grants", List.of(Map.of("group", "neighbours", "role", "administer"))))
                .expect(200);
        return editor.visitor();
    }

    private static Response open(TestVisitor user, Row row, List<String> wrong) {
        String address = fill(row.path());
        Response shown = user.with("Accept", "text/html").get(address);
        if (shown.status() == 403 || String.valueOf(shown.header("Location")).startsWith("/login/?")) {
            int posted = TestUser.submit(user, address, "form", "submit").status();
            if (posted != 401 && posted != 403 && posted != 405) {
                wrong.add("A POST to " + address + " gave " + posted + " to one who may not see it");
            }
        }
        return shown;
    }

    /** Everybody sends a good request, with the current version, so that only their rights can be why it fails. */
    private static Response call(TestVisitor user, Row row) {
        String address = fill(row.target());
        HttpMethod method = HttpMethod.valueOf(row.method());
        if (method.equals(HttpMethod.GET)) {
            return user.get(address);
        }
        byte[] body = switch (row.body()) {
            case "=" -> site.administrator().get(address).body().getBytes();
            case "theme" ->
                ThemeFiles.of(Map.of("conf/global.xml", THEME.getBytes(UTF_8))).toZip();
            default -> fill(row.body()).getBytes(UTF_8);
        };
        String version = version(address);
        return (version == null ? user : user.with("If-Match", version))
                .with("Content-Type", "application/json")
                .send(method, address, body);
    }

    /** The ETag of the address, or else of the nearest thing above it. */
    private static String version(String address) {
        String version = null;
        for (String at = address.replaceFirst("(/assets/.*)/content$", "$1");
                version == null && at.indexOf('/', API.length() + 1) > 0;
                at = at.substring(0, at.lastIndexOf('/'))) {
            version = site.administrator().get(at).header("ETag");
        }
        return version;
    }

    private static String fill(String text) {
        return NAME.matcher(text).replaceAll(name -> {
            String value = Objects.requireNonNull(NAMES.get(name.group(1)), name.group());
            return name.group(2).isEmpty() ? value : value.replaceAll(".*:", "");
        });
    }

    private static String shape(String method, String path) {
        return method + " " + path.replaceAll("\\{.*?}|:\\w+", "*").replaceAll("/?(\\?.*)?$", "");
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
