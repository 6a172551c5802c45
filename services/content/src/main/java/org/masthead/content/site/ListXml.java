package org.masthead.content.site;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.content.categories.Category;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Tags;
import org.masthead.content.core.Target;
import org.masthead.content.folders.Node;
import org.masthead.content.types.Field;
import org.masthead.content.types.Reference;
import org.masthead.platform.pages.DataTree;

/** Writes a list as {@code nav:simpleObjectList}. */
record ListXml(View view, DataTree tree) {
    static final String PAGE_PARAMETER = "pageNumber";

    void paged(String id, Lists.Page page) {
        write(id, page.entries().isEmpty(), () -> {
            paginator(page);
            entries(page);
        });
    }

    void firstPage(String id, Lists.Page page) {
        write(id, page.entries().isEmpty(), () -> entries(page));
    }

    void categories(String id, List<Category> categories) {
        write(id, categories.isEmpty(), () -> {
            for (Category category : categories) {
                view.request().dependsOn(Tags.category(category.id()));
                view.url(category).ifPresent(url -> {
                    begin(
                            Ids.CATEGORY.name(),
                            category.id(),
                            category.name(),
                            category.in(view.language()).title());
                    attribute("tree", category.tree());
                    String description = category.in(view.language()).description();
                    attribute("summary", description.isEmpty() ? null : description);
                    end(url);
                });
            }
        });
    }

    private void write(String id, boolean empty, Runnable content) {
        tree.open("nav:simpleObjectList").attribute("id", id).open(empty ? "nav:noContent" : "nav:objectList");
        if (!empty) {
            content.run();
        }
        tree.close().close();
    }

    private void paginator(Lists.Page page) {
        long before = (page.number() - 1L) * page.size();
        tree.open("nav:paginator")
                .attribute("baseURL", view.link(view.request().url().toString()))
                .attribute("pageParam", PAGE_PARAMETER)
                .attribute("param", PAGE_PARAMETER)
                .attribute("pageNumber", page.number())
                .attribute("pageCount", Math.ceilDiv(page.total(), page.size()))
                .attribute("pageSize", page.size())
                .attribute("objectBegin", before + 1)
                .attribute("objectEnd", before + page.entries().size())
                .attribute("objectCount", page.total())
                .close();
    }

    private void entries(Lists.Page page) {
        Map<Long, LiveItem> items = new LiveItems(view).listed(page.itemIds());
        var links = new Links(view);
        links.fetch(items.values().stream()
                .flatMap(item -> links.of(item).stream())
                .filter(Reference::shown)
                .map(Reference::target)
                .toList());
        for (Lists.Entry entry : page.entries()) {
            switch (entry) {
                case Lists.Entry.Item(long id) ->
                    Optional.ofNullable(items.get(id)).ifPresent(item -> item(item, links));
                case Lists.Entry.Folder(Node folder) -> folder(folder);
            }
        }
    }

    private void folder(Node folder) {
        view.request().dependsOn(Tags.folder(folder.id()));
        view.url(folder).ifPresent(url -> {
            begin(Ids.FOLDER.name(), folder.id(), folder.name(), String.valueOf(folder.title()));
            end(url);
        });
    }

    private void item(LiveItem item, Links links) {
        view.url(item.node()).ifPresent(url -> {
            LiveItem.Version version = item.in(view.language());
            begin(item.type().objectType(), item.node().id(), item.node().name(), version.title());
            attribute("type.label", item.type().label());
            attribute("language", version.language());
            List<Field> listed =
                    item.type().fields().stream().filter(Field::list).toList();
            JsonNode values = FieldXml.values(view, item, version);
            // A theme shows every property of a name, so a type's own summary must be the only one.
            boolean ownSummary =
                    listed.stream().anyMatch(field -> field.xmlPath().equals("summary") && values.has(field.name()));
            attribute("summary", ownSummary || version.summary().isEmpty() ? null : version.summary());
            properties(listed, values, "", links);
            end(url);
        });
    }

    /** A list entry is flat: paths become dotted names, and of several parts only the first is given. */
    private void properties(List<Field> fields, JsonNode values, String prefix, Links links) {
        var scalars = new ScalarXml(view, tree, links);
        for (Field field : fields) {
            JsonNode value = values.path(field.name());
            if (!field.reachesTree() || value.isMissingNode()) {
                continue;
            }
            String name = prefix
                    + (field.xmlPath().equals(Field.INLINE)
                            ? field.name()
                            : field.xmlPath().replace('/', '.').replace("@", ""));
            switch (field.kind()) {
                case PARTS -> properties(field.partFields(), value.path(0), name + ".", links);
                case IMAGE, FILE ->
                    Target.parse(value.asText()).flatMap(links::asset).ifPresent(asset -> {
                        attribute(name + ".id", asset.id());
                        attribute(name + ".name", asset.name());
                        attribute(name + ".srcset", asset.srcset(view.addresses()));
                        attribute(name + ".width", asset.width());
                        attribute(name + ".height", asset.height());
                    });
                case GROUP -> {}
                default -> {
                    tree.open("nav:attribute").attribute("name", name);
                    scalars.content(field, value);
                    tree.close();
                }
            }
        }
    }

    private void begin(String objectType, long id, String name, String title) {
        tree.open("nav:item");
        attribute("objectType", objectType);
        attribute("masterVersion.id", id);
        attribute("name", name);
        attribute("title", title);
    }

    private void end(String url) {
        tree.element("nav:path", view.link(url)).close();
    }

    private void attribute(String name, @Nullable Object value) {
        if (value != null) {
            tree.open("nav:attribute").attribute("name", name).text(value).close();
        }
    }
}
