package org.masthead.app.status;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Clock;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.masthead.app.config.NodeSettings;
import org.masthead.app.config.Role;
import org.masthead.app.testing.Chromium;
import org.masthead.app.testing.RunningSite;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.config.Settings;
import org.masthead.platform.service.PlatformSettings;

class StatusPageTest {
    @Test
    void itShowsWhatIsDownWhatIsNotInUseAndWhatIsBehind() throws Exception {
        int closed;
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            closed = socket.getLocalPort();
        }
        Settings settings = RunningSite.settings()
                .with(
                        NodeSettings.ROLES,
                        List.of(Role.RENDERER, Role.ACCOUNTS, Role.CONTENT, Role.GATEWAY, Role.SCHEDULER))
                .with(PlatformSettings.SEARCH_URL, List.of(URI.create("http://127.0.0.1:" + closed)));
        try (RunningSite site = RunningSite.start(settings, Clock.systemUTC());
                var chromium = new Chromium()) {
            leaveALetterForAnHour(settings);
            await().untilAsserted(() -> {
                site.visitor().get("/");
                JsonNode status =
                        site.administrator().get("/api/v1/status").expect(200).json();
                Assertions.assertThat(status.at("/mail/oldestSeconds").asInt()).isBetween(3600, 3900);
                Assertions.assertThat(status.at("/cache/hits").asInt()).isPositive();
            });

            Page page = TestUser.administrator(site, "operator").signIn(chromium.open(site.url(), Chromium.WIDE, true));
            page.navigate("/admin/settings/");
            page.getByText("Status").click();

            assertThat(page.locator("main")).containsText("Not fully running: search.");
            assertThat(page.locator("tr:has-text('search')")).containsText("Down");
            assertThat(page.locator("tr:has-text('content')")).containsText("Up");
            assertThat(page.locator("tr:has-text('importer')")).containsText("Not in use");
            assertThat(page.locator(".panel:has-text('Mail queue') dd"))
                    .containsText(new String[] {"Behind", "1", "min"});
            assertThat(page.locator(".panel:has-text('Search index')")).containsText("Its role is not running.");
            for (int width : List.of(Chromium.WIDE, Chromium.NARROW)) {
                page.setViewportSize(width, 900);
                Chromium.assertAccessible(page);
                page.screenshot(new Page.ScreenshotOptions()
                        .setFullPage(true)
                        .setPath(Path.of("target", "status-" + width + ".png")));
            }
        }
    }

    private static void leaveALetterForAnHour(Settings settings) throws Exception {
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:" + settings.get(PlatformSettings.DATABASE_URL), "postgres", "");
                Statement statement = connection.createStatement()) {
            statement.execute("insert into accounts.mail (letter, due, created_at)"
                    + " values ('{}', now() + interval '1 hour', now() - interval '1 hour')");
        }
    }
}
