package org.masthead.app.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.app.portal.Board.ADMIN;
import static org.masthead.app.portal.Board.CLOCK;
import static org.masthead.app.portal.Board.VISITOR;
import static org.masthead.app.portal.Board.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.json.Json;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.testing.TestVisitor.Response;

/** What the portlets show, and exactly how long a page of them is cached. */
class PortletsTest {
    private static String day(int fromToday) {
        return LocalDate.ofInstant(CLOCK.instant(), ZoneId.of("Europe/Berlin"))
                .plusDays(fromToday)
                .toString();
    }

    private static String event(String name, int first, int last) {
        return Board.publish(
                "event", name, "'fields':{'startDate':'%s','endDate':'%s'}".formatted(day(first), day(last)));
    }

    private static void republish(String id, Consumer<ObjectNode> edit) {
        Board.change("/api/v1/items/" + id, edit).expect(200);
        ADMIN.post("/api/v1/items/" + id + "/publish", "{}").expect(200);
    }

    @Test
    void aPageLeavesTheCacheForWhatItsPortletsShowAndForNothingElse() {
        String topic = ADMIN.post(
                        "/api/v1/categories", json("{'parent':'content.category:1','name':'bins','title':'Bins'}"))
                .expect(201)
                .json()
                .get("id")
                .asText();
        String shown = Board.publish("article", "opening-hours", "'fields':{'lead':'Nine to five'}");
        Board board = Board.open("exact");
        board.add("item", "'item':'/opening-hours/'");
        board.add("category", "'category':'" + topic + "'");
        board.add("news", "");
        board.add("topics", "");
        int other = board.addPage("Other");
        assertThat(board.cached().text()).contains("Nine to five", "There is nothing here yet.");
        assertThat(board.page().select(".tiles a").eachAttr("href")).contains("/topics/bins/");

        Board.publish("article", "unrelated", "'fields':{}");
        board.add(other, "{'type':'search'}");
        assertThat(VISITOR.get("/exact/?junk=1").cache()).isEqualTo("HIT");

        republish(shown, item -> item.put("name", "hours").putObject("fields").put("lead", "Ten to four"));
        assertThat(board.page().select(".type-item").text()).contains("Ten to four");
        assertThat(board.cached().select(".type-item a").attr("href")).isEqualTo("/hours/");

        Board.publish("article", "bin-days", "'categories':['" + topic + "']");
        assertThat(board.page().select(".type-category h3").eachText()).containsExactly("bin-days");

        String later = Board.draft("news", "embargoed", "'fields':{'date':'" + day(0) + "'}");
        ADMIN.post(
                        "/api/v1/items/" + later + "/publish",
                        Map.of("from", CLOCK.instant().plusSeconds(30)))
                .expect(200);
        assertThat(board.cached().text()).doesNotContain("embargoed");
        CLOCK.advance(Duration.ofSeconds(30));
        assertThat(board.page().select(".type-news h3").eachText()).contains("embargoed");

        board.cached();
        ADMIN.post("/api/v1/items/" + shown + "/unpublish", "{}").expect(200);
        assertThat(board.page().select(".type-item")).isEmpty();
        assertThat(ADMIN.get("/exact/?mode=edit").text()).contains("no public page is live at /opening-hours/");

        board.cached();
        board.addPage("Third");
        assertThat(board.page().select(".portal-tabs a").eachText()).containsExactly("Start", "Other", "Third");
    }

    @Test
    void anEventIsUpcomingUntilItsLastDayEndsOnTheSitesClocks() {
        event("next-week", 7, 7);
        event("under-way", -2, 0);
        String over = event("over", -3, -1);
        Board board = Board.open("diary");
        board.add("events", "");
        assertThat(board.cached().select(".diary h3").eachText()).containsExactly("under-way", "next-week");

        republish(over, item -> item.withObjectProperty("fields").put("endDate", day(3)));
        assertThat(board.page().select(".diary h3").eachText()).containsExactly("over", "under-way", "next-week");

        board.cached();
        CLOCK.set(LocalDate.parse(day(1))
                .atStartOfDay(ZoneId.of("Europe/Berlin"))
                .toInstant()
                .minusMillis(1));
        assertThat(VISITOR.get("/diary/").cache()).isEqualTo("HIT");
        CLOCK.advance(Duration.ofMillis(1));
        assertThat(board.page().select(".diary h3").eachText()).containsExactly("over", "next-week");
    }

