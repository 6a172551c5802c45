package org.masthead.content.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masthead.content.Page;
import org.masthead.content.WithContent;
import org.masthead.platform.events.Change;
import org.masthead.platform.pages.Dependencies;
import org.masthead.platform.sites.Mount;

class NavigationTest extends WithContent {
    private final String waste = admin.category("", "waste");
    private final String garden = admin.category(waste, "garden");
    private final String roads = admin.category("", "roads");

    @Test
    void anItemStandsAtItsPrimaryCategoryAndIsListedInAll() {
        admin.category(roads, "potholes");
        admin.live("leaves", "Leaves", "<p>Sweep them up.</p>", garden, roads);
        Page page = site.page("/leaves/");
        assertThat(page.breadcrumbs()).containsExactly("Testbury", "Waste", "Garden");
        assertThat(page.menu()).containsExactly("Waste", "Garden", "Roads");
        assertThat(page.texts("//categoryMenu//category[@isSelected]/@url"))
                .containsExactly("/", "/topics/waste/", "/topics/waste/garden/");
        assertThat(site.page("/topics/roads/").text("//attribute[@name='summary']"))
                .isEqualTo("Sweep them up.");
        assertThat(site.page("/topics/waste/garden/").list("itemList")).containsExactly("Leaves");
    }

    @Test
    void aListIsPagedNewestFirstAndAnEditKeepsAnItemsPlace() {
        var ids = new ArrayList<String>();
        for (int n = 1; n <= 14; n++) {
            site.clock.advance(HOUR);
            ids.add(admin.live("item-" + n, "Item " + n, "", roads));
        }
        admin.article("draft", "Draft", "", roads);
        admin.retitle(ids.getFirst(), "Edited");
        admin.publish(ids.getFirst()).ok();
        assertThat(site.page("/topics/roads/").list("itemList")).hasSize(12).startsWith("Item 14");
        Page second = site.page("/topics/roads/?pageNumber=2");
        assertThat(second.list("itemList")).containsExactly("Item 2", "Edited");
        assertThat(second.text("//paginator/@objectCount")).isEqualTo("14");
        assertThat(Stream.of("3", "0", "x")
                        .map(number ->
                                site.page("/topics/roads/?pageNumber=" + number).status()))
                .containsOnly(404);
    }

    @Test
    void newsIsDatedByItsFieldOrElseItsPublication() {
        admin.publish(admin.item("news", "undated", "Undated", "{}").id()).ok();
        admin.publish(admin.item("news", "old", "Old", "{'date':'2029-12-24'}").id())
                .ok();
        assertThat(site.page("/").texts("//attribute[@name='newsDate']/@longDate"))
                .containsExactly("1 March 2030", "24 December 2029");
        assertThat(site.page("/old/").text("//item/newsDate/@monthName")).isEqualTo("December");
    }

    @Test
    void aCategoryIsInTheMenuOnlyWhileItsIndexItemIsLive() {
        String index = admin.article("roadworks", "All about roads", "", roads);
        admin.edit("/categories/" + roads, category -> category.put("indexItem", index))
                .ok();
        Page before = site.page("/");
        assertThat(before.menu()).containsExactly("Waste");
        assertThat(before.isReachedBy(site.changesOf(
                        () -> admin.publish(index, hours(1), null).ok())))
                .isTrue();
        assertThat(site.page("/topics/waste/").dependencies().validUntil()).isEqualTo(hours(1));
        site.clock.set(hours(1));
        assertThat(site.page("/").menu()).containsExactly("Waste", "Roads");
        assertThat(site.page("/topics/roads/").text("//greetingItem/item/title"))
                .isEqualTo("All about roads");
        assertThat(site.page("/topics/roads/").list("itemList")).isEmpty();
    }

    @Test
    void aMovedCategoryRedirectsItsSubtreeAndCannotGoBelowItself() {
        assertThat(admin.edit("/categories/" + waste, category -> category.put("parent", garden))
                        .status())
                .isEqualTo(409);
        admin.edit(
                        "/categories/" + waste,
                        category -> category.put("parent", roads).put("name", "litter"))
                .ok();
        assertThat(site.page("/topics/waste/garden/").location()).isEqualTo("/topics/roads/litter/garden/");
        assertThat(admin.delete("/categories/" + waste).status()).isEqualTo(409);
        admin.delete("/categories/" + garden).ok();
        assertThat(site.page("/topics/roads/litter/garden/").location()).isEqualTo("/topics/roads/litter/");
    }

    @Test
    void aChosenLanguageWordsTheMenuAndStaysOnTheLinks() {
        site.mount(List.of("en", "cy"), new Mount("/", "content", "content"));
        admin.edit(
                        "/categories/" + roads,
                        category -> category.withArray("translations")
                                .addObject()
                                .put("language", "cy")
                                .put("title", "Ffyrdd"))
                .ok();
        Page page = site.page("/?lang=cy");
        assertThat(page.menu()).containsExactly("Waste", "Ffyrdd");
        assertThat(page.texts("//categoryChildren/category/@url"))
                .containsExactly("/topics/waste/?lang=cy", "/topics/roads/?lang=cy");
        assertThat(site.page("/?lang=junk").header(Dependencies.HEADER)).isNull();
    }

    @Test
    void anEditReachesThePagesThatNameTheItemAndNoOthers() {
        String leaves = admin.live("leaves", "Leaves", "", garden);
        admin.live("compost", "Compost", "", garden);
        admin.live("guide", "Guide", "<a href=\"" + leaves + "\">see</a>", roads);
        Map<String, Page> pages = Stream.of(
                        "/",
                        "/leaves/",
                        "/compost/",
                        "/guide/",
                        "/topics/waste/garden/",
                        "/topics/waste/",
                        "/topics/roads/",
                        "/missing/")
                .collect(Collectors.toMap(address -> address, site::page));

        assertThat(site.changesOf(() -> admin.edit(
                                "/items/" + leaves,
                                item -> item.withObject("fields").put("lead", "New"))
                        .ok()))
                .allSatisfy(change -> assertThat(change.changed()).isEmpty());
        List<Change> published = site.changesOf(() -> admin.publish(leaves).ok());
        assertThat(pages.keySet().stream().filter(address -> pages.get(address).isReachedBy(published)))
                .containsExactlyInAnyOrder("/leaves/", "/guide/", "/topics/waste/garden/");

        List<Change> retitled =
                site.changesOf(() -> admin.edit("/categories/" + garden, category -> category.put("title", "Green"))
                        .ok());
        assertThat(pages.keySet().stream().filter(address -> pages.get(address).isReachedBy(retitled)))
                .containsExactlyInAnyOrder("/leaves/", "/compost/", "/topics/waste/", "/topics/waste/garden/");
        assertThat(pages.get("/missing/").isReachedBy(site.changesOf(() -> admin.live("missing", "Found", ""))))
                .isTrue();
    }
}
