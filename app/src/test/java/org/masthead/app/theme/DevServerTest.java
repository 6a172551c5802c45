package org.masthead.app.theme;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.masthead.app.testing.Chromium;
import org.masthead.app.testing.RunningSite;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.themes.ThemeFiles;
import org.masthead.renderer.theme.ThemeStack;

/** The demo, seen through {@code theme dev} in a theme that leaves nearly everything to the master. */
class DevServerTest {
    private static Path footer;
    private static DevServer server;
    private static URI address;
    private static Chromium chromium;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        footer = Files.createDirectories(folder.resolve("templates/parts")).resolve("site-footer.xml");
        Files.writeString(footer, "<fragment-layout/>");
        var theme = new LiveTheme(
                () -> ThemeStack.of("town", ThemeFiles.fromFolder(folder)), new PrintWriter(Writer.nullWriter()));
        server = new DevServer(0, theme);
        address = server.start(new SourceSite(RunningSite.demo().url(), RunningSite.TOKEN));
        chromium = new Chromium();
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
    }

    @AfterAll
    static void stop() {
        chromium.close();
        server.close();
    }

    @Test
    void thePageFollowsEachSaveAndShowsWhatIsWrong() throws IOException {
        Page page = chromium.open(address, Chromium.WIDE, true);
        page.navigate("/");

        Files.writeString(footer, "<fragment-layout><footer><show-text>address</show-text></footer></fragment-layout>");
        assertThat(page.locator("footer mark")).hasText("[address in texts/global.xml]");

        Files.writeString(footer, "<fragment-layout>\n<footer></fragment-layout>");
        assertThat(page.getByText("templates/parts/site-footer.xml:2: error")).isVisible();

        Files.writeString(footer, "<fragment-layout/>");
        assertThat(page.locator("#foundry-debug-panel summary")).hasText("Theme: 0 problems");
    }

    @Test
    void theMastersPagesAreAccessibleAndErrorPagesAndTheManualAreServed() {
        Page page = chromium.open(address, Chromium.NARROW, true);
        page.navigate("/");
        Chromium.assertAccessible(page);
        page.navigate(page.locator(".entries a").first().getAttribute("href"));
        Chromium.assertAccessible(page);

        assertThat(page.navigate("/no-such-page/").status()).isEqualTo(404);
        assertThat(page.locator("main")).containsText("There is no page at this address.");
        assertThat(page.locator("header nav a")).not().hasCount(0);

        page.navigate(server.manual().toString());
        assertThat(page.locator("#navigation-link")).isVisible();
    }

    @Test
    void redirectsStayHereAndTheTokenServesNothingButPages() {
        var visitor = new TestVisitor(address.getPort());
        assertThat(visitor.get("/topics?a=1").header("Location")).isEqualTo("/topics/?a=1");
        assertThat(visitor.get("/?output=xml").text()).contains("bebop:page");
        visitor.get("/api/v1/users").expect(403);
        visitor.get("/ccm//api/v1/users").expect(403);
        visitor.with("Host", "example.org").get("/").expect(403);
    }

    @Test
    void aSiteThatKeepsItsDataTreesToItselfIsExplained() {
        assertThatThrownBy(() -> new SourceSite(RunningSite.demo().url(), ""))
                .hasMessageStartingWith("Set MASTHEAD_TOKEN");
    }
}
