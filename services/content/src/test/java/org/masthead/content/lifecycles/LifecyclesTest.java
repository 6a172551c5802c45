package org.masthead.content.lifecycles;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.http.HttpMethod;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masthead.content.Api;
import org.masthead.content.WithContent;
import org.masthead.content.core.SiteTime;
import org.masthead.platform.json.Json;
import org.masthead.platform.schedule.Transition;

class LifecyclesTest extends WithContent {
    private final String id = admin.article("notice", "Notice", "");

    private Api.Answer publish(String json) {
        return admin.post("/items/" + id + "/publish", json);
    }

    /** Moves the clock, and plays the scheduler's part. */
    private List<String> transitionsUntil(String instant) {
        site.clock.set(Instant.parse(instant));
        List<Transition> due = admin.send(HttpMethod.GET, Transition.DUE_ROUTE, new byte[0], Map.of())
                .json(Transition.Batch.class)
                .due();
        admin.send(
                        HttpMethod.POST,
                        Transition.DONE_ROUTE,
                        Json.bytes(new Transition.Done(
                                due.stream().map(Transition::id).toList())),
                        Map.of())
                .ok();
        return due.stream()
                .map(next -> next.at().toString().substring(0, 16) + " " + next.kind()
                        + (next.phase() == null ? "" : " " + next.phase()))
                .toList();
    }

    @Test
    void phasesFollowTheSitesCalendarAndExpireThePage() {
        admin.put(
                        "/lifecycles/short",
                        "",
                        "{'title':'Short','phases':[{'name':'live','duration':'P2M'},"
                                + "{'name':'review due','delay':'P1M','effect':'review','notice':'P2D'},{'name':'expired','delay':'P2M','effect':'expire'}]}")
                .ok();
        admin.edit(
                        "/sections/content/policies",
                        body -> body.withArray("policies").addObject().put("lifecycle", "short"))
                .ok();
        assertThat(publish("").text("/publications/0/until")).isEqualTo("2030-05-01T12:00:00+01:00");

        assertThat(transitionsUntil("2030-04-02T00:00:00Z"))
                .containsExactly(
                        "2030-03-01T12:00 PUBLISHED",
                        "2030-03-01T12:00 PHASE_BEGAN live",
                        "2030-03-30T12:00 REVIEW_NOTICE review due",
                        "2030-04-01T11:00 PHASE_BEGAN review due");
        assertThat(admin.get("/items/" + id).each("/publications/0/phases", "current"))
                .containsExactly("true", "true", "false");
        assertThat(transitionsUntil("2031-01-01T00:00:00Z"))
                .containsExactly(
                        "2030-04-24T11:00 EXPIRY_NOTICE expired",
                        "2030-05-01T11:00 PHASE_ENDED live",
                        "2030-05-01T11:00 PHASE_BEGAN expired",
                        "2030-05-01T11:00 EXPIRED");
        assertThat(site.page("/notice/").status()).isEqualTo(404);
    }

    @Test
    void aReplacedOrCancelledVersionLeavesNoTransitionAndNoneComesTwice() {
        publish("{'until':'2030-06-01T00:00:00Z'}").ok();
        assertThat(transitionsUntil("2030-03-02T00:00:00Z")).hasSize(2);
        String cancelled = publish("{'from':'2030-03-10T00:00:00Z'}").text("/publications/1/id");
        publish("{'from':'2030-04-01T00:00:00Z'}").ok();
        admin.delete("/items/" + id + "/publications/" + cancelled).ok();
        assertThat(transitionsUntil("2030-07-01T00:00:00Z"))
                .containsExactly("2030-04-01T00:00 PUBLISHED", "2030-04-01T00:00 PHASE_BEGAN live");
        admin.post("/items/" + id + "/unpublish", "").ok();
        assertThat(transitionsUntil("2030-07-01T00:00:00Z")).containsExactly("2030-07-01T00:00 WITHDRAWN");
    }

    @Test
    void whatFellDueDuringDowntimeSurvivesLaterChanges() {
        publish("{'from':'2030-03-02T00:00:00Z'}").ok();
        site.clock.set(Instant.parse("2030-03-03T00:00:00Z"));
        admin.post("/items/" + id + "/unpublish", "").ok();
        assertThat(transitionsUntil("2030-03-04T00:00:00Z"))
                .containsExactly(
                        "2030-03-02T00:00 PUBLISHED",
                        "2030-03-02T00:00 PHASE_BEGAN live",
                        "2030-03-03T00:00 WITHDRAWN");
    }

    @Test
    void aTimeOnTheSitesClocksIsRightInSummerAndNeverGuessedAtAChange() {
        assertThat(publish("{'from':'2030-07-01T09:00'}").text("/publications/0/from"))
                .isEqualTo("2030-07-01T09:00:00+01:00");
        assertThat(publish("{'from':'2030-03-31T01:30'}").problem()).contains("skip 2030-03-31T01:30");
        assertThat(publish("{'from':'2030-10-27T01:30'}").problem())
                .contains("twice", "2030-10-27T01:30+01:00", "2030-10-27T01:30Z");
        assertThat(publish("{'from':'2030-02-30T09:00'}").problem()).contains("no such date");
        assertThat(publish("{'from':'soon'}").problem()).startsWith("422 from: Expected a time");
    }

    @Test
    void anyReportedTimeMeansTheSameInstantWhenSentBack() {
        var random = new Random(8);
        List<ZoneId> zones = Stream.of(
                        "Europe/London", "Australia/Lord_Howe", "America/Sao_Paulo", "Asia/Kathmandu", "UTC")
                .map(ZoneId::of)
                .toList();
        for (int i = 0; i < 5000; i++) {
            ZoneId zone = zones.get(random.nextInt(zones.size()));
            Instant around = Instant.ofEpochSecond(random.nextLong(-3_000_000_000L, 2_000_000_000L));
            Instant instant = Optional.ofNullable(zone.getRules().nextTransition(around))
                    .map(java.time.zone.ZoneOffsetTransition::getInstant)
                    .orElse(around)
                    .plusSeconds(random.nextInt(-7200, 7200));
            assertThat(SiteTime.resolve("at", SiteTime.of(instant, zone), zone)).isEqualTo(instant);
        }
    }
}
