package org.masthead.app.centre;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.app.centre.Newsroom.ADMINISTRATOR;
import static org.masthead.app.centre.Newsroom.API;
import static org.masthead.app.centre.Newsroom.CLOCK;
import static org.masthead.app.centre.Newsroom.ROOT;
import static org.masthead.app.centre.Newsroom.SITE;
import static org.masthead.app.centre.Newsroom.article;
import static org.masthead.app.centre.Newsroom.change;
import static org.masthead.app.centre.Newsroom.draft;
import static org.masthead.app.centre.Newsroom.folder;
import static org.masthead.app.centre.Newsroom.publish;
import static org.masthead.app.centre.Newsroom.screen;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.url.Percent;

/** What the editors' screens show and do, where no script is involved. */
class FormsTest {
    private final TestVisitor user = ADMINISTRATOR.visitor();

    private Document read(String address) {
        return Jsoup.parse(user.get(address).expect(200).text());
    }

    private static String revision(String item) {
        return draft(item).get("revision").asText().replaceAll("\\D", "");
    }

    @Test
    void theChecksNameEachFaultAndPassWhatIsSound() {
        String image = API.get("/api/v1/sections/content/assets")
                .json()
                .at("/items/0/id")
                .asText();
        String item =
                article("forms", "Flawed", Map.of("images", List.of(Map.of("image", image)), "body", """
                <h2>Fine</h2><h4>Deep</h4><p><img src="%1$s" alt="A boat"><img src="%1$s"><a href="/x/"> </a>
                <a href="/y/">Read more…</a> <a href="/z/">Read more about boats</a> <a href="#">Top</a> <a id="anchor"></a>
                <a href="%2$s">Live page</a> <a href="%3$s">Hidden page</a></p>
                """.formatted(
                        image, publish(article("forms", "Out", Map.of())), article("forms", "Not out", Map.of()))));

        assertThat(read(screen(item) + "publishing/").select(".findings li").eachText())
                .containsExactlyInAnyOrder(
                        "Text: Image 2 has no alternative text.",
                        "Text: The heading “Deep” skips from level 2 to level 4.",
                        "Text: A link has no text.",
                        "Text: The link “Read more…” does not say where it leads.",
                        "Text: The link “Top” leads nowhere.",
                        "Text: It links to “Not out”, which is not published.",
                        "Images 1: The image has no caption, which is also its alternative text.");
    }

    @Test
    void savingAnyOfTheDemosTypesUntouchedMakesNoRevision() {
        var byType = new TreeMap<String, String>();
        API.get("/api/v1/sections/content/items?limit=200")
                .json()
                .get("items")
                .forEach(item -> byType.putIfAbsent(
                        item.get("type").asText(), item.get("id").asText()));
        assertThat(byType).hasSizeGreaterThan(10);
        byType.forEach((type, item) -> {
            JsonNode before = draft(item);
            Document page = read(screen(item));
            page.select("template").remove();
            String[] values = page.select("[data-form=editor] :is(input, textarea, select)").stream()
                    .filter(control -> !control.attr("type").equals("checkbox") || control.hasAttr("checked"))
                    .flatMap(control -> Stream.of(
                            control.attr("name"),
                            switch (control.tagName()) {
                                case "textarea" -> control.wholeText();
                                case "select" -> control.select("[selected]").val();
                                default -> control.val();
                            }))
                    .toArray(String[]::new);
            TestUser.submit(user, screen(item), "editor", "save", values).expect(303);
            assertThat(draft(item)).as(type).isEqualTo(before);
        });
    }

    @Test
    void aFolderIsPagedSortedAndSearchedWithWhatIsBelowIt() {
        String folder = screen(folder("many"));
        IntStream.range(100, 152).forEach(number -> article("many", "Notice " + number, Map.of()));
        String changed = publish(article("many/below", "100% <b>done</b>", Map.of()));
        change("/api/v1/items/" + changed, draft -> draft.putObject("fields").put("lead", "New"));

        assertThat(read(folder).select("tbody a").eachText()).hasSize(50).startsWith("Below", "Notice 100");
        assertThat(read(folder + "?pages.sort=-title&pages.page=2")
                        .select("tbody a")
                        .eachText())
                .containsExactly("Notice 102", "Notice 101", "Notice 100");
        assertThat(read(folder + "?q=100%25").select("tbody a").eachText()).containsExactly("100% <b>done</b>");
        assertThat(read(folder + "?q=1&status=changed").select("tbody .badge").eachText())
                .containsExactly("Live", "Changed");
        assertThat(read(folder + "?type=event&status=nonsense").text()).contains("No pages here");
    }

    @Test
    void aBulkMoveThatOneItemRefusesMovesNone() {
        String target = folder("crowded");
        article("crowded", "Second", Map.of());
        String first = article("forms", "First", Map.of());
        String address = "/admin/selection/move/?nodes=" + first + "&nodes=" + article("forms", "Second", Map.of());

        assertThat(TestUser.submit(user, address, "move", "confirm", "folder", target.replaceAll("\\D", ""))
                        .text())
                .contains("Nothing was changed. “Second”", "is taken");
        assertThat(draft(first).get("folder").asText()).isEqualTo("forms");
    }

