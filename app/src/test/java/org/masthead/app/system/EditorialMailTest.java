package org.masthead.app.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.RunningSite;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.testing.TestClock;
import org.masthead.platform.testing.TestMail;
import org.masthead.platform.testing.TestVisitor;

/** From an editor's action, through content, the scheduler and accounts, to a real mail server. */
class EditorialMailTest {
    @Test
    void anApproverHearsOfASubmissionAndTheAuthorOfTheComingExpiry() {
        var clock = new TestClock(Instant.now());
        try (var mail = new TestMail(0);
                RunningSite site = RunningSite.start(mail.applyTo(RunningSite.settings()), clock)) {
            TestVisitor admin = site.administrator();
            TestUser author = TestUser.create(site, "author", "authors");
            TestUser.create(site, "approver", "approvers")
                    .change(user -> user.put("email", "approver@example.org").put("language", "de"));
            author.change(user -> user.put("email", "author@example.org"));
            String access = "/api/v1/folders/content.folder:1/access";
            admin.with("If-Match", admin.get(access).header("ETag"))
                    .put(
                            access,
                            Map.of(
                                    "grants",
                                    List.of(
                                            Map.of("group", "authors", "role", "edit"),
                                            Map.of("group", "approvers", "role", "approve"))))
                    .expect(200);

            TestVisitor writing = author.visitor().with("Sec-Fetch-Site", "same-origin");
            String item = "/api/v1/items/"
                    + writing.post(
                                    "/api/v1/sections/content/items",
                                    Map.of("type", "article", "name", "fair", "language", "en", "title", "The fair"))
                            .expect(201)
                            .json()
                            .get("id")
                            .asText();
            writing.post(item + "/reviews", "").expect(201);
            mail.expect(1);
            admin.post(item + "/publish", Map.of("until", clock.instant().plus(Duration.ofDays(30))))
                    .expect(200);
            clock.advance(Duration.ofDays(24));

            assertThat(mail.expect(2))
                    .extracting(letter -> letter.to() + " " + letter.subject())
                    .containsExactlyInAnyOrder(
                            "approver@example.org Bitte prüfen: The fair", "author@example.org Expires soon: The fair");
        }
    }
}
