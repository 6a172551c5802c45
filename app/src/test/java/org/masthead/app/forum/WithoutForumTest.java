package org.masthead.app.forum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.masthead.app.config.NodeSettings;
import org.masthead.app.config.Role;
import org.masthead.app.testing.RunningSite;
import org.masthead.platform.config.Settings;
import org.masthead.platform.service.PlatformSettings;
import org.masthead.platform.testing.TestClock;
import org.masthead.platform.testing.TestVisitor;

class WithoutForumTest {
    @Test
    void pagesAndSearchGoOnWhileTheForumRoleIsAway() throws IOException {
        URI away;
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            away = URI.create("http://127.0.0.1:" + free.getLocalPort());
        }
        var clock = new TestClock(Instant.parse("2030-01-07T12:00:00Z"));
        Settings settings = RunningSite.settings()
                .with(
                        NodeSettings.ROLES,
                        List.of(Role.GATEWAY, Role.ACCOUNTS, Role.CONTENT, Role.RENDERER, Role.SEARCH))
                .with(PlatformSettings.FORUM_URL, List.of(away));
        try (RunningSite site = RunningSite.start(settings, clock)) {
            TestVisitor api = site.administrator();
            api.put("/api/v1/sections/content/comments", Map.of("mode", "open")).expect(200);
            JsonNode item = api.post(
                            "/api/v1/sections/content/items",
                            Map.of("type", "article", "name", "otters", "language", "en", "title", "Otters"))
                    .expect(201)
                    .json();
            api.post("/api/v1/items/" + item.get("id").asText() + "/publish", "");

            await().until(() -> site.visitor()
                            .get("/api/v1/search?terms=otters")
                            .json()
                            .path("total")
                            .asInt()
                    == 1);
            assertThat(site.visitor().get("/otters/").expect(200).text())
                    .contains("Otters")
                    .doesNotContain("Comments");
            await().until(() -> site.visitor().get("/otters/").cache().equals("HIT"));
            clock.advance(Duration.ofSeconds(10));
            assertThat(site.visitor().get("/otters/").cache()).isEqualTo("MISS");
        }
    }
}
