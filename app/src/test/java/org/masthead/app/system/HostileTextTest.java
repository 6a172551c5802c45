package org.masthead.app.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.RunningSite;
import org.masthead.platform.json.Json;
import org.masthead.platform.outbound.OutboundSettings;
import org.masthead.platform.testing.TestMail;
import org.masthead.platform.testing.TestVisitor.Response;
import org.masthead.platform.url.Percent;

/** Reads a site whose every field holds {@link Hostile} text, in all the forms in which it gives text out. */
class HostileTextTest {
    private static final String INVITED = "invited@example.org";
    private static final String ASKED = Percent.encode(Hostile.TEXTS.get(1));
    /** What a browser encodes before it follows a link. */
    private static final Pattern UNFIT = Pattern.compile("[^!-~]|[\"<>{}]");

    private static final List<String> MUST_SHOW_IT = List.of(
            "/",
            "/atoz/?letter=all",
            "/sitemap/",
            "/directory/",
            "/feed.atom",
            "/events.ics",
            "/folder/event/event.ics",
            "/topics/topic/",
            "/topics/topic/feed.atom",
            "/search/?terms=" + ASKED,
            "/search/?terms=evil",
            "/search/suggestions.json?terms=evil",
            "/forum/",
            "/forum/feed.atom",
            "/forum/moderation/",
            "/portal/shop/",
            "/admin/",
            "/admin/audit/",
            "/admin/reports/broken-links.csv",
            "/admin/search/synonyms/",
            "/admin/search/promoted/");

    private static TestMail mail;
    private static HostileNeighbour neighbour;
    private static RunningSite site;
    private static HostileSite filled;

    @BeforeAll
    static void fill() throws IOException {
        mail = new TestMail(0);
        neighbour = new HostileNeighbour();
        site = RunningSite.start(
                mail.applyTo(RunningSite.settings()).with(OutboundSettings.ALLOWED_HOSTS, List.of("127.0.0.1")),
                Clock.systemUTC());
        filled = new HostileSite(site, neighbour);
    }

    @AfterAll
    static void stop() {
        site.close();
        mail.close();
        neighbour.close();
    }

    @Test
    void everyFieldTakesItOrRefusesOnlyItsControlCharacters() {
        assertThat(filled.faults).isEmpty();
    }

    @Test
    void itStaysTextInEveryPageFeedAndDownloadThatLinksLeadTo() {
        await().atMost(Duration.ofSeconds(60))
                .until(() ->
                        site.visitor().get("/api/v1/search?terms=evil").text().contains("/folder/"));
        var queue = new ArrayDeque<>(MUST_SHOW_IT);
        queue.addAll(filled.addresses);
        queue.addAll(
                List.of("/sitemap.xml", "/portal/shop/?mode=edit", "/" + ASKED + "/", "/login/?return_url=" + ASKED));
        Set<String> kinds =
                new HashSet<>(queue.stream().map(HostileTextTest::kind).toList());
        var shownAt = new TreeSet<String>();
        var softly = new SoftAssertions();
        while (!queue.isEmpty()) {
            String address = queue.poll();
            Response answer =
                    filled.author.get(UNFIT.matcher(address).replaceAll(found -> Percent.encode(found.group())));
            if (String.valueOf(answer.header("Content-Disposition")).startsWith("attachment")
                    && !address.endsWith(".csv")
                    && !address.endsWith(".ics")) {
                assertThat(answer.header("Content-Disposition")).matches("attachment; filename\\*?=[\\w%'\".~*-]+");
                continue;
            }
            softly.assertThatCode(() -> {
                        if (Hostile.isShownAsText(answer)) {
                            shownAt.add(address);
                        }
                    })
                    .as(address)
                    .doesNotThrowAnyException();
            Jsoup.parse(answer.text()).select("[href^=/]").stream()
                    .map(link -> link.attr("href").split("#")[0])
                    .filter(link -> !link.startsWith("/themes/") && kinds.add(kind(link)))
                    .forEach(queue::add);
        }
        softly.assertThat(shownAt).containsAll(MUST_SHOW_IT).hasSizeGreaterThan(100);
        softly.assertAll();
    }

    @Test
    void itStaysTextInMail() throws MessagingException {
        List<TestMail.Received> letters = await().atMost(Duration.ofSeconds(60))
                .until(
                        mail::received,
                        all -> all.stream()
                                .map(TestMail.Received::to)
                                .toList()
                                .containsAll(List.of("approver@example.org", "reader@example.org", INVITED)));

        for (TestMail.Received letter : letters) {
            assertThat(letter.message().getHeader("EVIL")).isNull();
            assertThat(letter.message().getContentType()).startsWith("text/plain");
            assertThat(letter.subject()).doesNotContain("\r", "\n");
            assertThat(letter.body()).contains(site.url().toString());
            // Mail about an account quotes no free text at all, so it cannot be made to carry a stranger's words.
            assertThat(List.of(letter.subject(), letter.body()))
                    .allMatch(text -> text.contains(Hostile.MARK) != letter.to().equals(INVITED));
        }
    }

    @Test
    void itStaysTextInWebhooks() {
        await().atMost(Duration.ofSeconds(60)).until(() -> !neighbour.deliveries.isEmpty());
        assertThat(neighbour.deliveries).allSatisfy(delivery -> {
            assertThat(delivery.headers()).noneMatch("evil"::equalsIgnoreCase);
            assertThat(Json.read(delivery.body(), JsonNode.class)
                            .at("/data/title")
                            .asText())
                    .startsWith(Hostile.LINE);
        });
    }

    @Test
    void itStaysTextWhenItComesFromAnotherSitesFeed() {
        Response page = await().atMost(Duration.ofSeconds(60))
                .until(
                        () -> site.visitor().get("/portal/shop/"),
                        shown -> shown.text().contains("Next door"));
        assertThat(Hostile.isShownAsText(page)).isTrue();
    }

    /** One address of each kind is enough, whatever its numbers and the values of its parameters. */
    private static String kind(String address) {
        return address.replaceAll("=[^&]*", "")
                .replaceAll("^(/admin/(types|themes|workflows|lifecycles|folders/\\d+/new)|/folder)/[^/]+", "$1/_")
                .replaceAll("[0-9]+", "_");
    }
}
