package org.masthead.app.wordpress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.masthead.app.wordpress.Wxr.SITE;
import static org.masthead.app.wordpress.Wxr.attachment;
import static org.masthead.app.wordpress.Wxr.category;
import static org.masthead.app.wordpress.Wxr.page;
import static org.masthead.app.wordpress.Wxr.post;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.masthead.app.client.ImportTarget.Category;
import org.masthead.app.client.ImportTarget.Fields;
import org.masthead.app.client.ImportTarget.Item;
import org.masthead.app.client.ImportTarget.Publication;
import org.masthead.app.wordpress.ItemReport.Fate;

class PlanningTest {
    @TempDir
    Path folder;

    @Test
    void aPostArrivesWithItsDatesExcerptAndAuthor() {
        Item item = run(post(1, "fete").with("excerpt:encoded", "<p>Cakes &amp; games</p>"))
                .items
                .getFirst();

        assertThat(item.item().fields())
                .isEqualTo(new Fields(
                        "Cakes & games",
                        "<p>Words of fete.</p>",
                        "Zoë Clerk",
                        LocalDate.of(2020, 5, 4),
                        List.of(),
                        Map.of()));
        assertThat(item.publish()).isEqualTo(new Publication(Instant.parse("2020-05-03T23:30:00Z")));
    }

    @Test
    void onlyPublishedAndScheduledItemsGetAPublication() {
        Recording result = run(
                post(1, "a").with("wp:status", "future").with("wp:post_date_gmt", "2031-01-01 09:00:00"),
                post(2, "b").with("wp:status", "future"),
                post(3, "c").with("wp:status", "draft"),
                post(4, "d").with("wp:status", "private"),
                post(5, "e").with("wp:post_password", "sesame"),
                post(6, "f").with("wp:status", "plugin-status"),
                post(7, "g")
                        .with("wp:status", "future")
                        .with("wp:post_date", "")
                        .with("wp:post_date_gmt", "0000-00-00 00:00:00"));

        assertThat(result.items.getFirst().publish().from()).isEqualTo("2031-01-01T09:00:00Z");
        assertThat(result.items.subList(2, 7)).allMatch(item -> item.publish() == null);
        assertThat(result.reports)
                .extracting(ItemReport::visibility)
                .containsExactly("scheduled", "published", "draft", "private", "password-protected", "draft", "draft");
    }

    @Test
    void pagesKeepTheirTreeWhenChildrenComeFirst() {
        Recording result = run(
                page(3, "c").parent(2),
                page(2, "b").parent(1),
                page(1, "a"),
                page(4, "d").parent(77));

        assertThat(result.paths()).containsExactly("a/b/c", "a/b/index", "a/index", "/d");
        assertThat(result.warnings()).singleElement().asString().contains("parent 77");
    }

    @Test
    void everyPageGetsAPlaceOfItsOwnWhateverItsParentAndName() {
        Random random = new Random(3);
        String[] slugs = {"a", "A", "a-2", "index", "topics", "news", "", "%zz", "%ce%b1%ce"};
        for (int round = 0; round < 20; round++) {
            Recording result = run(IntStream.rangeClosed(1, 60)
                    .mapToObj(id -> page(id, slugs[random.nextInt(slugs.length)])
                            .parent(random.nextBoolean() ? id + 1 : random.nextInt(61)))
                    .toArray());

            List<String> places = result.paths().stream()
                    .map(path -> path.replaceAll("^/|/index$", ""))
                    .toList();
            assertThat(places).hasSize(60).doesNotHaveDuplicates().doesNotContain("topics", "index");
            assertThat(result.items)
                    .allSatisfy(item -> assertThat(item.item().folder())
                            .matches(parent -> parent.isEmpty() || places.contains(parent)));
        }
    }

    @Test
    void oddItemsCostAWarningEach() {
        Recording result = run(
                post(1, "open-day").with("title", ""),
                post(1, "other"),
                post(2, "%ce%b1%ce%b2%ce"),
                page(3, "loop").parent(3));

        assertThat(result.items.getFirst().item().title()).isEqualTo("Open day");
        assertThat(result.paths()).containsExactly("news/open-day", "news/other", "news/αβ", "/loop");
        assertThat(result.sources).doesNotHaveDuplicates();
        assertThat(result.reports)
                .allSatisfy(report -> assertThat(report.warnings()).hasSize(1));
        assertThat(result.items.get(1).oldAddresses()).containsExactly("/2020/05/other/");
    }

    @Test
    void aPostKeepsItsSourceWhenRenamedAndSharesItWithNoOtherOfTheSameId() {
        List<String> original = run(post(1, "a")).sources;

        assertThat(run(post(1, "renamed")).sources).isEqualTo(original);
        assertThat(run(post(1, "b").with("guid", SITE + "/b/")).sources).isNotEqualTo(original);
    }

