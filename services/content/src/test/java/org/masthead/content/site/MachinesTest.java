package org.masthead.content.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masthead.content.Api;
import org.masthead.content.ContentFixture;
import org.masthead.content.Page;
import org.masthead.content.WithContent;
import org.masthead.content.imports.Statistics;
import org.masthead.platform.pages.Dependencies;

class MachinesTest extends WithContent {
    private final String category = admin.category("", "town");

    private String text(String address) {
        return site.page(address).answer().ok().body().toString();
    }

    private String published(String type, String path, String title, String fields, Instant until) {
        String id = admin.item(type, path, title, fields, category).id();
        admin.publish(id, null, until).ok();
        return id;
    }

    @Test
    void nothingListsWhatIsDraftPendingExpiredOrRestricted() {
        for (String type : List.of("news", "event")) {
            String fields = type.equals("event") ? "{'startDate':'2030-07-01'}" : "{}";
            published(type, "open-" + type, "Open", fields, null);
            admin.item(type, "hidden-draft-" + type, "Hidden", fields, category).ok();
            admin.publish(
                            admin.item(type, "hidden-pending-" + type, "Hidden", fields, category)
                                    .id(),
                            hours(9),
                            null)
                    .ok();
            published(type, "hidden-expired-" + type, "Hidden", fields, hours(1));
            published(type, "hidden/" + type, "Hidden", fields, null);
        }
        admin.grant("hidden", true).ok();
        site.clock.set(hours(1));
        for (String address : List.of(
                "/sitemap.xml",
                "/feed.atom",
                "/events.ics",
                "/index.json",
                "/atoz/?letter=o",
                "/topics/town/feed.atom",
                "/topics/town/events.ics",
                "/topics/town/index.json")) {
            assertThat(site.page(address, ContentFixture.ADMIN, "", Map.of())
                            .answer()
                            .body()
                            .toString())
                    .as(address)
                    .contains("/open-")
                    .doesNotContainIgnoringCase("hidden");
        }
        assertThat(site.page("/atoz/?letter=h").texts("//atomicEntry")).isEmpty();
        assertThat(Stream.of("/hidden-draft-news/index.json", "/hidden/news/index.json", "/hidden/event/event.ics")
                        .map(address -> site.page(address).status()))
                .containsExactly(404, 401, 401);
    }

    @Test
    void aFeedKeepsTextAsTextAndAnEntrysIdThroughAMove() {
        String id = published("news", "fair", "Fish & <chips>", "{'lead':'All \\u003cday>'}", null);
        Page before = site.page("/feed.atom");
        assertThat(before.header("Content-Type")).startsWith("application/atom+xml");
        assertThat(before.text("/feed/entry/title | /feed/entry/link/@href | /feed/entry/summary"))
                .isEqualTo("Fish & <chips>|http://localhost/fair/|All <day>");
        admin.edit("/items/" + id, item -> item.put("name", "fete")).ok();
        assertThat(site.page("/feed.atom").text("//entry/id")).isEqualTo(before.text("//entry/id"));
    }

    @Test
    void anEventHasItsTrueTimesAndWellFoldedLines() {
        published(
                "event",
                "dance",
                "Tanz; für alle, " + "ü".repeat(60),
                "{'startDate':'2030-07-01','startTime':'21:00','endTime':'01:00','location':'Hall\\nEND:VEVENT'}",
                null);
        published("event", "fair", "Fair", "{'startDate':'2030-12-30','endDate':'2030-12-31'}", null);
        String dance = text("/dance/event.ics");
        assertThat(dance.split("\r\n"))
                .allSatisfy(line -> assertThat(line.getBytes(UTF_8).length).isLessThanOrEqualTo(75));
        assertThat(dance.replace("\r\n ", "").split("\r\n"))
                .contains(
                        "DTSTART:20300701T200000Z",
                        "DTEND:20300702T000000Z",
                        "SUMMARY:Tanz\\; für alle\\, " + "ü".repeat(60),
                        "LOCATION:Hall\\nEND:VEVENT")
                .containsOnlyOnce("END:VEVENT");
        assertThat(text("/events.ics")).contains("DTSTART;VALUE=DATE:20301230", "DTEND;VALUE=DATE:20310101", "Tanz");
    }

    @Test
    void theJsonOfAPageHasItsPublicFieldsAndIsCachedLikeIt() {
        String draft = admin.article("draft", "Draft", "");
        String id = published(
                "article",
                "guide/bins",
                "Bins",
                Api.fill(
                        "{'body':%s,'links':[{'title':'Secret','target':%s}]}",
                        "<a href=\"" + draft + "\">soon</a>", draft),
                null);
        Page page = site.page("/guide/bins/index.json");
        JsonNode json = page.answer().json(JsonNode.class);
        assertThat(json.at("/item/fields")).hasToString("{\"body\":\"soon\",\"links\":[]}");
        assertThat(site.page("/guide/index.json")
                        .answer()
                        .json(JsonNode.class)
                        .at("/list/items/0/url")
                        .asText())
                .isEqualTo("/guide/bins/");
        assertThat(page.isReachedBy(site.changesOf(() -> admin.publish(id).ok())))
                .isTrue();
    }

    @Test
    void theSitemapNamesEachLanguageAndRobotsNameIt() {
        String id = admin.live("bins", "Bins", "");
        admin.edit("/items/" + id, item -> item.put("language", "de")).ok();
        admin.post("/items/" + id + "/publish", "{'language':'de'}").ok();
        assertThat(site.page("/sitemap.xml").texts("/urlset/url/loc"))
                .containsExactly(
                        "http://localhost/",
                        "http://localhost/topics/town/",
                        "http://localhost/bins/?lang=en",
                        "http://localhost/bins/?lang=de");
        assertThat(text("/robots.txt")).contains("Disallow: /admin/", "Sitemap: http://localhost/sitemap.xml");
        assertThat(site.page("/robots.txt").header(Dependencies.HEADER))
                .as("a page that names the visitor's Host is not stored")
                .isNull();
    }

    @Test
    void aSiteOfMoreThanFiftyThousandPagesGetsAnIndexOfSitemaps() {
        admin.live("seed", "Seed", "");
        site.database().execute("alter table publication drop constraint publications_do_not_overlap");
        site.database().execute("""
                with made as (
                    insert into node (id, section_id, parent_id, name, path, type, changed_at)
                    select nextval('node_ids'), 1, 1, 'p' || n, 'p' || n, 'article', now() from generate_series(1, 50000) n returning id),
                worded as (insert into variant (item_id, language) select id, 'en' from made returning id, item_id)
                insert into publication (variant_id, item_id, language, revision_id, starts, dated, publisher)
                select worded.id, worded.item_id, 'en', revision_id, starts, dated, publisher from worded, publication
                """);
        Statistics.refreshIfOutgrown(site.database());
        assertThat(site.page("/sitemap.xml").texts("/sitemapindex/sitemap/loc"))
                .containsExactly("http://localhost/sitemap-1.xml", "http://localhost/sitemap-2.xml");
        assertThat(site.page("/sitemap-2.xml").texts("/urlset/url")).hasSize(3);
        assertThat(Sitemap.parts(Collections.nCopies(5, new Sitemap.Address("x".repeat(920), null)), 100, 2500))
                .extracting(List::size)
                .containsExactly(2, 2, 1);
    }
}
