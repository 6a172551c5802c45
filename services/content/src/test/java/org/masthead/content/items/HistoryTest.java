package org.masthead.content.items;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.masthead.content.Api;
import org.masthead.content.WithContent;
import org.masthead.platform.testing.RandomText;

class HistoryTest extends WithContent {
    @Test
    void revisionsAreComparedByWordAndRestoredAsNewOnes() {
        String id = admin.article("bins", "Bins", "<p>Collected on <b>Mondays</b> at six.</p>");
        admin.edit("/items/" + id, item -> item.withObject("fields").put("body", "<p>Collected on Fridays at six.</p>"))
                .ok();
        List<String> revisions = admin.get("/items/" + id + "/revisions").each("/items", "id");
        String first = "/items/" + id + "/revisions/" + revisions.getFirst();

        Api.Answer comparison = admin.get(first + "/comparison/" + revisions.getLast());
        assertThat(comparison.each("/fields", "field")).containsExactly("body");
        assertThat(comparison.each("/fields/0/segments", "text"))
                .containsExactly("Collected on ", "Mondays", "Fridays", " at six.");

        var restored = new Api.Answer(admin.send(
                HttpMethod.POST,
                "/api/v1" + first + "/restore",
                new byte[0],
                Map.of("If-Match", admin.get("/items/" + id).etag())));
        assertThat(restored.text("/fields/body")).contains("<b>Mondays</b>");
        assertThat(admin.get("/items/" + id + "/revisions").each("/items", "number"))
                .containsExactly("1", "2", "3");
    }

    @Test
    void anyComparisonRebuildsBothTexts() {
        var random = new Random(7);
        for (int i = 0; i < 500; i++) {
            String shared = RandomText.of(random);
            String before = RandomText.of(random) + shared + RandomText.of(random);
            String after = RandomText.of(random) + shared + RandomText.of(random);
            List<Comparison.Segment> segments = Comparison.segments(before, after);
            Function<Comparison.Kind, String> without = kind -> segments.stream()
                    .filter(segment -> segment.kind() != kind)
                    .map(Comparison.Segment::text)
                    .collect(Collectors.joining());
            assertThat(without.apply(Comparison.Kind.ADDED)).isEqualTo(before);
            assertThat(without.apply(Comparison.Kind.REMOVED)).isEqualTo(after);
        }
    }

    @Test
    void aCopyOwnsItsPartsSharesItsFilesAndTakesCategoriesOnRequest() {
        String category = admin.category("", "plans");
        String file = admin.upload("plan.txt", "Plan".getBytes(UTF_8)).id();
        String original = admin.item(
                        "article",
                        "plan",
                        "Plan",
                        Api.fill("{'files':[{'file':%s}],'notes':[{'text':'First'}]}", file),
                        category)
                .id();
        admin.edit("/items/" + original, item -> item.put("language", "de")).ok();
        admin.publish(original).ok();

        Api.Answer copy = admin.post("/items/" + original + "/copy", "");
        assertThat(List.of(copy.text("/name"), copy.text("/status"), copy.text("/fields/files/0/file")))
                .containsExactly("plan-2", "draft", file);
        assertThat(copy.each("/languages", "language")).containsExactly("en", "de");
        assertThat(copy.json().get("categories")).isEmpty();
        admin.edit(
                        "/items/" + copy.id(),
                        item -> item.withObject("/fields/notes/0").put("text", "Second"))
                .ok();
        assertThat(admin.get("/items/" + original).text("/fields/notes/0/text")).isEqualTo("First");
        assertThat(admin.post("/items/" + original + "/copy", "{'folder':'old','withCategories':true}")
                        .text("/categories/0"))
                .isEqualTo(category);
    }

    @Test
    void whatLinksHereIsKnownBeforeUnpublishing() {
        String target = admin.live("target", "Target", "");
        admin.live("live", "Live", "<a href=\"/target/\">x</a>");
        admin.article("draft", "Draft", "<a href=\"" + target + "\">x</a>");
        String former = admin.article("former", "Former", "<a href=\"" + target + "\">x</a>");
        admin.edit("/items/" + former, item -> item.withObject("fields").remove("body"))
                .ok();

        assertThat(admin.get("/items/" + target + "/backlinks").each("/items", "title"))
                .containsExactly("Live", "Draft");
        assertThat(admin.post("/items/" + target + "/unpublish", "{'dryRun':true}")
                        .each("/linkedFrom", "url"))
                .containsExactly("/live/");
        assertThat(site.page("/target/").status()).isEqualTo(200);
    }
}