    @Test
    void everyItemIsAccountedFor() {
        Recording result = run(
                post(1, "a"),
                post(1, "a"),
                post(2, "b").with("wp:status", "trash"),
                post(3, "c").with("wp:post_type", "product"),
                post(4, "d").content("x".repeat(4_000_001)),
                attachment(5, "a.jpg"));

        assertThat(result.reports)
                .extracting(ItemReport::outcome, ItemReport::reason)
                .containsExactlyInAnyOrder(
                        tuple(Fate.IMPORTED, null),
                        tuple(Fate.SKIPPED, "repeats an earlier item exactly"),
                        tuple(Fate.SKIPPED, "in the bin"),
                        tuple(Fate.SKIPPED, "Masthead has no such type"),
                        tuple(Fate.FAILED, "Its text is longer than 1,000,000 characters."),
                        tuple(Fate.SKIPPED, "no media folder was given"));
    }

    @Test
    void oldAddressesIncludeFormerSlugsUnlessAnotherPostHasThemNow() {
        Recording result = run(
                post(1, "a")
                        .meta("_wp_old_slug", "first")
                        .meta("_wp_old_slug", "b")
                        .meta("_wp_old_date", "2019-12-31"),
                post(2, "b"),
                page(3, "c"),
                attachment(4, "a.jpg").parent(3));

        assertThat(result.items.getFirst().oldAddresses())
                .containsExactly("/2020/05/a/", "/2020/05/first/", "/2019/12/a/", "/?p=1");
        assertThat(result.items.getLast().oldAddresses())
                .containsExactly("/c/", "/?p=3", "/?page_id=3", "/?attachment_id=4", "/file-4/");
    }

    @Test
    void linksInEverySpellingBecomeReferences() {
        String links = ("http://www.parish.example/%CE%B1#top /α/ ../../../α/ /?page_id=2&utm=x /category/x/roads/ "
                        + "/?cat=9 https://parish.example https://other.example/α/ mailto:a@parish.example /gone/")
                .replaceAll("(\\S+)", "<a href=\"$1\">x</a>");

        Recording result = run(category(9, "roads", "Roads", ""), post(1, "a").content(links), page(2, "%ce%b1"));

        assertThat(String.join(" ", Jsoup.parse(result.body(0)).select("a").eachAttr("href")))
                .isEqualTo("content.item:2#top content.item:2 content.item:2 content.item:2 content.category:1 "
                        + "content.category:1 / https://other.example/α/ mailto:a@parish.example /gone/");
        assertThat(result.warnings()).singleElement().asString().contains("/gone/");
    }

    @Test
    void categoriesNestAndTermsThatOnlyPostsNameArriveToo() {
        Recording result = run(
                category(2, "potholes", "Potholes", "roads"),
                category(1, "roads", "Roads &amp; paths", ""),
                post(1, "a").in("post_tag", "winter").in("category", "potholes").in("post_format", "aside"));

        assertThat(result.categories)
                .extracting(Category::tree, Category::path, Category::title)
                .containsExactly(
                        tuple("topics", List.of("roads"), "Roads & paths"),
                        tuple("topics", List.of("roads", "potholes"), "Potholes"),
                        tuple("tags", List.of("winter"), "winter"));
        assertThat(result.categories.get(1).oldAddresses())
                .containsExactly("/category/roads/potholes/", "/category/potholes/", "/?cat=2");
        assertThat(result.items.getFirst().item().categories())
                .containsExactly("content.category:2", "content.category:3");
    }

    @Test
    void readsTheTermsOfTheOldestFormat() {
        Recording result = run(
                category(1, "roads", "Roads and paths", ""),
                category(2, "holes", "Potholes", "Roads and paths"),
                post(1, "a")
                        .raw("<category>Potholes</category><category domain='tag'>Ice</category>"
                                + "<category domain='tag' nicename='ice-2'>Ice</category>"));

        assertThat(result.categories)
                .extracting(Category::path)
                .containsExactly(List.of("roads"), List.of("roads", "holes"), List.of("ice-2"));
        assertThat(result.items.getFirst().item().categories()).hasSize(2);
    }

    @Test
    void theMenuHoldsTheSixFullestCategories() {
        List<Wxr.Entry> posts = new ArrayList<>();
        for (int id = 1; id <= 8; id++) {
            Wxr.Entry post = post(id, "p" + id).in("category", "uncategorized");
            IntStream.rangeClosed(id, 8).forEach(n -> post.in("category", "c" + n));
            posts.add(post);
        }

        assertThat(run(posts.toArray()).categories)
                .filteredOn(Category::inMenu)
                .extracting(Category::title)
                .containsExactly("c3", "c4", "c5", "c6", "c7", "c8");
    }

    private Recording run(Object... entries) {
        return Recording.of(Wxr.write(folder, entries));
    }
}
