package org.masthead.app.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.masthead.platform.testing.TestClock;
import org.masthead.platform.testing.TestVisitor;

/** Does one random thing at a time to a site through its API, and tells the model the same. */
final class RandomEditor {
    static final int ITEMS = 6;
    static final int FILES = 2;
    static final int CATEGORIES = 2;

    final SiteModel model;
    final List<String> fileAddresses = new ArrayList<>();
    private final TestVisitor api;
    private final TestClock clock;
    private final Random random;
    private final List<String> files = new ArrayList<>();
    private final List<String> categories = new ArrayList<>();
    private final List<String> folders = new ArrayList<>();
    private final List<String> releases = new ArrayList<>();
    private int serial;

    RandomEditor(TestVisitor api, TestClock clock, long seed) {
        this.api = api;
        this.clock = clock;
        this.random = new Random(seed);
        this.model = new SiteModel(clock.instant());
        String menu = api.get("/api/v1/category-trees/topics").json().get("id").asText();
        String root = api.get("/api/v1/sections/content").json().get("root").asText();
        for (int n = 0; n < 2; n++) {
            categories.add(post("/categories", Map.of("parent", menu, "name", "c" + n, "title", "Category"))
                    .get("id")
                    .asText());
            folders.add(post("/folders", Map.of("parent", root, "name", "f" + n, "title", "Folder"))
                    .get("id")
                    .asText());
            model.folders.add("f" + n);
            JsonNode file = post("/sections/content/assets?name=file.txt", "File " + n);
            files.add(file.get("id").asText());
            fileAddresses.add(file.get("url").asText());
        }
        for (int n = 0; n < ITEMS; n++) {
            var item = new SiteModel.Item();
            item.name = "i" + n;
            item.draft = new SiteModel.Words(title(), null, null);
            item.id = post("/sections/content/items", body(item)).get("id").asText();
            model.items.add(item);
        }
    }

    /** Gives what it did. */
    String step() {
        SiteModel.Item item = model.items.get(random.nextInt(ITEMS));
        return item.id + " "
                + switch (random.nextInt(20)) {
                    case 0, 1, 2 -> edit(item);
                    case 3, 4, 5, 6, 7 -> publish(item);
                    case 8 -> unpublish(item);
                    case 9, 10 -> cancel(item);
                    case 11 -> move(item);
                    case 12 -> random.nextBoolean() ? renameFolder(item.folder) : categorise(item);
                    case 13, 14 -> release();
                    case 15 -> rollBack();
                    default -> wait(random.nextInt(1, 4));
                };
    }

    private String edit(SiteModel.Item item) {
        item.draft = new SiteModel.Words(
                title(), random.nextInt(3) == 0 ? Integer.valueOf(random.nextInt(FILES)) : null, random.nextInt(ITEMS));
        return save(item);
    }

    private String publish(SiteModel.Item item) {
        if (random.nextBoolean()) {
            edit(item);
        }
        Instant from = soon();
        Instant until = random.nextInt(3) == 0 ? from.plus(Duration.ofHours(random.nextInt(1, 6))) : null;
        post(
                "/items/" + item.id + "/publish",
                until == null ? Map.of("from", from) : Map.of("from", from, "until", until));
        model.publish(item, from, until);
        return "published from " + from + " until " + until;
    }

    private String unpublish(SiteModel.Item item) {
        post("/items/" + item.id + "/unpublish", "");
        model.unpublish(item);
        return "unpublished";
    }

    private String cancel(SiteModel.Item item) {
        for (JsonNode publication : api.get("/api/v1/items/" + item.id).json().get("publications")) {
            if (publication.get("status").asText().equals("pending") && !publication.has("release")) {
                api.delete("/api/v1/items/" + item.id + "/publications/"
                                + publication.get("id").asText())
                        .expect(200);
                Instant from =
                        OffsetDateTime.parse(publication.get("from").asText()).toInstant();
                assertThat(item.decisions.removeIf(
                                decision -> decision.from().equals(from) && decision.release() == null))
                        .isTrue();
                return "cancelled " + from;
            }
        }
        return "had nothing to cancel";
    }