    @Test
    void forumPostsComeAndGoOnACachedPage() {
        ADMIN.post("/api/v1/forums", Map.of("key", "talk", "title", "Talk")).expect(201);
        Board board = Board.open("gossip");
        board.add("forum", "");
        assertThat(board.cached().select(".type-forum")).isEmpty();
        Board.changeSite(site -> site.withArrayProperty("mounts").add(Json.tree(new Mount("/talk/", "forum", "talk"))));
        assertThat(board.cached().text()).contains("Nobody has posted yet.");

        ADMIN.post("/api/v1/forums/talk/threads", Map.of("subject", "Swans <back>", "body", "On the river"))
                .expect(201);
        assertThat(board.page().select(".type-forum li").text()).startsWith("Swans <back> On the river");
        assertThat(board.cached().select(".type-forum li a").attr("href")).startsWith("/talk/");

        Board.change(
                        "/api/v1/forums/talk",
                        forum -> forum.withObjectProperty("rights")
                                .putArray("read")
                                .add("signed-in"))
                .expect(200);
        assertThat(board.page().text()).doesNotContain("Swans");
    }

    @Test
    void aRestrictedItemIsShownToNobodyThroughAPortlet() {
        String folder = ADMIN.post(
                        "/api/v1/folders", json("{'parent':'content.folder:1','name':'staff','title':'Staff'}"))
                .expect(201)
                .json()
                .get("id")
                .asText();
        String item = Board.publish("news", "pay-review", "'folder':'staff','fields':{'date':'" + day(0) + "'}");
        Board board = Board.open("leaks");
        board.add("item", "'item':'" + item + "'");
        board.add("news", "");
        assertThat(board.cached().select("a[href=/staff/pay-review/]")).hasSize(2);

        Board.change("/api/v1/folders/" + folder + "/access", access -> access.put("restricted", true))
                .expect(200);

        assertThat(board.page().html()).doesNotContain("pay-review");
        assertThat(ADMIN.get("/leaks/").text()).doesNotContain("pay-review");
    }

    @Test
    void portletsRunSideBySideAndAPlaceholderGoesWithItsCause() throws InterruptedException {
        var together = new CyclicBarrier(3);
        Scripted.SCRIPTS.put("meet", () -> "met " + (together.await() >= 0));
        Scripted.SCRIPTS.put("fail", () -> {
            throw new IOException("A portlet that a test makes fail");
        });
        var abandoned = new CountDownLatch(1);
        Scripted.SCRIPTS.put("hang", () -> {
            try {
                return "woke " + new CountDownLatch(1).await(1, TimeUnit.MINUTES);
            } finally {
                abandoned.countDown();
            }
        });
        Board board = Board.open("trouble");
        Stream.of("meet", "hang", "meet", "fail", "meet")
                .forEach(script -> board.add("scripted", "'script':'" + script + "'"));
        String met = "Scripted begun met true";
        String placeholder = "Scripted This is not available at the moment.";

        assertThat(board.page().select(".portlet").eachText()).containsExactly(met, placeholder, met, placeholder, met);
        assertThat(abandoned.await(30, TimeUnit.SECONDS)).isTrue();

        Scripted.SCRIPTS.put("hang", () -> "quick");
        assertThat(board.page().select(".portlet-placeholder")).hasSize(1);
        Scripted.SCRIPTS.put("fail", () -> "mended");
        assertThat(board.page().select(".portlet-placeholder")).isEmpty();
        assertThat(board.cached().text()).contains("quick", "mended");
    }

