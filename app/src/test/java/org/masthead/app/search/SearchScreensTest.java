package org.masthead.app.search;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.app.testing.Chromium;
import org.masthead.app.testing.RunningSite;
import org.masthead.app.testing.TestUser;

class SearchScreensTest {
    private static final RunningSite SITE = RunningSite.shared();
    private static final Chromium CHROMIUM = new Chromium();

    @BeforeAll
    static void write() {
        var library = new Library(SITE);
        for (int i = 1; i <= 12; i++) {
            library.page(
                    "allotments",
                    "plot-" + i,
                    "Allotment " + i,
                    "<p>Growing rhubarb on plot " + i + " needs a permit from the parks office.</p>");
        }
        Library.awaitTitles(SITE.visitor(), "allotment+12", "Allotment 12");
    }

    @AfterAll
    static void close() {
        CHROMIUM.close();
    }

    @Test
    void aVisitorWithoutScriptsSearchesCorrectsFiltersAndPages() {
        Page page = CHROMIUM.open(SITE.url(), Chromium.NARROW, false);
        page.navigate("/allotments/plot-1/");
        page.getByLabel("Search this site").fill("rhubrab");
        page.keyboard().press("Enter");
        page.locator(".search-found a").click();
        page.getByLabel("Article").check();
        page.getByText("Apply filters").click();
        page.locator("a[rel=next]").click();

        assertThat(page.locator(".rows mark")).hasText(new String[] {"rhubarb", "rhubarb"});
        assertThat(page.getByLabel("Article")).isChecked();
    }

    @ParameterizedTest
    @ValueSource(ints = {Chromium.WIDE, Chromium.NARROW})
    void anEditorCuratesAndEveryScreenIsAccessible(int width) {
        Page page = TestUser.administrator(SITE, "curator-" + width).signIn(CHROMIUM.open(SITE.url(), width, true));
        page.navigate("/search/?terms=pieplant" + width);
        look(page, "nothing");
        page.navigate("/admin/search/missed/");
        assertThat(page.locator("table")).containsText("pieplant" + width);
        look(page, "missed");

        page.navigate("/admin/search/synonyms/");
        page.getByLabel("Words that mean the same").fill("rhubarb, pieplant" + width);
        page.keyboard().press("Enter");
        assertThat(page.locator("table")).containsText("pieplant" + width);
        look(page, "synonyms");

        page.navigate("/admin/search/promoted/");
        page.getByLabel("Searches for").fill("pieplant" + width);
        page.getByLabel("Show first").fill("/allotments/plot-7/");
        page.keyboard().press("Enter");
        assertThat(page.locator("table")).containsText("pieplant" + width);
        look(page, "promoted");

        page.navigate("/search/?terms=pieplant" + width);
        assertThat(page.locator(".rows li").first())
                .containsText(
                        "Recommended Allotment 7", new LocatorAssertions.ContainsTextOptions().setUseInnerText(true));
        page.getByRole(AriaRole.COMBOBOX).fill("12 allot");
        assertThat(page.getByRole(AriaRole.OPTION)).hasText("Allotment 12");
        look(page, "results");
        page.keyboard().press("ArrowDown");
        page.keyboard().press("Enter");
        assertThat(page.locator("h1")).hasText("Allotment 12");
        look(page, "header");

        page.navigate("/admin/search/?terms=rhubarb");
        assertThat(page.locator("table mark")).hasCount(10);
        look(page, "drafts");
        page.navigate("/admin/search/index/");
        page.getByText("Rebuild the index").click();
        assertThat(page.locator("main")).containsText("The rebuild has begun.");
        look(page, "index");
    }

    private static void look(Page page, String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setPath(Path.of("target", "screens", "search-" + name + "-" + page.viewportSize().width + ".png")));
        Chromium.assertAccessible(page);
    }
}
