package org.masthead.content.items;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masthead.content.Api;
import org.masthead.content.ContentFixture;
import org.masthead.content.WithContent;

class ItemsTest extends WithContent {
    private static final String BINS =
            "{'type':'article','name':'bins','language':'en','title':%s,'fields':{'body':'<p>Mondays</p>'}}";

    @Test
    void anItemIsCreatedReadAndSavedUnderItsEtag() {
        Api.Answer created = admin.post("/sections/content/items", BINS, "Bins");
        assertThat(created.status()).isEqualTo(201);
        assertThat(created.text("/url")).isEqualTo("/bins/");
        String path = "/items/" + created.id();

        assertThat(admin.put(path, "", BINS, "No precondition").status()).isEqualTo(428);
        admin.publish(created.id()).ok();
        assertThat(admin.put(path, created.etag(), BINS, "Bins and boxes").text("/languages/0/edited"))
                .isEqualTo("true");
        assertThat(admin.put(path, created.etag(), BINS, "Stale").status()).isEqualTo(412);
        assertThat(admin.get(path).text("/title")).isEqualTo("Bins and boxes");
        assertThat(site.page("/bins/").title()).isEqualTo("Bins");
    }

    @Test
    void ofManySavesFromOneReadingExactlyOneWins() {
        Api.Answer created = admin.post("/sections/content/items", BINS, "Bins");
        List<Integer> statuses = IntStream.range(0, 12)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> admin.put("/items/" + created.id(), created.etag(), BINS, "Save " + n)
                                .status(),
                        Thread.ofVirtual()::start))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        assertThat(statuses).containsOnly(200, 412).containsOnlyOnce(200);
    }

    @Test
    void allFaultsOfARequestAreReportedTogetherAndNothingIsStored() {
        assertThat(admin.post(
                                "/sections/content/items",
                                "{'type':'news','folder':'new','name':'a/b','language':'english!','title':' ','fields':{'bdy':'x','date':'2030-02-30'}}")
                        .problem())
                .startsWith("422")
                .contains(
                        "name: A name has",
                        "language: Expected",
                        "title: This is required",
                        "fields.bdy",
                        "Did you mean \"body\"",
                        "fields.date: Expected a date");
        assertThat(admin.post("/sections/content/items", BINS.replace("article", "artikel"), "x")
                        .problem())
                .contains("Did you mean \"article\"");
        assertThat(admin.post("/sections/contents/items", BINS, "x").problem())
                .startsWith("404")
                .contains("Did you mean \"content\"");
        assertThat(admin.post("/sections/content/items", BINS, "a\u0000b").problem())
                .contains("U+0000");
        assertThat(site.database().one("select count(*) from node").getLong(0)).isEqualTo(1);
    }

    @Test
    void aNameIsTakenOnceAndNeverWhereAnotherApplicationAnswers() {
        admin.article("bins", "Bins", "");
        assertThat(admin.item("article", "BINS", "Again", "{}").problem())
                .isEqualTo("409 The name \"bins\" is taken in this folder.");
        assertThat(admin.item("article", "bins/inside", "Inside", "{}").problem())
                .contains("is an item");
        assertThat(admin.item("article", "topics", "Hidden", "{}").problem()).contains("another part of the site");
        assertThat(admin.item("article", "api/x", "Hidden", "{}").problem()).contains("another part of the site");
    }

    @Test
    void anIdOfAnotherTypeIsAnErrorAndASubtypeMustBeTrue() {
        String key = number(admin.item("page", "about", "About", "{}").id());
        assertThat(admin.get("/items/content.item.article:" + key).status()).isEqualTo(200);
        assertThat(admin.get("/items/content.item.news:" + key).status()).isEqualTo(404);
        assertThat(admin.get("/items/content.category:" + key).problem())
                .startsWith("400")
                .contains("not the id of a content.item");
        assertThat(admin.get("/items/" + number(admin.get("/sections/content").text("/root")))
                        .status())
                .isEqualTo(400);
    }

    @Test
    void theApiIsClosedToVisitorsAndToUsersWithoutARole() {
        String id = admin.article("bins", "Bins", "");
        assertThat(site.as(ContentFixture.VISITOR).get("/items/" + id).status()).isEqualTo(401);
        Api member = site.as(ContentFixture.user(2));
        assertThat(List.of(member.get("/items/" + id), member.publish(id), member.item("article", "x", "X", "{}")))
                .extracting(Api.Answer::status)
                .containsOnly(403);
    }

    @Test
    void aListingIsPagedByCursor() {
        List<String> made = IntStream.range(0, 5)
                .mapToObj(n -> admin.article("f/item-" + n, "Item " + n, ""))
                .toList();
        admin.article("f-other/outside", "Outside", "");
        Api.Answer first = admin.get("/sections/content/items?folder=f&limit=3");
        Api.Answer second = admin.get("/sections/content/items?folder=f&limit=3&cursor=" + first.text("/next"));
        assertThat(Stream.of(first, second).flatMap(page -> page.each("/items", "id").stream()))
                .isEqualTo(made);
        assertThat(second.json().has("next")).isFalse();
    }

    @Test
    void theDatabaseItselfKeepsRevisionsImmutableAndPublicationsApart() {
        admin.live("bins", "Bins", "");
        assertThatThrownBy(() -> site.database().execute("update revision set title = 'x'"))
                .hasMessageContaining("cannot be changed");
        assertThatThrownBy(() -> site.database().execute("""
                        insert into publication (variant_id, item_id, language, revision_id, starts, dated, publisher)
                        select variant_id, item_id, language, revision_id, starts + interval '1 day', dated, publisher from publication
                        """)).hasMessageContaining("publications_do_not_overlap");
    }
}
