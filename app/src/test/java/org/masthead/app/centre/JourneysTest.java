package org.masthead.app.centre;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.app.centre.Newsroom.ADMINISTRATOR;
import static org.masthead.app.centre.Newsroom.APPROVER;
import static org.masthead.app.centre.Newsroom.AUTHOR;
import static org.masthead.app.centre.Newsroom.CLOCK;
import static org.masthead.app.centre.Newsroom.SITE;
import static org.masthead.app.centre.Newsroom.ZONE;
import static org.masthead.app.centre.Newsroom.article;
import static org.masthead.app.centre.Newsroom.autosaving;
import static org.masthead.app.centre.Newsroom.box;
import static org.masthead.app.centre.Newsroom.draft;
import static org.masthead.app.centre.Newsroom.editor;
import static org.masthead.app.centre.Newsroom.folder;
import static org.masthead.app.centre.Newsroom.follow;
import static org.masthead.app.centre.Newsroom.illustrate;
import static org.masthead.app.centre.Newsroom.press;
import static org.masthead.app.centre.Newsroom.ready;
import static org.masthead.app.centre.Newsroom.role;
import static org.masthead.app.centre.Newsroom.screen;
import static org.masthead.app.centre.Newsroom.sees;
import static org.masthead.app.centre.Newsroom.tab;
import static org.masthead.app.centre.Newsroom.tidy;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SelectOption;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masthead.app.testing.Chromium;

/** Whole pieces of work, done in a browser by the people whose work it is. */
class JourneysTest {
    @AfterEach
    void closeTabs() {
        tidy();
    }

    @Test
    void aPageWithAPhotoIsRejectedThenApprovedScheduledPreviewedAndSeenLive() {
        Page author = write();
        press(author, "Go to publishing");
        sees(author, "found nothing");
        assertThat(role(author, AriaRole.BUTTON, "Publish").count()).isZero();
        press(author, "Submit for approval");
        sees(author, "Submitted for approval.");
        author.getByLabel("Assigned to").selectOption(new SelectOption().setLabel("Ben Lindqvist"));
        press(author, "Assign");
        sees(author, "ada assigned it");

        Page approver = tab(APPROVER, "/admin/");
        follow(approver, "The lido opens for summer");
        press(approver, "Reject");
        sees(approver, "Say what needs to change.");
        box(approver, "Comment").fill("Please say what a swim costs.");
        press(approver, "Reject");
        sees(approver, "You have sent it back.");
        illustrate(approver, "review");

        author.navigate("/admin/");
        sees(author, "Changes needed");
        illustrate(author, "dashboard");
        role(author, AriaRole.LINK, "The lido opens for summer").first().click();
        sees(author, "Please say what a swim costs.");
        follow(author, "Make the changes");
        role(ready(author), AriaRole.TAB, "Text").click();
        box(author, "Text").press("Control+End");
        author.keyboard().type("A swim costs £4.");
        follow(author, "Publishing");
        press(author, "Submit for approval");
        sees(author, "A swim costs £4.");

        approver.navigate("/admin/");
        follow(approver, "The lido opens for summer");
        press(approver, "Approve");
        follow(approver, "Go to publishing");
        schedule(approver);
    }

    private static Page write() {
        Page author = tab(AUTHOR, "/admin/");
        follow(author, "Pages");
        follow(author, "New page");
        follow(author, "Article");
        box(author, "Title").fill("The lido opens for summer");
        press(author, "Create draft");
        sees(author, "Changes are saved as you type.");
        box(author, "Text").click();
        author.keyboard()
                .type(
                        "The open-air pool is back, heated and with a new ramp.\n## Opening hours\nEvery day from seven.\n");
        press(author, "Image");
        author.getByLabel("Upload a new one").setInputFiles(new FilePayload("lido.jpg", "image/jpeg", photo()));
        box(author, "Alternative text").fill("The pool in the morning sun");
        autosaving(author, () -> press(author, "Apply"));
        author.frameLocator("iframe")
                .getByAltText("The pool in the morning sun")
                .evaluate("image => image.decode()");
        author.evaluate("scrollTo(0, 0)");
        illustrate(author, "editor");
        return author;
    }

    private static void schedule(Page approver) {
        ZonedDateTime opening = Newsroom.today().plusDays(2).atTime(9, 0).atZone(ZONE);
        approver.getByLabel("Goes live").fill(opening.toLocalDateTime().toString());
        press(approver, "Publish");
        sees(approver, "Scheduled. It goes live by itself.");
        sees(approver, "Time zone: Europe/London");
        assertThat(approver.locator(".timeline time").getAttribute("datetime"))
                .isEqualTo(opening.toInstant().toString());
        illustrate(approver, "publishing");
        SITE.visitor().get("/the-lido-opens-for-summer/").expect(404);

        follow(approver, "Preview at that time");
        approver.frameLocator("iframe").getByText("A swim costs £4.").waitFor();
        approver.frameLocator("iframe")
                .getByAltText("The pool in the morning sun")
                .evaluate("image => image.decode()");
        illustrate(approver, "preview");
        press(approver, "Make a link");
        URI link = URI.create(box(approver, "The link").inputValue());
        assertThat(SITE.visitor().get(link.getPath()).expect(200).text()).contains("A swim costs");
        press(approver, "Revoke");
        sees(approver, "The link no longer works.");
        SITE.visitor().get(link.getPath()).expect(404);
        approver.getByLabel("As it is on")
                .fill(opening.toLocalDateTime().minusMinutes(1).toString());
        press(approver, "Show");
        approver.frameLocator("iframe").getByText("404").waitFor();

        approver.navigate("/admin/calendar/?month=" + YearMonth.from(opening));
        assertThat(approver.locator("li:has(> time[datetime='" + opening.toLocalDate() + "'])")
                        .innerText())
                .contains("09:00", "The lido opens");
        illustrate(approver, "calendar");

        CLOCK.set(opening.toInstant());
        approver.navigate("/the-lido-opens-for-summer/");
        String photo = approver.getByAltText("The pool in the morning sun").getAttribute("src");
        assertThat(SITE.visitor().get(photo).expect(200).header("Content-Type")).startsWith("image/");
        assertThat(SITE.visitor().get("/the-lido-opens-for-summer/").expect(200).text())
                .contains("Opening hours</h2>", "A swim costs");
    }

