package org.masthead.content.previews;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masthead.content.Api;
import org.masthead.content.ContentFixture;
import org.masthead.content.Page;
import org.masthead.content.WithContent;
import org.masthead.platform.pages.Dependencies;

class PreviewsTest extends WithContent {
    private String at(Api who, Instant instant) {
        return who.post("/previews", "{'at':%s}", instant).text("/url");
    }

    @Test
    void theFutureHasItsOwnMenusListsLinksAndFiles() {
        String category = admin.category("", "election");
        Api.Answer file = admin.upload("results.txt", "Results".getBytes(UTF_8));
        String results = admin.item("news", "results", "Results", Api.fill("{'files':[{'file':%s}]}", file.id()))
                .id();
        admin.edit("/categories/" + category, body -> body.put("indexItem", results))
                .ok();
        admin.publish(results, hours(5), null).ok();
        admin.live("polls", "Polls", "<a href=\"" + results + "\">results</a>");

        String root = at(admin, hours(6));
        Page front = site.page(root);
        assertThat(front.menu()).containsExactly("Election");
        assertThat(front.texts("//simpleObjectList[@id='itemList']//path")).containsExactly(root + "results/");
        assertThat(front.text("/page/@previewOf")).isEqualTo("2030-03-01T18:00:00Z");
        assertThat(front.header(Dependencies.HEADER)).isNull();
        assertThat(site.page(root + "polls/").body()).contains("href=\"" + root + "results/\"");
        assertThat(site.page(site.page(root + "results/").text("//fileAttachments/url"))
                        .answer()
                        .body())
                .hasToString("Results");

        assertThat(site.page("/").menu()).isEmpty();
        assertThat(site.page("/polls/").body()).isEqualTo("results");
        assertThat(site.page(file.text("/url")).status()).isEqualTo(404);
    }

    @Test
    void thePastHasItsOwnWordsCategoriesAndFiles() {
        String category = admin.category("", "fees");
        Api.Answer file = admin.upload("fees.txt", "Old list".getBytes(UTF_8));
        String id = admin.item("article", "fees", "Old fees", Api.fill("{'files':[{'file':%s}]}", file.id()), category)
                .id();
        admin.publish(id).ok();
        site.clock.set(hours(2));
        admin.edit("/items/" + id, item -> item.put("title", "New fees").putArray("categories"))
                .ok();
        admin.publish(id).ok();
        admin.edit("/categories/" + category, body -> body.put("title", "Charges"))
                .ok();
        admin.category("", "later");
        admin.put("/assets/" + file.id() + "/content", file.etag(), "New list").ok();

        String root = at(admin, hours(1));
        assertThat(site.page(root).menu()).containsExactly("Fees");
        assertThat(site.page(root + "topics/fees/").list("itemList")).containsExactly("Old fees");
        assertThat(site.page(root + file.text("/url").substring(1)).answer().body())
                .hasToString("Old list");
        assertThat(site.page(at(admin, hours(-1)) + "fees/").status()).isEqualTo(404);
    }

    @Test
    void aDraftOrAReleaseIsShownAsIfPublished() {
        String offer = admin.live("offer", "Offer", "");
        String budget = admin.article("budget", "Budget", "");
        String url = admin.post("/previews", "{'drafts':[%s]}", budget).text("/url");
        String release = admin.post(
                        "/releases", "{'title':'R','entries':[{'item':%s},{'item':%s,'withdraw':true}]}", budget, offer)
                .id();
        admin.retitle(budget, "Budget, revised");
        assertThat(site.page(url).title()).isEqualTo("Budget, revised");
        assertThat(site.page(url.replace("budget/", "")).list("pageList")).containsExactly("Budget, revised", "Offer");
        assertThat(site.page(admin.post("/previews", "{'release':%s}", release).text("/url"))
                        .list("pageList"))
                .containsExactly("Budget");
        assertThat(site.page("/").list("pageList")).containsExactly("Offer");
    }

    @Test
    void aLinkEndsWhenItExpiresOrIsRevoked() {
        Api.Answer revoked = admin.post("/previews", "");
        String expiring = admin.post("/previews", "{'expires':%s}", hours(1)).text("/url");
        assertThat(site.as(ContentFixture.user(2))
                        .delete("/previews/" + revoked.id())
                        .status())
                .isEqualTo(404);
        admin.delete("/previews/" + revoked.id()).ok();
        assertThat(List.of(
                        site.page(revoked.text("/url")).status(),
                        site.page(expiring).status()))
                .containsExactly(404, 200);
        site.clock.set(hours(1));
        assertThat(site.page(expiring).status()).isEqualTo(404);
        assertThat(admin.post("/previews", "{'expires':%s}", hours(24 * 100)).problem())
                .contains("90 days");
    }

    @Test
    void aPreviewShowsNothingThatItsMakerMayNotSee() {
        admin.publish(admin.article("parks/fair", "Fair", ""), hours(1), null).ok();
        String embargoed = admin.article("finance/budget", "Budget", "");
        admin.publish(embargoed, hours(1), null).ok();
        admin.live("finance/tax", "Tax", "");
        admin.live("staff/rota", "Rota", "");
        admin.grant("staff", true).ok();
        admin.grant("parks", false, "rangers:preview").ok();
        Api ranger = site.as(ContentFixture.user(2, "rangers"));

        String root = at(ranger, hours(2));
        assertThat(Stream.of("parks/fair/", "finance/tax/", "finance/budget/", "staff/rota/")
                        .map(path -> site.page(root + path).status()))
                .containsExactly(200, 200, 404, 403);
        assertThat(site.page(at(admin, hours(2)) + "staff/rota/").status()).isEqualTo(200);
        assertThat(ranger.post("/previews", "{'drafts':[%s]}", embargoed).status())
                .isEqualTo(403);
        assertThat(site.as(ContentFixture.user(3)).post("/previews", "").status())
                .isEqualTo(403);
    }
}
