package org.masthead.content.imports;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.masthead.content.Api;
import org.masthead.content.Page;
import org.masthead.content.WithContent;

class ImportsTest extends WithContent {
    private static final String PAST = "{\"from\":\"2012-01-01T00:00:00Z\"}";

    private static String entry(String source, String folder, String name, String title, String publish) {
        return Api.fill(
                        "{'source':%s,'item':{'type':'page','folder':%s,'name':%s,'language':'en','title':%s},'oldAddresses':[%s],'publish':",
                        source, folder, name, title, "/?p=" + source)
                + publish + "}";
    }

    private Api.Answer send(String... entries) {
        return admin.post("/sections/content/imports/items", "{'items':[" + String.join(",", entries) + "]}");
    }

    @Test
    void aBadEntryCostsOnlyItselfAndASecondRunChangesNothing() {
        String[] batch = {
            entry("1", "", "one", "One", PAST),
            entry("2", "half", "two", "", PAST),
            entry("3", "", "one", "Three", "null")
        };
        Api.Answer first = send(batch);
        assertThat(first.each("/results", "outcome")).containsExactly("created", "failed", "created");
        assertThat(first.text("/results/2/url")).isEqualTo("/one-2/");
        assertThat(first.text("/results/2/warnings/0")).contains("was taken");
        assertThat(site.changesOf(() -> assertThat(send(batch).each("/results", "outcome"))
                        .containsExactly("unchanged", "failed", "unchanged")))
                .isEmpty();
        assertThat(site.page("/?p=1").location()).isEqualTo("/one/");
        assertThat(site.page("/?p=3").status()).isEqualTo(404);
    }

    @Test
    void aChangedSourceUpdatesItsItemUnlessAnEditorHasTouchedIt() {
        Api.Answer first = send(
                entry("1", "", "one", "One", PAST),
                entry("2", "", "two", "Two", PAST),
                entry("3", "", "three", "Three", PAST));
        admin.retitle(first.text("/results/1/id"), "Edited here");
        assertThat(send(
                                entry("1", "one", "index", "Now a parent", PAST),
                                entry("2", "", "two", "Changed", PAST),
                                entry("3", "", "three", "Three", "null"))
                        .each("/results", "outcome"))
                .containsExactly("updated", "kept", "updated");
        assertThat(site.page("/one/").title()).isEqualTo("Now a parent");
        assertThat(site.page("/three/").status()).isEqualTo(404);
    }

    @Test
    void aLinkCanBeWrittenBeforeItsTargetExists() {
        String id =
                admin.post("/sections/content/imports/ids", "{'sources':['7']}").text("/ids/0/id");
        admin.live("early", "Early", "<a href=\"" + id + "\">later</a>");
        Page before = site.page("/early/");
        assertThat(before.body()).isEqualTo("later");
        assertThat(before.isReachedBy(site.changesOf(
                        () -> send(entry("7", "", "late", "Late", PAST)).ok())))
                .isTrue();
        assertThat(site.page("/early/").body()).isEqualTo("<a href=\"/late/\">later</a>");
    }

    @Test
    void anOldAddressUnderAMountStillLeadsToItsPage() {
        send(entry("1", "", "tags", "About tags", PAST).replace("/?p=1", "/tags/"))
                .ok();
        assertThat(site.page("/tags/").location()).isEqualTo("/tags-2/");
    }

    @Test
    void categoriesArriveByPathOnceAndKeepAnEditorsChanges() {
        String batch =
                "{'categories':[{'tree':'topics','path':['b'],'title':%s},{'tree':'topics','path':['b','c'],'title':'C','oldAddresses':['/category/c/']},"
                        + "{'tree':'topics','path':['a'],'title':%s},{'tree':'topics','path':['x','y'],'title':'Orphan'}]}";
        Api.Answer first = admin.post("/sections/content/imports/categories", batch, "B", "A");
        assertThat(first.each("/results", "outcome")).containsExactly("created", "created", "created", "failed");
        assertThat(site.page("/category/c/").location()).isEqualTo("/topics/b/c/");
        admin.edit("/categories/" + first.text("/results/0/id"), category -> category.put("title", "Mine"))
                .ok();
        assertThat(admin.post("/sections/content/imports/categories", batch, "B2", "A2")
                        .each("/results", "outcome"))
                .containsExactly("kept", "unchanged", "updated", "failed");
        assertThat(site.page("/").menu()).containsExactly("Mine", "A2");
    }
}
