package org.masthead.content.site;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.content.categories.Category;
import org.masthead.content.core.Target;
import org.masthead.content.types.Field;
import org.masthead.platform.http.Reply;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Json;
import org.masthead.platform.pages.PageReply;

/** Live content for programs: {@code index.json} below any page's address, cached just as the page is. */
record PublicJson(View view) {
    static final String NAME = "index.json";

    record Item(
            ObjectId id,
            String type,
            @Nullable String url,
            String language,
            List<String> languages,
            String title,
            String summary,
            Instant date,
            Instant published,
            @Nullable JsonNode fields) {}

    record Topic(
            ObjectId id,
            String title,
            String description,
            @Nullable String url) {}

    /** @param next the address of the following page of the list */
    record Listing(List<Item> items, long total, @Nullable String next) {}

    record Document(
            String title,
            @Nullable Item item,
            @Nullable List<Topic> categories,
            @Nullable Listing list) {}

    PageReply write(
            String title, Optional<LiveItem> item, @Nullable List<Category> categories, Lists.@Nullable Page list) {
        var document = new Document(
                title,
                item.map(this::whole).orElse(null),
                categories == null ? null : categories.stream().map(this::topic).toList(),
                list == null ? null : listing(list));
        Reply reply = Reply.bytes("application/json", Json.bytes(document)).header("Content-Language", view.language());
        return new PageReply.Raw(reply.header("Access-Control-Allow-Origin", "*"));
    }

    private Listing listing(Lists.Page list) {
        boolean more = (long) list.number() * list.size() < list.total();
        return new Listing(
                new LiveItems(view)
                        .listed(list).stream().map(item -> item(item, null)).toList(),
                list.total(),
                more ? view.here(ListXml.PAGE_PARAMETER, list.number() + 1) : null);
    }

    private Topic topic(Category category) {
        Category.Wording wording = category.in(view.language());
        return new Topic(
                category.objectId(),
                wording.title(),
                wording.description(),
                view.url(category).orElse(null));
    }

    private Item whole(LiveItem item) {
        var links = new Links(view);
        links.prepare(links.of(item));
        return item(item, values(item.type().fields(), FieldXml.values(view, item, item.in(view.language())), links));
    }

    private Item item(LiveItem item, @Nullable JsonNode fields) {
        LiveItem.Version version = item.in(view.language());
        return new Item(
                item.node().objectId(),
                item.type().key(),
                view.url(item.node()).orElse(null),
                version.language(),
                item.languages(),
                version.title(),
                version.summary(),
                version.dated(),
                version.published(),
                fields);
    }

    /** The fields that reach the data tree, with addresses for ids. What leads nowhere is left out, as on the page. */
    private ObjectNode values(List<Field> fields, JsonNode stored, Links links) {
        ObjectNode shown = JsonNodeFactory.instance.objectNode();
        fields.stream()
                .filter(field -> field.reachesTree() && stored.has(field.name()))
                .forEach(field -> value(field, stored.get(field.name()), links)
                        .ifPresent(value -> shown.set(field.name(), value)));
        return shown;
    }

    private Optional<JsonNode> value(Field field, JsonNode stored, Links links) {
        return switch (field.kind()) {
            case RICH_TEXT -> Optional.of(new TextNode(new LinkedText(links).resolve(stored.asText())));
            case PAGE, LINK, IMAGE, FILE -> links.titledHref(stored.asText()).map(TextNode::new);
            case GROUP ->
                Optional.of(Json.tree(stored.valueStream()
                        .flatMap(id -> Target.parse(id.asText()).flatMap(links::item).stream())
                        .map(member -> item(member, null))
                        .toList()));
            case PARTS ->
                Optional.of(Json.tree(stored.valueStream()
                        .map(part -> values(field.partFields(), part, links))
                        .filter(part -> field.partFields().stream()
                                .allMatch(inner -> !inner.required() || !inner.reachesTree() || part.has(inner.name())))
                        .toList()));
            default -> Optional.of(stored);
        };
    }
}
