package org.masthead.app.centre;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.app.centre.Newsroom.ADMINISTRATOR;
import static org.masthead.app.centre.Newsroom.API;
import static org.masthead.app.centre.Newsroom.APPROVER;
import static org.masthead.app.centre.Newsroom.AUTHOR;
import static org.masthead.app.centre.Newsroom.SITE;
import static org.masthead.app.centre.Newsroom.article;
import static org.masthead.app.centre.Newsroom.change;
import static org.masthead.app.centre.Newsroom.draft;
import static org.masthead.app.centre.Newsroom.folder;
import static org.masthead.app.centre.Newsroom.grant;
import static org.masthead.app.centre.Newsroom.illustrate;
import static org.masthead.app.centre.Newsroom.publish;
import static org.masthead.app.centre.Newsroom.ready;
import static org.masthead.app.centre.Newsroom.screen;
import static org.masthead.app.centre.Newsroom.sees;
import static org.masthead.app.centre.Newsroom.tab;
import static org.masthead.app.centre.Newsroom.tidy;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.Chromium;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.json.Json;
import org.masthead.platform.testing.TestVisitor;

/** What holds for every one of the editors' screens. */
class ScreensTest {
    private static final String FOLDER = folder("screens");
    private static final String ITEM = busyItem();
    private static final String RELEASE =
            created("/api/v1/releases", Map.of("title", "Spring changes", "entries", List.of(Map.of("item", ITEM))));
    private static final String REVIEW =
            created("/api/v1/items/" + ITEM + "/reviews", Map.of("comment", "For Monday, please."));
    private static final String BINNED = binned();

    /** Screens that anyone with some role may open, and that then show only what that role reaches. */
    private static final List<String> GENERAL = Stream.of(
                    "",
                    "calendar/",
                    "calendar/?day=" + Newsroom.today(),
                    "releases/",
                    "previews/",
                    "bin/",
                    "pick/links/?section=content",
                    "pick/images/?section=content")
            .map(path -> "/admin/" + path)
            .toList();

    /** Screens about one folder's contents. */
    private static final List<String> PARTICULAR = Stream.of(
                    Stream.of("", "new/", "new/event/", "new-folder/", "rename/")
                            .map(path -> screen(FOLDER) + path),
                    Stream.of("", "translate/de/", "preview/", "publishing/", "unpublish/", "history/", "organise/")
                            .map(path -> screen(ITEM) + path),
                    Stream.of("move", "copy", "delete", "publish", "release")
                            .map(action -> "/admin/selection/" + action + "/?nodes=" + ITEM),
                    Stream.of(
                            screen(REVIEW),
                            screen(RELEASE),
                            screen(RELEASE) + "preview/",
                            "/admin/bin/?purge=" + BINNED))
            .flatMap(paths -> paths)
            .toList();

    private static final List<String> ALL =
            Stream.concat(GENERAL.stream(), PARTICULAR.stream()).toList();

    private static String created(String collection, Object body) {
        return API.post(collection, body).expect(201).json().get("id").asText();
    }

    private static String busyItem() {
        String image = API.get("/api/v1/sections/content/assets")
                .json()
                .at("/items/0/id")
                .asText();
        String item =
                publish(article("screens", "Secret harbour plan", Map.of("body", "<p>Boats moor at the quay.</p>")));
        change(
                "/api/v1/items/" + item,
                draft -> draft.set(
                        "fields",
                        Json.tree(Map.of(
                                "body",
                                "<p>Boats moor at the new pontoon.</p><h2>Fees</h2><p>For the list of fees, <a href=\"https://example.org/\">click here</a>.</p>",
                                "images",
                                List.of(Map.of("image", image))))));
        return item;
    }

    private static String binned() {
        String item = article("screens", "Secret old notice", Map.of());
        API.delete("/api/v1/items/" + item).expect(204);
        return item;
    }

    @AfterEach
    void closeTabs() {
        tidy();
    }

    @Test
    void everyScreenIsAccessibleWideInEnglishAndNarrowInGerman() {
        TestUser german = TestUser.administrator(SITE, "greta");
        german.change(account -> account.put("language", "de"));
        Page wide = tab(ADMINISTRATOR, "/admin/pages/");
        wide.locator(".tree").getByText("News").click();
        sees(wide, "Scheduled");
        illustrate(wide, "browser");
        Page narrow = tab(german, "/admin/");
        narrow.setViewportSize(Chromium.NARROW, 800);
        var softly = new SoftAssertions();
        for (String address : ALL) {
            softly.check(() -> inspect(wide, address, "en"));
            softly.check(() -> inspect(narrow, address, "de"));
        }
        softly.assertAll();
    }