    @Test
    void aDraftThatChangedSinceTheScreenWasOpenedIsNotPublishedUnseen() {
        String item = article("forms", "Racing", Map.of());
        String seen = revision(item);
        change("/api/v1/items/" + item, draft -> draft.put("title", "Raced"));

        assertThat(TestUser.submit(user, screen(item) + "publishing/", "publish", "publish", "seen", seen)
                        .text())
                .contains("was changed after");
        assertThat(draft(item).get("status").asText()).isEqualTo("draft");
    }

    @Test
    void theHistoryListsOnlyTheLastOfARunOfAutomaticSaves() {
        String item = article("forms", "Typing", Map.of());
        for (String title : List.of("T", "Ty", "Typed")) {
            TestUser.submit(user, screen(item), "editor", "autosave", "base", revision(item), "title", title)
                    .expect(200);
        }

        Document history = read(screen(item) + "history/");
        assertThat(history.select(".list a").eachText()).containsExactly("Revision 4", "Revision 1");
        assertThat(history.select("del, ins").eachText()).containsExactly("Typing", "Typed");
    }

    @Test
    void aComparisonShowsThatALinkLeadsElsewhere() {
        String item =
                article("forms", "Relinked", Map.of("body", "<p><a href=\"https://example.org/old\">Pay</a></p>"));
        change(
                "/api/v1/items/" + item,
                draft -> draft.putObject("fields").put("body", "<p><a href=\"https://example.org/new\">Pay</a></p>"));

        assertThat(read(screen(item) + "history/").select("del, ins").eachText())
                .containsExactly("old", "new");
    }

    @Test
    void unpublishingFirstShowsWhatLinksThere() {
        String item = publish(article("forms", "Linked", Map.of()));
        publish(article("forms", "Linking", Map.of("body", "<p><a href=\"" + item + "\">The linked page</a></p>")));

        assertThat(read(screen(item) + "unpublish/").select(".list a").eachText())
                .containsExactly("Linking");
        TestUser.submit(user, screen(item) + "unpublish/", "unpublish", "unpublish")
                .expect(303);
        SITE.visitor().get("/forms/linked/").expect(404);
    }

    @Test
    void anItemTakesATemplateOfItsOwnAndGivesItUp() {
        String item = article("forms", "Templated", Map.of());
        String template = API.post(
                        "/api/v1/sections/content/templates",
                        Map.of("type", "article", "context", "kiosk", "name", "wide", "layout", "itemPage"))
                .expect(201)
                .json()
                .get("id")
                .asText();
        String argument = "~" + Percent.encode(Percent.encode(template));

        TestUser.submit(user, screen(item) + "organise/", "templates", "assign" + argument)
                .expect(303);
        assertThat(API.get("/api/v1/items/" + item + "/templates").text()).contains(template);
        TestUser.submit(user, screen(item) + "organise/", "templates", "unassign" + argument)
                .expect(303);
        assertThat(API.get("/api/v1/items/" + item + "/templates").text()).doesNotContain(template);
    }

    @Test
    void theDashboardShowsWhatExpiresSoonAndWhatIsOverdue() {
        API.put(
                "/api/v1/lifecycles/hourly",
                Map.of(
                        "title",
                        "Hourly",
                        "phases",
                        List.of(Map.of("name", "look", "delay", "PT1M", "effect", "review"))));
        String item = article("forms", "Tide times", Map.of());
        API.post(
                        "/api/v1/items/" + item + "/publish",
                        Map.of(
                                "lifecycle",
                                "hourly",
                                "until",
                                CLOCK.instant().plusSeconds(600).toString()))
                .expect(200);
        assertThat(read("/admin/").select(".panel:contains(Overdue)").text()).doesNotContain("Tide times");
        CLOCK.advance(Duration.ofMinutes(2));

        Document dashboard = read("/admin/");
        assertThat(dashboard.select(".panel:contains(Overdue)").text()).contains("Tide times");
        assertThat(dashboard.select(".panel:contains(next two weeks)").text()).contains("Tide times Goes offline");
    }

    @Test
    void aFolderIsMadeFromItsTitleAndRenamed() {
        String made = TestUser.submit(user, screen(ROOT) + "new-folder/", "folder", "save", "title", "Bürger’s Office!")
                .expect(303)
                .header("Location");
        TestUser.submit(
                        user,
                        made + "rename/",
                        "folder",
                        "save",
                        "title",
                        "Office",
                        "name",
                        read(made + "rename/").select("[name=name]").val() + "-2")
                .expect(303);

        assertThat(read(screen(ROOT) + "?q=office-2").select("tbody .lines").text())
                .isEqualTo("Office /bürgers-office-2");
    }
}