    @Test
    void whatEditorsTypeStaysTextOrIsSanitised() {
        Board board = Board.open("typed");
        board.add(
                1,
                "{'type':'html','title':'<i>Mine</i>','settings':{'html':'<p onclick=go()>Hi<script>go()</script> <a href=javascript:go()>there'}}");
        board.add("links", "'links':'<b>Bold</b> | https://example.org/?a=1&b=2 | A | B\\r\\n\\r\\nHome|/'");

        board.add("category", "'category':'content.category:999999'");
        Response swollen = ADMIN.post(
                board.api() + "/pages/1/portlets",
                Map.of("type", "html", "settings", Map.of("html", "&".repeat(20_000))));
        assertThat(swollen.expect(422).text()).contains("at most 50000 characters");

        Document page = board.page();
        assertThat(page.select(".type-category")).isEmpty();
        assertThat(page.select(".type-html h2").text()).isEqualTo("<i>Mine</i>");
        assertThat(page.select(".type-html .prose").html()).isEqualTo("<p>Hi <a>there</a></p>");
        assertThat(page.select(".type-links li").eachText()).containsExactly("<b>Bold</b> A | B", "Home");
        assertThat(page.select(".type-links a").eachAttr("href")).containsExactly("https://example.org/?a=1&b=2", "/");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            'type':'lynks'                                                  ¦ Did you mean "links"?
            'type':'links'                                                  ¦ settings.links: This is required.
            'type':'links','settings':{'links':'A | /\\nB | javascript:go()'} ¦ Line 2 needs
            'type':'news','settings':{'count':21}                           ¦ from 1 to 20
            'type':'news','settings':{'cuont':2}                            ¦ settings.cuont: This type has no such setting.
            'type':'news','settings':[]                                     ¦ settings
            'type':'news','settings':{'pictures':'no'}                      ¦ Expected true or false.
            'type':'news','cell':3                                          ¦ numbered from 1 to 2
            'type':'html','settings':{'html':'<script>go()</script>'}       ¦ This is required.
            'type':'feed','settings':{'url':'ftp://127.0.0.1/feed'}         ¦ Expected an http or https address
            'type':'feed','settings':{'url':'http://localhost/feed'}        ¦ localhost is on a private network
            """)
    void badSettingsAreRefusedWithTheCause(String portlet, String cause) {
        if (ADMIN.get("/api/v1/workspaces/refusals").status() == 404) {
            ADMIN.post("/api/v1/workspaces", json("{'key':'refusals','title':'R'}"))
                    .expect(201);
        }

        Response refusal = ADMIN.post("/api/v1/workspaces/refusals/pages/1/portlets", json("{" + portlet + "}"));

        assertThat(refusal.expect(422).json().get("detail").asText()).contains(cause);
    }

    @Test
    void theTutorialsPortletsWorkInBothLanguagesAndAreWhatTheManualShows() throws IOException {
        Board board = Board.open("tutorial");
        board.add("hello", "");
        TestUser.submit(
                        ADMIN,
                        "/tutorial/?mode=edit&panel=add&cell=2&type=message",
                        "portlet",
                        "save",
                        "message",
                        "Bins <today>")
                .expect(303);
        assertThat(board.cached().select(".portlet").eachText())
                .containsExactly("Hello Hello, world!", "Message of the day Bins <today>");

        String settings = "/tutorial/?mode=edit&panel=portlet&portlet=3";
        Document form = Board.html(ADMIN.get(settings));
        assertThat(form.select("[name=message]").val()).isEqualTo("Bins <today>");
        String seen = form.select("[name=seen]").val();
        TestUser.submit(ADMIN, settings, "portlet", "save", "seen", seen, "message", "Bins tomorrow")
                .expect(303);
        Document late =
                Board.html(TestUser.submit(ADMIN, settings, "portlet", "save", "seen", seen, "message", "Late"));
        assertThat(late.select(".form-error").text()).startsWith("Somebody has changed this");
        assertThat(late.select("[name=message]").val()).isEqualTo("Late");

        assertThat(Board.html(VISITOR.with("Accept-Language", "de").get("/tutorial/"))
                        .select(".portlet")
                        .eachText())
                .containsExactly("Hallo Hallo, Welt!", "Nachricht des Tages Bins tomorrow");
        for (String example : List.of("Hello", "MessageOfTheDay")) {
            String source =
                    Files.readString(Path.of("src/test/java/org/masthead/app/portal/examples", example + ".java"));
            assertThat(Files.readString(Path.of("../docs/portal.md")))
                    .contains(source.substring(source.indexOf("public final")));
        }
    }
}
