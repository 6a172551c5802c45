package org.masthead.app.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.app.client.ApiClient;
import org.masthead.app.client.ImportTarget;
import org.masthead.app.client.ImportTarget.Body;
import org.masthead.app.client.ImportTarget.Category;
import org.masthead.app.client.ImportTarget.Fields;
import org.masthead.app.client.ImportTarget.Image;
import org.masthead.app.client.ImportTarget.Item;
import org.masthead.app.client.ImportTarget.Publication;
import org.masthead.app.client.ImportTarget.Result;
import org.masthead.app.client.SectionImports;
import org.masthead.app.demo.Town.Page;
import org.masthead.app.demo.Town.Topic;

/** Fills a new site with the town, through the same API as any import. */
public final class Demo {
    private static final Pattern REFERENCE = Pattern.compile("(?<=^|\")(page|topic|tag|file|day):[^\"]+");

    /** Lists put the newest first, so standing pages are dated a little apart, in the order they are written. */
    private static final Duration STANDING_PAGES_APART = Duration.ofMinutes(1);

    private final ImportTarget site;
    private final Instant now;
    private final Town town = Town.read();
    private final List<Page> pages = town.pages();

    /** By reference, such as {@code page:contact}. */
    private final Map<String, String> ids = new HashMap<>();

    private Demo(ImportTarget site, Instant now) {
        this.site = site;
        this.now = now;
    }

    /**
     * Blocks. Naming the site is the last step, so a load that broke off is completed by the next, and a site that has
     * a name, from the demo or from its owner, is left alone.
     *
     * @return whether the demo was loaded
     */
    public static boolean load(ApiClient api) {
        ImportTarget site = new SectionImports(api, "content");
        if (!site.isUnnamed()) {
            return false;
        }
        new Demo(site, Instant.now()).fill(api);
        return true;
    }

    private void fill(ApiClient api) {
        reserveIds();
        sendTopics();
        site.putItems(pages.stream().map(this::itemOf).toList()).forEach(Demo::idOf);
        String frontPage = resolve("page:" + town.frontPage());
        site.putCategories(List.of(Category.root(town.name(), town.tagline(), frontPage)))
                .forEach(Demo::idOf);
        new Discussions(api, now).load(path -> resolve("page:" + path));
        new Portals(api, this::withIds).load();
        site.nameSite(town.name(), "en");
    }

    private void reserveIds() {
        List<String> reserved =
                site.reserveIds(pages.stream().map(Demo::sourceOf).toList());
        for (int i = 0; i < pages.size(); i++) {
            ids.put("page:" + pages.get(i).path(), reserved.get(i));
        }
    }

    private void sendTopics() {
        List<Result> results =
                site.putCategories(town.topics().stream().map(Demo::categoryOf).toList());
        for (int i = 0; i < results.size(); i++) {
            Topic topic = town.topics().get(i);
            ids.put((topic.tree() == null ? "topic:" : "tag:") + topic.path(), idOf(results.get(i)));
        }
    }

    private static Category categoryOf(Topic topic) {
        String tree = Objects.requireNonNullElse(topic.tree(), Category.TOPICS);
        return new Category(
                tree, List.of(topic.path().split("/")), topic.title(), topic.description(), true, null, List.of());
    }

    private Item itemOf(Page page) {
        Integer daysAgo = page.daysAgo();
        Instant published = now.minus(
                daysAgo == null
                        ? STANDING_PAGES_APART.multipliedBy(pages.indexOf(page) + 1L)
                        : Duration.ofDays(daysAgo));
        Fields fields = new Fields(
                page.lead(),
                withIds(page.body()),
                null,
                daysAgo == null ? null : LocalDate.ofInstant(published, ZoneOffset.UTC),
                Stream.ofNullable(page.image())
                        .map(file -> new Image(resolve("file:images/" + file), page.caption()))
                        .toList(),
                page.fields().entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, field -> withIds(field.getValue()))));
        List<String> categories = Stream.concat(
                        page.topics().stream().map(topic -> resolve("topic:" + topic)),
                        page.tags().stream().map(tag -> resolve("tag:" + tag)))
                .toList();
        String usualType = daysAgo != null ? "news" : categories.isEmpty() ? "page" : "article";
        String type = Objects.requireNonNullElse(page.type(), usualType);
        int slash = page.path().lastIndexOf('/');
        String folder = page.path().substring(0, Math.max(slash, 0));
        Body body = new Body(type, page.path().substring(slash + 1), "en", page.title(), fields, folder, categories);
        return new Item(sourceOf(page), body, new Publication(published), List.of());
    }

    private String upload(String resource) {
        byte[] bytes = Town.resource(resource);
        String name = resource.substring(resource.indexOf('/') + 1);
        return idOf(site.putFile(
                new ImportTarget.File("demo:" + resource, name, bytes.length, () -> new ByteArrayInputStream(bytes))));
    }

    private static String sourceOf(Page page) {
        return "demo:" + page.path();
    }

    private JsonNode withIds(JsonNode value) {
        if (value.isArray()) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(value.valueStream().map(this::withIds).toList());
        }
        if (value.isObject()) {
            ObjectNode copy = JsonNodeFactory.instance.objectNode();
            value.forEachEntry((name, inner) -> copy.set(name, withIds(inner)));
            return copy;
        }
        return value.isTextual() ? JsonNodeFactory.instance.textNode(withIds(value.asText())) : value;
    }

    private String withIds(String text) {
        return REFERENCE.matcher(text).replaceAll(reference -> resolve(reference.group()));
    }

    private String resolve(String reference) {
        String[] parts = reference.split(":", 2);
        return switch (parts[0]) {
            case "day" ->
                LocalDate.ofInstant(now, ZoneOffset.UTC)
                        .plusDays(Long.parseLong(parts[1]))
                        .toString();
            case "file" -> ids.computeIfAbsent(reference, _ -> upload(parts[1]));
            default -> Objects.requireNonNull(ids.get(reference), reference);
        };
    }

    private static String idOf(Result result) {
        if (result.id() == null || result.outcome() == ImportTarget.Outcome.FAILED) {
            throw new IllegalStateException("The site refused part of the demo: " + result.detail());
        }
        return result.id();
    }
}
