package org.masthead.content.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masthead.content.Page;
import org.masthead.content.WithContent;
import org.masthead.platform.events.Change;

class TemplatesTest extends WithContent {
    private static final String TEMPLATES = "/sections/content/templates";
    private final String item = admin.live("bins", "Bins", "<h2>Days</h2><p>Mondays &amp; Fridays</p>");

    private String add(String context, String layout) {
        return admin.post(TEMPLATES, "{'type':'article','context':%s,'name':%s,'layout':%s}", context, layout, layout)
                .id();
    }

    private String layout(String query) {
        Page page = site.page("/bins/" + query);
        return page.status() == 200 ? page.text("/page/@class") : "none";
    }

    @Test
    void threeContextsShipAndAnyOtherIsNotFound() {
        assertThat(Stream.of("", "?context=print", "?context=plain", "?context=kiosk", "?format=text")
                        .map(this::layout))
                .containsExactly("itemPage", "printPage", "plainPage", "none", "none");
        assertThat(site.page("/bins/?context=plain&format=text").answer().body())
                .hasToString("Bins\n\nDays\n\nMondays & Fridays\n");
    }

    @Test
    void theFirstOfAContextIsItsDefaultAndAnItemsOwnOutranksIt() {
        String first = add("kiosk", "first");
        String second = add("kiosk", "second");
        String third = add("kiosk", "third");
        assertThat(layout("?context=kiosk")).isEqualTo("first");
        admin.put("/items/" + item + "/templates/" + second, "", "").ok();
        assertThat(admin.put("/items/" + item + "/templates/" + third, "", "").each("/items", "id"))
                .containsExactly(third);
        assertThat(layout("?context=kiosk")).isEqualTo("third");

        assertThat(site.changesOf(() ->
                        admin.delete("/items/" + item + "/templates/" + second).ok()))
                .isEmpty();
        admin.delete("/items/" + item + "/templates/" + third).ok();
        admin.delete(TEMPLATES + "/" + first).ok();
        admin.delete(TEMPLATES + "/" + first).ok();
        assertThat(layout("?context=kiosk")).isEqualTo("second");
        admin.post(TEMPLATES + "/" + third + "/default", "").ok();
        assertThat(layout("?context=kiosk")).isEqualTo("third");
    }

    @Test
    void aNewPublicTemplateReachesCachedPagesOfItsTypeAlone() {
        admin.publish(admin.item("news", "story", "Story", "{}").id()).ok();
        List<Page> pages = List.of(site.page("/bins/"), site.page("/story/"));
        List<Change> changes = site.changesOf(() -> add("public", "wide"));
        assertThat(pages).extracting(page -> page.isReachedBy(changes)).containsExactly(true, false);
        assertThat(layout("")).isEqualTo("wide");
    }
}
