package org.masthead.app.portal;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.masthead.app.portal.Board.SITE;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.Chromium;
import org.masthead.app.testing.TestUser;

/** Editing a portal in a browser. */
class RearrangingTest {
    private static Chromium chromium;

    @BeforeAll
    static void startBrowser() {
        chromium = new Chromium();
    }

    @AfterAll
    static void stopBrowser() {
        chromium.close();
    }

    private static Locator named(Page page, AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private static void follow(Page page, String link) {
        named(page, AriaRole.LINK, link).click();
    }

    private static void press(Page page, String button) {
        named(page, AriaRole.BUTTON, button).click();
    }

    private static Locator field(Page page, String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    private static void keys(Page page, String... keys) {
        Stream.of(keys).forEach(page.keyboard()::press);
    }

    /** The titles that a visitor sees, cell by cell. */
    private static void assertCells(Board board, String expected) {
        Assertions.assertThat(board.page().select(".portal-cell").stream()
                        .map(cell -> cell.select("h2").text())
                        .collect(Collectors.joining(" | ")))
                .isEqualTo(expected);
    }

    @Test
    void anEditorRearrangesAPageByDragAndByKeyboard() {
        TestUser editor = TestUser.create(SITE, "arranger", "arrangers");
        Board board = Board.of("arranged", "'everyone':true,'grants':[{'group':'arrangers','right':'edit'}]");
        Stream.of("A", "B", "C").forEach(title -> board.add(1, "{'type':'search','title':'" + title + "'}"));
        try (Page page = editor.signIn(chromium.open(SITE.url(), Chromium.WIDE, true))) {
            Locator status = page.getByRole(AriaRole.STATUS);
            page.navigate(board.path());
            follow(page, "Edit this page");

            named(page, AriaRole.BUTTON, "Move: A").hover();
            BoundingBox target = page.locator("[data-cell='2']").boundingBox();
            page.mouse().down();
            page.mouse().move(target.x + 50, target.y + 40);
            assertThat(page.locator("[data-cell='2'] > .drop-before")).hasCount(1);
            page.mouse().up();
            assertThat(status).hasText("Saved. A: Area 2, 1 of 1.");
            assertCells(board, "B C | A");

            named(page, AriaRole.BUTTON, "Move: C").focus();
            keys(page, "Space", "ArrowUp", "ArrowRight", "Escape");
            assertThat(status).hasText("Cancelled. C: Area 1, 2 of 2.");
            keys(page, "Space", "ArrowRight");
            assertThat(status).hasText("C: Area 2, 2 of 2.");
            Chromium.assertAccessible(page);
            keys(page, "ArrowUp", "Space");
            assertThat(status).hasText("Saved. C: Area 2, 1 of 2.");
            assertThat(named(page, AriaRole.BUTTON, "Move: C")).isFocused();
            assertCells(board, "B | C A");

            press(page, "Move down: C");
            page.waitForURL(Pattern.compile("#portlet-"));
            assertCells(board, "B | A C");

            page.context().clearCookies();
            named(page, AriaRole.BUTTON, "Move: B").focus();
            keys(page, "Space", "ArrowRight", "Space");
            assertThat(status).containsText("could not be saved");
            assertThat(page.locator("[data-cell='1'] .portlet-name")).hasText("B");

            editor.signIn(page).setViewportSize(Chromium.NARROW, 800);
            follow(page, "Add a portlet: Area 1");
            Chromium.assertAccessible(page);
            follow(page, "Links");
            field(page, "Links").fill("No address");
            press(page, "Add");
            assertThat(page.locator(".form-error")).containsText("Line 1 needs");
            Chromium.assertAccessible(page);
            field(page, "Links").fill("Home | /");
            press(page, "Add");
            follow(page, "Done");
            assertThat(page.locator(".portlet h2")).hasText(new String[] {"B", "Links", "A", "C"});
            Chromium.assertAccessible(page);
        }
    }

    @Test
    void anAdministratorSetsUpAPortalWithoutJavaScript() {
        TestUser administrator = TestUser.administrator(SITE, "builder");
        var board = new Board("parish");
        try (Page page = administrator.signIn(chromium.open(SITE.url(), Chromium.WIDE, false))) {
            page.navigate("/admin/portals/");
            page.locator("[name=title]").fill("Parish");
            page.locator("[name=key]").fill("parish");
            page.locator("[name=everyone]").check();
            press(page, "Create");
            page.locator("[name=path]").fill("/parish/");
            press(page, "Add");
            follow(page, "Rights");
            page.locator("[name=group]").selectOption("signed-in");
            page.getByLabel("Edit its pages").check();
            press(page, "Grant");
            assertThat(page.locator("tbody tr")).containsText("Everyone who has signed in");

            follow(page, "Edit its pages");
            for (String type : List.of("Latest news", "Upcoming events")) {
                follow(page, "Add a portlet: Area 1");
                follow(page, type);
                press(page, "Add");
            }
            press(page, "Move to the next area: Latest news");
            follow(page, "Name and layout");
            assertCells(board, "Upcoming events | Latest news");
            field(page, "Title").fill("Today");
            field(page, "Layout").selectOption("100%");
            press(page, "Save");
            follow(page, "Remove: Upcoming events");
            press(page, "Remove");
            field(page, "New page").fill("Tomorrow");
            press(page, "Add page");
            follow(page, "Done");
            assertThat(page.locator(".portal-tabs a")).hasText(new String[] {"Today", "Tomorrow"});
            assertCells(board, "Latest news");
        }
        try (Page page = administrator.signIn(chromium.open(SITE.url(), Chromium.NARROW, true))) {
            for (String screen : List.of("", "parish/", "parish/?portal.tab=rights")) {
                page.navigate("/admin/portals/" + screen);
                Chromium.assertAccessible(page);
            }
        }
    }
}