    private static void inspect(Page page, String address, String language) {
        assertThat(page.navigate(address).status()).as(address).isEqualTo(200);
        assertThat(page.locator("html").getAttribute("lang")).isEqualTo(language);
        if (page.locator("form[data-form=editor]").count() > 0) {
            ready(page);
        }
        Optional.ofNullable(System.getProperty("screenshots"))
                .ifPresent(folder -> page.screenshot(new Page.ScreenshotOptions()
                        .setFullPage(true)
                        .setPath(Path.of(folder, language + "-%02d.png".formatted(ALL.indexOf(address))))));
        // All steps are checked at once.
        page.evaluate("""
                document.querySelectorAll(".away").forEach(step => step.classList.remove("away"));
                """);
        Chromium.assertAccessible(page);
    }

    @Test
    void someoneWithoutARoleIsRefusedEverywhereAndAStrangerIsSentToSignIn() {
        TestUser nobody = TestUser.create(SITE, "nobody");
        TestVisitor visitor = nobody.visitor();
        for (String address :
                Stream.concat(ALL.stream(), Stream.of("/admin/pages/")).toList()) {
            assertThat(visitor.get(address).status()).as(address).isEqualTo(403);
            assertThat(TestUser.submit(visitor, address, "editor", "save").status())
                    .as(address)
                    .isEqualTo(403);
            assertThat(SITE.visitor().get(address).header("Location"))
                    .as(address)
                    .startsWith("/login/");
        }
        Page page = tab(nobody, screen(ITEM));
        sees(page, "You do not have access");
        Chromium.assertAccessible(page);
    }

    @Test
    void everyRoleInAnotherFolderOpensAndShowsNothingOfThisOne() {
        TestVisitor neighbour = TestUser.create(SITE, "neighbour", "annex").visitor();
        String own = folder("annex");
        grant(own, Map.of("group", "annex", "role", "administer"));

        assertThat(neighbour.get("/admin/pages/").header("Location")).isEqualTo(screen(own));
        for (String address : PARTICULAR) {
            assertThat(neighbour.get(address).status()).as(address).isEqualTo(403);
            assertThat(TestUser.submit(neighbour, address, "editor", "save").status())
                    .as(address)
                    .isEqualTo(403);
        }
        for (String address : GENERAL) {
            assertThat(neighbour.get(address).expect(200).text())
                    .as(address)
                    .doesNotContain("Secret", "Spring changes");
        }
    }

    @Test
    void aRoleDoesNotLetAnyoneDoAnotherRolesWork() {
        TestVisitor author = AUTHOR.visitor();
        String seen = draft(ITEM).get("revision").asText().replaceAll("\\D", "");

        TestUser.submit(author, screen(ITEM) + "publishing/", "publish", "publish", "seen", seen)
                .expect(403);
        TestUser.submit(author, screen(ITEM) + "unpublish/", "unpublish", "unpublish")
                .expect(403);
        TestUser.submit(author, "/admin/selection/publish/?nodes=" + ITEM, "publish", "confirm")
                .expect(403);
        TestUser.submit(author, screen(RELEASE), "publish", "publish", "seen", "1")
                .expect(403);
        TestUser.submit(author, "/admin/bin/?purge=" + BINNED, "purge", "purge").expect(403);
        TestUser.submit(APPROVER.visitor(), screen(ITEM), "editor", "save", "title", "Mine")
                .expect(403);
        assertThat(TestUser.submit(author, screen(REVIEW), "decision", "approve")
                        .text())
                .contains("can no longer be done");
        assertThat(TestUser.submit(author, "/admin/selection/delete/?nodes=" + ITEM, "delete", "confirm")
                        .text())
                .contains("Nothing was changed", "publish");
        assertThat(API.get("/api/v1/reviews/" + REVIEW).json().get("state").asText())
                .isEqualTo("open");
        assertThat(draft(ITEM).get("status").asText()).isEqualTo("live");
    }
}
