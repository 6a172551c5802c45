package org.masthead.content.publishing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masthead.content.ContentFixture;
import org.masthead.content.Page;
import org.masthead.content.WithContent;
import org.masthead.platform.pages.Dependencies;

class PublishingTest extends WithContent {
    private final String id = admin.article("notice", "First", "<p>Text</p>");

    private String shownAt(int hour) {
        site.clock.set(hours(hour));
        Page page = site.page("/notice/");
        return page.status() == 200 ? page.title() : "nothing";
    }

    @Test
    void aPageAppearsAndExpiresByTheClockAloneAndSaysWhen() {
        admin.publish(id, hours(1), hours(3)).ok();
        assertThat(site.page("/notice/").dependencies().validUntil()).isEqualTo(hours(1));
        assertThat(site.page("/").dependencies().validUntil()).isEqualTo(hours(1));
        assertThat(shownAt(1)).isEqualTo("First");
        assertThat(site.page("/notice/").dependencies().expires()).isEqualTo(hours(3));
        assertThat(shownAt(3)).isEqualTo("nothing");
        assertThat(admin.get("/items/" + id + "/publications").each("/items", "status"))
                .containsExactly("ended");
    }

    @Test
    void pendingVersionsReplaceEachOtherInDateOrderWhateverOrderTheyWereMadeIn() {
        admin.publish(id).ok();
        admin.retitle(id, "Third");
        admin.publish(id, hours(4), hours(5)).ok();
        admin.retitle(id, "Second");
        assertThat(admin.publish(id, hours(2), null).each("/publications", "status"))
                .containsExactly("live", "pending", "pending");
        admin.retitle(id, "Never published");

        Dependencies first = site.page("/notice/").dependencies();
        assertThat(first.validUntil()).isEqualTo(hours(2));
        assertThat(first.expires()).isEqualTo(hours(5));
        assertThat(Stream.of(1, 2, 4, 5).map(this::shownAt)).containsExactly("First", "Second", "Third", "nothing");
    }

    @Test
    void cancellingAPendingVersionLetsTheOneBeforeRunOn() {
        String live = admin.publish(id, null, hours(6)).text("/publications/0/id");
        admin.retitle(id, "Second");
        String pending = admin.publish(id, hours(2), null).text("/publications/1/id");
        admin.delete("/items/" + id + "/publications/" + pending).ok();
        assertThat(admin.delete("/items/" + id + "/publications/" + live).status())
                .isEqualTo(409);
        assertThat(Stream.of(3, 6).map(this::shownAt)).containsExactly("First", "nothing");
    }

    @Test
    void unpublishingWithdrawsThePageAndCancelsWhatIsPending() {
        admin.publish(id).ok();
        admin.publish(id, hours(2), null).ok();
        site.clock.set(hours(1));
        assertThat(site.changesOf(
                        () -> admin.post("/items/" + id + "/unpublish", "").ok()))
                .singleElement()
                .satisfies(change -> assertThat(change.withdrawn()).contains(id));
        assertThat(Stream.of(1, 3).map(this::shownAt)).containsOnly("nothing");
        admin.publish(id).ok();
        assertThat(shownAt(3)).isEqualTo("First");
    }

    @Test
    void anEndBeforeTheStartOrInThePastIsRefused() {
        assertThat(admin.publish(id, hours(2), hours(2)).problem()).startsWith("422 until:");
        assertThat(admin.publish(id, hours(-2), hours(-1)).problem()).startsWith("422 until:");
        assertThat(admin.get("/items/" + id).text("/status")).isEqualTo("draft");
    }

    @Test
    void eachLanguageIsPublishedOnItsOwnAndChosenByParameterOrHeader() {
        admin.edit("/items/" + id, item -> item.put("language", "de").put("title", "Erste"))
                .ok();
        admin.publish(id).ok();
        assertThat(site.page("/notice/?lang=de").title()).isEqualTo("First");

        admin.post("/items/" + id + "/publish", "{'language':'de'}").ok();
        Page negotiated = site.page("/notice/", ContentFixture.VISITOR, "fr, de;q=0.8", Map.of());
        assertThat(negotiated.title()).isEqualTo("Erste");
        assertThat(negotiated.header("Content-Language")).isEqualTo("de");
        assertThat(negotiated.dependencies().languages()).containsExactly("en", "de");
        assertThat(negotiated.texts("//availableLanguages/language/@url"))
                .containsExactly("/notice/?lang=en", "/notice/?lang=de");
        assertThat(site.page("/notice/?lang=en", ContentFixture.VISITOR, "de", Map.of())
                        .title())
                .isEqualTo("First");

        admin.post("/items/" + id + "/unpublish", "{'language':'en'}").ok();
        assertThat(site.page("/notice/").title()).isEqualTo("Erste");
    }
}
