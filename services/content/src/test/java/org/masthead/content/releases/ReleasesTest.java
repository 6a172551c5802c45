package org.masthead.content.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masthead.content.Api;
import org.masthead.content.ContentFixture;
import org.masthead.content.Page;
import org.masthead.content.WithContent;
import org.masthead.platform.events.Change;

class ReleasesTest extends WithContent {
    private final String changed = admin.live("fees", "Old fees", "");
    private final String withdrawn = admin.live("offer", "Offer", "");
    private final String added = admin.article("budget", "Budget", "");

    private String release(Api who, Instant from) {
        who.retitle(changed, "New fees");
        return "/releases/"
                + who.post(
                                "/releases",
                                "{'title':'Budget day','from':%s,'entries':[{'item':%s},{'item':%s,'withdraw':true},{'item':%s}]}",
                                from,
                                changed,
                                withdrawn,
                                added)
                        .id();
    }

    private List<String> onSite() {
        return site.page("/").list("pageList");
    }

    @Test
    void itGoesLiveWholeAtItsTimeWithTheRevisionsThatWereAdded() {
        String release = release(admin, hours(2));
        admin.retitle(added, "Edited afterwards");
        assertThat(admin.post(release + "/publish", "").text("/state")).isEqualTo("scheduled");
        site.clock.set(hours(2).minusNanos(1000));
        assertThat(onSite()).containsExactly("Offer", "Old fees");
        assertThat(site.page("/offer/").dependencies().expires()).isEqualTo(hours(2));
        site.clock.set(hours(2));
        assertThat(onSite()).containsExactly("Budget", "New fees");
    }

    @Test
    void oneEventNamesAllItsPagesAndOneStepRollsItBack() {
        String release = release(admin, null);
        List<Page> pages =
                Stream.of("/", "/fees/", "/offer/", "/budget/").map(site::page).toList();
        List<Change> first =
                site.changesOf(() -> admin.post(release + "/publish", "").ok()).subList(0, 1);
        assertThat(pages).allMatch(page -> page.isReachedBy(first));
        site.clock.advance(HOUR);
        assertThat(admin.post(release + "/rollback", "").text("/state")).isEqualTo("rolled-back");
        assertThat(onSite()).containsExactly("Offer", "Old fees");
        assertThat(admin.post(release + "/rollback", "").status()).isEqualTo(409);
    }

    @Test
    void aRollbackLeavesWhatWasPublishedSince() {
        String release = release(admin, null);
        admin.post(release + "/publish", "").ok();
        admin.retitle(changed, "Corrected fees");
        admin.publish(changed).ok();
        admin.post(release + "/rollback", "").ok();
        assertThat(onSite()).containsExactly("Corrected fees", "Offer");
    }

    @Test
    void aScheduledOneIsCancelledOnlyAsAWhole() {
        String release = release(admin, hours(2));
        admin.post(release + "/publish", "").ok();
        assertThat(admin.delete("/items/" + added + "/publications/"
                                + admin.get("/items/" + added).text("/publications/0/id"))
                        .problem())
                .contains("part of a release");
        assertThat(admin.edit(release, body -> body.put("title", "Late change")).status())
                .isEqualTo(409);
        assertThat(admin.post(release + "/rollback", "").text("/state")).isEqualTo("draft");
        site.clock.set(hours(3));
        assertThat(onSite()).containsExactly("Offer", "Old fees");
    }

    @Test
    void ifOneEntryFailsNothingIsPublished() {
        String release = release(admin, null);
        admin.delete("/items/" + added).ok();
        assertThat(admin.post(release + "/publish", "").problem()).contains("\"Budget\" is in the bin");
        assertThat(onSite()).containsExactly("Offer", "Old fees");
    }

    @Test
    void itIsApprovedAsAWholeAndAgainAfterAnyChange() {
        admin.grant("", false, "team:edit", "team:approve", "team:publish").ok();
        Api team = site.as(ContentFixture.user(2, "team"));
        String release = release(team, hours(2));
        assertThat(team.post(release + "/publish", "").status()).isEqualTo(409);
        team.post("/reviews/" + team.post(release + "/reviews", "").id() + "/approve", "")
                .ok();
        assertThat(team.get(release).text("/approved")).isEqualTo("true");

        assertThat(team.edit(release, body -> body.put("from", hours(1).toString()))
                        .text("/approved"))
                .isEqualTo("false");
        assertThat(team.post(release + "/publish", "").status()).isEqualTo(409);
        team.post("/reviews/" + team.post(release + "/reviews", "").id() + "/approve", "")
                .ok();
        assertThat(team.post(release + "/publish", "").text("/state")).isEqualTo("scheduled");
    }
}
