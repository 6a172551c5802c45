package org.masthead.content.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.masthead.content.Api;
import org.masthead.content.Page;
import org.masthead.content.WithContent;
import org.masthead.platform.pages.Dependencies;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.sites.Mount;

class AddressesTest extends WithContent {
    private Api.Answer redirect(String from, String to) {
        return admin.put("/sections/content/redirects", "", "{'from':%s,'to':%s}", from, to);
    }

    @Test
    void aNameInAnyScriptIsFoundByEverySpelling() {
        String id = admin.live("Ελληνικά/café", "Café", "");
        String url = admin.get("/items/" + id).text("/url");
        assertThat(url).isEqualTo("/%CE%B5%CE%BB%CE%BB%CE%B7%CE%BD%CE%B9%CE%BA%CE%AC/caf%C3%A9/");
        for (String spelling :
                List.of(url, url.toLowerCase(Locale.ROOT), "/ελληνικά/cafe%CC%81/", "/ελληνικά/%63af%E9/")) {
            assertThat(site.page(spelling).title()).isEqualTo("Café");
        }
        assertThat(site.page("/ΕΛΛΗΝΙΚΆ/CAFÉ/").location()).isEqualTo(url);
        assertThat(site.page("/a%00b/").status()).isEqualTo(404);
    }

    @Test
    void anAddressWithoutAnExtensionGoesToItsSlashKeepingTheQuery() {
        Page page = site.page("/bins?x=1");
        assertThat(page.location()).isEqualTo("/bins/");
        assertThat(page.header(PageReply.KEEP_QUERY_HEADER)).isEqualTo("true");
        assertThat(site.page("/bins.html").status()).isEqualTo(404);
    }

    @Test
    void aFolderShowsItsIndexAndChildrenOnlyOnceSomethingInItIsLive() {
        String index = admin.article("about/index", "About us", "<p>Us</p>");
        String deep = admin.article("about/people/mayor", "The mayor", "");
        assertThat(site.page("/about/").status()).isEqualTo(404);

        admin.publish(deep).ok();
        assertThat(site.page("/about/").title()).isEqualTo("About");
        admin.publish(index).ok();
        admin.live("about/history", "History", "");
        assertThat(site.page("/about/").body()).isEqualTo("<p>Us</p>");
        assertThat(site.page("/about/").list("itemList")).containsExactly("History", "People");
        assertThat(site.page("/about/index/").location()).isEqualTo("/about/");
        assertThat(site.page("/about/people/mayor/").breadcrumbs()).containsExactly("Testbury", "About us", "People");
        assertThat(site.page("/").list("pageList")).containsExactly("About us");
    }

    @Test
    void anItemOutranksARedirectWhichOutranksNothing() {
        String target = admin.live("new", "New", "");
        redirect("/old/", "/new/").ok();
        assertThat(site.page("/old/").location()).isEqualTo("/new/");
        String usurper = admin.article("old", "Old again", "");
        assertThat(site.page("/old/").location()).isEqualTo("/new/");
        admin.publish(usurper).ok();
        assertThat(site.page("/old/").title()).isEqualTo("Old again");
        assertThat(admin.get("/sections/content/redirects").each("/items", "to"))
                .containsExactly(target);
    }

    @Test
    void aQueryCanNameAPageButNeverOneThatIsNotLive() {
        redirect("/?p=1", admin.live("one", "One", "")).ok();
        redirect("/?p=2", admin.article("two", "Two", "")).ok();
        assertThat(site.page("/?utm=x&p=1").location()).isEqualTo("/one/");
        assertThat(site.page("/?p=2").status()).isEqualTo(404);
        assertThat(site.page("/?p=junk").header(Dependencies.HEADER)).isNull();
        assertThat(site.page("/?utm=x").dependencies().parameters()).containsExactlyInAnyOrder("p", "pageNumber");
    }

    @Test
    void aRedirectThatLoopsOrRunsScriptIsRefused() {
        redirect("/a/", "/b/").ok();
        assertThat(redirect("/b/", "/a/").status()).isEqualTo(409);
        assertThat(redirect("/c/", "javascript:alert(1)").status()).isEqualTo(422);
        assertThat(redirect("/c/", "/x\r\nSet-Cookie: a=b").status()).isEqualTo(422);
    }

    @Test
    void aRenamedItemKeepsItsOldAddressAndTheLinksToIt() {
        String target = admin.live("bins", "Bins", "");
        admin.live("guide", "Guide", "<a href='/bins/#days'>bins</a>".replace('\'', '"'));
        admin.edit("/items/" + target, item -> item.put("name", "waste").put("folder", "services"))
                .ok();
        assertThat(site.page("/bins/").location()).isEqualTo("/services/waste/");
        assertThat(site.page("/guide/").body()).isEqualTo("<a href=\"/services/waste/#days\">bins</a>");
        assertThat(site.page("/redirect/?oid=com.arsdigita.cms.contenttypes.Article-id-" + number(target))
                        .location())
                .isEqualTo("/services/waste/");

        admin.post("/items/" + target + "/unpublish", "").ok();
        assertThat(site.page("/guide/").body()).isEqualTo("bins");
        assertThat(site.page("/bins/").status()).isEqualTo(404);
        assertThat(site.page("/redirect/?oid=" + target).status()).isEqualTo(404);
    }

    @Test
    void aSectionMountedBelowTheRootHasItsAddressesThere() {
        admin.post("/sections", "{'key':'library','title':'Library'}").ok();
        site.mount(
                List.of("en"),
                new Mount("/", "content", "content"),
                new Mount("/services/library/", "content", "library"));
        Api.Answer made =
                admin.post("/sections/library/items", "{'type':'page','name':'hours','language':'en','title':'Hours'}");
        admin.publish(made.id()).ok();
        assertThat(made.text("/url")).isEqualTo("/services/library/hours/");
        assertThat(site.page("/services/library/").list("itemList")).containsExactly("Hours");
    }
}