    /** A sun over water. */
    private static byte[] photo() {
        var image = new BufferedImage(1200, 500, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setPaint(new GradientPaint(0, 0, new Color(0x9fd3e6), 0, 300, new Color(0xfde9c4)));
        canvas.fillRect(0, 0, 1200, 300);
        canvas.setPaint(new Color(0xf4bd4f));
        canvas.fillOval(820, 170, 200, 200);
        canvas.setPaint(new GradientPaint(0, 300, new Color(0x49b3c9), 0, 500, new Color(0x0b6577)));
        canvas.fillRect(0, 300, 1200, 200);
        var bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "jpeg", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({"Make mine the draft, Friday, Thursday", "Keep theirs as the draft, Thursday, Friday"})
    void twoTabsThatCollideShowBothVersionsAndLoseNeither(String choice, String kept, String other) {
        String item = article(
                "tabs-" + kept.toLowerCase(Locale.ROOT),
                "Bin collections",
                Map.of("body", "<p>Bins are emptied on Monday morning.</p>"));
        Page first = editor(ADMINISTRATOR, item);
        Page second = editor(AUTHOR, item);
        box(first, "Text").fill("Bins are emptied on Thursday morning.");
        press(first, "Save");
        sees(first, "Your changes are saved.");

        box(second, "Text").fill("Bins are emptied on Friday morning.");
        sees(second, "This page was changed while you were editing");
        assertThat(second.locator("del").innerText()).isEqualTo("Thursday");
        assertThat(second.locator("ins").innerText()).isEqualTo("Friday");
        press(second, "Save");
        sees(second, "Not saved.");
        assertThat(draft(item).at("/fields/body").asText()).contains("Thursday");
        illustrate(ready(second), "conflict");
        Chromium.assertAccessible(second);

        press(second, choice);
        sees(second, "is in the history");
        assertThat(draft(item).at("/fields/body").asText()).contains(kept);
        follow(second, "History");
        sees(second, "From revision");
        assertThat(second.locator("del").innerText()).isEqualTo(other);
        illustrate(second, "history");
        second.getByText("Restore revision").click();
        sees(second, "That revision is the draft again.");
        assertThat(draft(item).at("/fields/body").asText()).contains(other);
    }

    @Test
    void pagesAreTickedMovedPublishedDeletedAndRestored() {
        String from = folder("inbox");
        folder("outbox");
        String first = article("inbox", "Allotments", Map.of());
        article("inbox", "Beach huts", Map.of());
        Page page = tab(ADMINISTRATOR, screen(from));
        role(page, AriaRole.CHECKBOX, "Select all").check();
        press(page, "Move");
        page.getByLabel("To the folder").selectOption(new SelectOption().setLabel("Content /outbox"));
        press(page, "Move");
        sees(page, "Moved.");
        role(page, AriaRole.CHECKBOX, "Select all").check();
        press(page, "Publish");
        sees(page, "If one is refused, none is.");
        press(page, "Publish");
        sees(page, "Published.");
        SITE.visitor().get("/outbox/beach-huts/").expect(200);

        page.getByLabel("Select Allotments").check();
        press(page, "Copy");
        sees(page, "same categories");
        press(page, "Copy");
        sees(page, "Copied.");
        page.getByLabel("Status").selectOption("unpublished");
        press(page, "Filter");
        page.waitForURL(url -> url.contains("status=unpublished"));
        page.locator("tbody tr").nth(1).waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
        assertThat(page.locator("tbody").innerText()).contains("/outbox/allotments-2");

        page.navigate(screen(first) + "organise/");
        follow(page, "Delete");
        press(page, "Move to the bin");
        follow(page, "Bin");
        SITE.visitor().get("/outbox/allotments/").expect(404);
        page.locator("tr:has-text('Allotments')").getByText("Restore").click();
        sees(page, "Restored");
        assertThat(draft(first).get("status").asText()).isEqualTo("ended");
    }

    @Test
    void aReleaseIsMadeApprovedPublishedAndRolledBack() {
        String folder = folder("budget");
        article("budget", "Council tax", Map.of());
        article("budget", "Spending plan", Map.of());
        Page author = tab(AUTHOR, screen(folder));
        role(author, AriaRole.CHECKBOX, "Select all").check();
        press(author, "Add to a release");
        author.getByLabel("Release", new Page.GetByLabelOptions().setExact(true))
                .selectOption("");
        author.getByLabel("Title, if").fill("Budget day");
        press(author, "Add");
        press(author, "Submit for approval");
        sees(author, "Changes to Spending plan");

        Page approver = tab(APPROVER, URI.create(author.url()).getPath());
        press(approver, "Approve");
        follow(approver, "Go to publishing");
        press(approver, "Publish the release");
        sees(approver, "The release is published.");
        SITE.visitor().get("/budget/council-tax/").expect(200);
        approver.getByLabel("Yes, I am sure").check();
        press(approver, "Roll back");
        sees(approver, "The release is rolled back.");
        SITE.visitor().get("/budget/spending-plan/").expect(404);
    }
}
