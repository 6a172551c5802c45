package org.masthead.app.forum;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.app.forum.Board.SITE;
import static org.masthead.app.testing.Chromium.assertAccessible;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.Chromium;
import org.masthead.app.testing.TestUser;

class ForumJourneyTest {
    @Test
    void anAdministratorOpensAForumWhereOnePostsAnotherModeratesAndAThirdIsMailed() {
        TestUser author = Board.user();
        TestUser follower = Board.user();
        try (var chromium = new Chromium()) {
            open(TestUser.administrator(SITE, "founder").signIn(chromium.open(SITE.url(), Chromium.WIDE, true)));

            Page following = follower.signIn(chromium.open(SITE.url(), Chromium.NARROW, false));
            following.navigate("/allotments/");
            press(following, AriaRole.LINK, "Alerts");
            following.getByLabel("At once").check();
            press(following, AriaRole.BUTTON, "Save");

            Page writing = author.signIn(chromium.open(SITE.url(), Chromium.NARROW, true));
            post(writing);
            Page moderating = Board.user(Board.MODERATORS).signIn(chromium.open(SITE.url(), Chromium.WIDE, true));
            moderating.navigate("/allotments/");
            press(moderating, AriaRole.LINK, "Moderation (1)");
            assertAccessible(moderating);
            press(moderating, AriaRole.BUTTON, "Approve");
            assertThat(moderating.locator("main")).containsText("Nothing is waiting");

            // The follower has no JavaScript.
            String mail = Board.awaitMail(follower, 1).getFirst().body();
            following.navigate(link(mail, "messages"));
            assertThat(following.locator(".message:target")).containsText("slugs.txt");
            following.locator(".message").getByText("Reply").click();
            following
                    .getByLabel("Message", new Page.GetByLabelOptions().setExact(true))
                    .fill("Buy my pellets");
            press(following, AriaRole.BUTTON, "Post");

            moderating.reload();
            press(moderating, AriaRole.LINK, "Reject");
            moderating.getByLabel("Reason").fill("No advertising, please.");
            assertAccessible(moderating);
            press(moderating, AriaRole.BUTTON, "Reject the message");
            assertThat(Board.awaitMail(follower, 2).getLast().body()).contains("No advertising, please.");

            Page guest = chromium.open(SITE.url(), Chromium.NARROW, true);
            guest.navigate(link(mail, "unsubscribe"));
            press(guest, AriaRole.BUTTON, "Stop these mails");
            assertThat(guest.locator("main")).containsText("You will get no more");
            guest.navigate("/allotments/");
            assertThat(guest.locator(".forum-list")).containsText("Replies: 0");
            assertAccessible(guest);
            writing.navigate("/allotments/alerts/");
            assertThat(writing.locator(".forum-list")).containsText("Slugs");
            assertAccessible(writing);
        }
    }

    private static void open(Page page) {
        page.navigate("/admin/forums/");
        page.getByLabel("Title").fill("Allotments");
        page.getByLabel("Key").fill("allotments");
        page.getByLabel("Address").fill("/admin/");
        press(page, AriaRole.BUTTON, "Create");
        assertThat(page.locator("main")).containsText("This address is taken");
        assertAccessible(page);
        page.getByRole(AriaRole.TEXTBOX, new Page.GetByRoleOptions().setName("Address"))
                .fill("/allotments/");
        press(page, AriaRole.BUTTON, "Create");
        page.getByLabel("Messages wait for a moderator's approval").check();
        page.locator("[name=moderate][value=moderators]").check();
        press(page, AriaRole.BUTTON, "Save");
        assertThat(page.locator("main")).containsText("Your change has been saved.");
        assertAccessible(page);
    }

    /** The file is chosen once, and survives a refusal and a preview. */
    private static void post(Page page) {
        page.navigate("/allotments/");
        press(page, AriaRole.LINK, "Start a thread");
        Locator body = page.locator("textarea");
        page.getByLabel("Subject").fill("Slugs");
        body.fill("<script>nothing()</script>");
        page.getByLabel("My message is written in HTML").check();
        page.getByLabel("Attach files")
                .setInputFiles(new FilePayload("slugs.txt", "image/png", "Twelve".getBytes(UTF_8)));
        page.getByLabel("Mail me what is posted here").check();
        press(page, AriaRole.BUTTON, "Post");
        assertThat(page.locator(".form-error")).hasText("This is required.");
        assertAccessible(page);

        body.fill("<p>They ate <em>everything</em>.</p>");
        press(page, AriaRole.BUTTON, "Preview");
        assertThat(page.locator(".message.draft em")).hasText("everything");
        assertAccessible(page);
        press(page, AriaRole.BUTTON, "Post");
        assertThat(page.locator(".message.pending")).containsText("slugs.txt");
        assertAccessible(page);
    }

    private static void press(Page page, AriaRole role, String name) {
        page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true))
                .click();
        page.waitForLoadState();
    }

    private static String link(String mail, String kind) {
        return Pattern.compile("http://\\S+/" + kind + "/\\S+")
                .matcher(mail)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }
}