    /** Names come from a small set, so that items take over each other's old addresses. */
    private String move(SiteModel.Item item) {
        int folder = random.nextInt(folders.size());
        String name = "i" + random.nextInt(ITEMS);
        if (model.items.stream().anyMatch(other -> other.folder == folder && other.name.equals(name))) {
            return "found no room";
        }
        model.leaving(item);
        item.folder = folder;
        item.name = name;
        return save(item);
    }

    private String renameFolder(int folder) {
        String name = model.folders.get(folder).endsWith("x") ? "f" + folder : "f" + folder + "x";
        String path = "/api/v1/folders/" + folders.get(folder);
        TestVisitor.Response read = api.get(path);
        api.with("If-Match", read.header("ETag"))
                .put(path, ((ObjectNode) read.json()).put("name", name))
                .expect(200);
        model.items.stream().filter(item -> item.folder == folder).forEach(model::leaving);
        model.folders.set(folder, name);
        return "had its folder renamed to " + name;
    }

    private String categorise(SiteModel.Item item) {
        item.category = random.nextInt(CATEGORIES);
        return save(item);
    }

    private String release() {
        Instant from = soon();
        Map<SiteModel.Item, Boolean> withdrawn = new LinkedHashMap<>();
        random.ints(3, 0, ITEMS).forEach(n -> withdrawn.put(model.items.get(n), random.nextInt(3) == 0));
        List<?> entries = withdrawn.entrySet().stream()
                .map(entry -> Map.of("item", entry.getKey().id, "withdraw", entry.getValue()))
                .toList();
        String release = post("/releases", Map.of("title", "Release", "from", from, "entries", entries))
                .get("id")
                .asText();
        post("/releases/" + release + "/publish", "");
        withdrawn.forEach((item, gone) ->
                item.decisions.add(new SiteModel.Decision(from, null, gone ? null : item.draft, release)));
        releases.add(release);
        return release + " published " + entries + " from " + from;
    }

    private String rollBack() {
        if (releases.isEmpty()) {
            return "had no release";
        }
        String release = releases.removeLast();
        post("/releases/" + release + "/rollback", "");
        model.rollBack(release);
        return release + " rolled back";
    }

    private String wait(int hours) {
        clock.advance(Duration.ofHours(hours));
        model.now = clock.instant();
        return "waited until " + model.now;
    }

    /** Whole hours, so that things often happen at the very same instant. */
    private Instant soon() {
        return model.now.plus(Duration.ofHours(Math.max(0, random.nextInt(-3, 7))));
    }

    private String title() {
        return "Words" + ++serial + "z";
    }

    private String save(SiteModel.Item item) {
        String path = "/api/v1/items/" + item.id;
        api.with("If-Match", api.get(path).header("ETag")).put(path, body(item)).expect(200);
        return "saved as " + body(item);
    }

    private Map<String, Object> body(SiteModel.Item item) {
        SiteModel.Words words = item.draft;
        var fields = new HashMap<String, Object>();
        fields.put(
                "body",
                words.link() == null
                        ? "<p>Text</p>"
                        : "<p><a href=\"" + model.items.get(words.link()).id + "\">Onward</a></p>");
        fields.put("files", words.file() == null ? List.of() : List.of(Map.of("file", files.get(words.file()))));
        return Map.of(
                "type",
                "article",
                "language",
                "en",
                "folder",
                model.folders.get(item.folder),
                "name",
                item.name,
                "title",
                words.title(),
                "fields",
                fields,
                "categories",
                List.of(categories.get(item.category)));
    }

    private JsonNode post(String path, Object body) {
        TestVisitor.Response response = api.post("/api/v1" + path, body);
        assertThat(response.status()).as(response::text).isIn(200, 201);
        return response.json();
    }
}
