package org.masthead.app.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masthead.app.config.NodeSettings;
import org.masthead.app.config.Role;
import org.masthead.app.testing.RunningSite;
import org.masthead.platform.testing.TestClock;
import org.masthead.platform.testing.TestVisitor;

class WithoutSchedulerTest {
    @Test
    void aCachedPageAppearsAndExpiresOnTimeThoughNoSchedulerRuns() {
        Instant from = Instant.parse("2030-03-01T12:00:00Z");
        Instant until = from.plusSeconds(600);
        var clock = new TestClock(from.minusSeconds(1));
        List<Role> roles =
                Stream.of(Role.values()).filter(role -> role != Role.SCHEDULER).toList();
        try (RunningSite site = RunningSite.start(RunningSite.settings().with(NodeSettings.ROLES, roles), clock)) {
            TestVisitor api = site.administrator();
            String id = api.post(
                            "/api/v1/sections/content/items",
                            Map.of("type", "news", "name", "result", "language", "en", "title", "The result"))
                    .json()
                    .get("id")
                    .asText();
            api.post("/api/v1/items/" + id + "/publish", Map.of("from", from, "until", until))
                    .expect(200);

            for (Instant instant : List.of(from.minusMillis(1), from, until.minusMillis(1), until)) {
                clock.set(instant);
                boolean live = !instant.isBefore(from) && instant.isBefore(until);
                site.visitor().get("/result/").expect(live ? 200 : 404);
                assertThat(site.visitor().get("/").text().contains("The result"))
                        .isEqualTo(live);
                await().until(() -> Stream.of("/", "/result/")
                        .allMatch(path -> "HIT".equals(site.visitor().get(path).cache())));
            }
        }
    }
}
