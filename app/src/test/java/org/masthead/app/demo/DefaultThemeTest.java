package org.masthead.app.demo;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.app.testing.Chromium.NARROW;
import static org.masthead.app.testing.Chromium.WIDE;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.app.testing.Chromium;
import org.masthead.app.testing.RunningSite;

class DefaultThemeTest {
    private static final List<String> EVERY_KIND_OF_PAGE = List.of(
            "/",
            "/portal/",
            "/topics/bins/",
            "/topics/news/?pageNumber=2",
            "/bins/collection-days/",
            "/news/footbridge-reopens/",
            "/contact/",
            "/council/",
            "/no-such-page/");

    private static Chromium chromium;

    @BeforeAll
    static void startBrowser() {
        chromium = new Chromium();
    }

    @AfterAll
    static void stopBrowser() {
        chromium.close();
    }

    @ParameterizedTest
    @ValueSource(ints = {WIDE, NARROW})
    void everyKindOfPageIsAccessibleAndFitsTheScreen(int width) {
        try (Page page = open(width, true)) {
            for (String path : EVERY_KIND_OF_PAGE) {
                assertThat(page.navigate(path).status()).as(path).isEqualTo(path.equals("/no-such-page/") ? 404 : 200);
                Chromium.assertAccessible(page);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /events/repair-cafe/ | .facts | 14:00 – 16:30
            /housing/new-residents/?page=2 | .part | Get to know the town
            /bins/extra-bags/ | .prose | cardboard box
            /council/precept/ | .prose | collected as part of council tax
            /council/spending-data/ | .button[href*='spending.csv'] | Download
            /streets/bus-times/ | .button[href^='https://buses.example'] | Follow
            /parks/market-day/ | figure:has(img) | Three stalls
            /council/clerks-office/ | .facts | Market Square
            /council/mayor/ | .facts a | clerk@aldermere.example
            /council/budget/ | article | spending.csv
            /topics/news/events/ | .rows | The Quay
            /contact/?context=print | body:not(:has(nav)) .letterhead | Aldermere Town Council
            /contact/?context=plain | body:not(:has(nav)) h1 | Contact us
            """)
    void everyTypeShowsItsOwnFieldsAccessibly(String path, String selector, String text) {
        try (Page page = open(NARROW, true)) {
            page.navigate(path);

            assertThat(page.locator(selector)).containsText(text);
            Chromium.assertAccessible(page);
        }
    }

    @Test
    void aPreviewSaysSoAndShowsWhatIsScheduled() {
        String link = RunningSite.demo()
                .administrator()
                .post("/api/v1/previews", Map.of("at", Instant.now().plus(Duration.ofDays(8))))
                .json()
                .get("url")
                .asText();
        try (Page page = open(NARROW, true)) {
            page.navigate(link);

            assertThat(page.locator(".preview")).containsText("not the public site");
            assertThat(page.locator(".cards")).containsText("Bandstand concerts");
            Chromium.assertAccessible(page);
        }
    }

    @Test
    void theFrontPageLoadsItsStylesAndPicturesFromTheSiteAloneAndNoScript() {
        try (Page page = open(WIDE, true)) {
            List<String> addresses = new ArrayList<>();
            List<Integer> statuses = new ArrayList<>();
            page.onRequest(request -> addresses.add(request.url()));
            page.onResponse(response -> statuses.add(response.status()));

            page.navigate("/");

            assertThat(addresses)
                    .allMatch(url -> url.startsWith(RunningSite.demo().url().toString()));
            assertThat(statuses).containsOnly(200);
            assertThat(page).hasTitle("Aldermere Town Council");
            assertThat(page.locator("script, .preview")).hasCount(0);
            assertThat(page.locator(".site-header")).hasCSS("background-color", "rgb(13, 59, 69)");
            assertThat(page.locator(".hero img")).not().hasJSProperty("naturalWidth", 0);
        }
    }

    @Test
    void aVisitorWithAPhoneAndNoJavaScriptFindsTheirBinDay() {
        try (Page page = open(NARROW, false)) {
            page.navigate("/");
            Locator bins = link(navigation(page, "Main menu"), "Bins and recycling");
            assertThat(bins).isHidden();

            page.locator(".menu summary").click();
            bins.click();
            link(navigation(page, "In this section"), "Collections").click();
            link(page.locator("main"), "Find your bin day").click();

            assertThat(page.locator("h1")).hasText("Find your bin day");
            assertThat(navigation(page, "You are here").locator("li"))
                    .hasText(new String[] {"Home", "Bins and recycling", "Collections", "Find your bin day"});
        }
    }

    @Test
    void aLongListIsPagedWithoutJavaScript() {
        try (Page page = open(WIDE, false)) {
            page.navigate("/");
            link(navigation(page, "Main menu"), "News").click();
            assertThat(page.locator(".rows li")).hasCount(12);

            link(navigation(page, "Pages of this list"), "Next").click();

            assertThat(page.locator(".rows li")).hasCount(1);
            assertThat(page.locator(".pager [aria-current]")).hasText("Page 2");
            assertThat(page.locator(".menu [aria-current]")).hasText("News");
        }
    }

    @Test
    void theFirstKeyPressOffersToSkipToTheContent() {
        try (Page page = open(WIDE, false)) {
            page.navigate("/contact/");

            page.keyboard().press("Tab");
            assertThat(page.locator(":focus")).hasText("Skip to main content");
            page.keyboard().press("Enter");

            assertThat(page.locator("main")).isFocused();
        }
    }

    @Test
    void paperGetsTheContentWithoutTheMenus() {
        try (Page page = open(WIDE, false)) {
            page.navigate("/bins/collection-days/");

            page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));

            assertThat(page.locator("table")).isVisible();
            assertThat(page.locator("nav:visible")).hasCount(0);
        }
    }

    private static Page open(int width, boolean javaScript) {
        return chromium.open(RunningSite.demo().url(), width, javaScript);
    }

    private static Locator navigation(Page page, String name) {
        return page.getByRole(AriaRole.NAVIGATION, new Page.GetByRoleOptions().setName(name));
    }

    private static Locator link(Locator within, String name) {
        return within.getByRole(
                AriaRole.LINK, new Locator.GetByRoleOptions().setName(name).setExact(true));
    }
}
