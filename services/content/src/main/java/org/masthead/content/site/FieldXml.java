package org.masthead.content.site;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.masthead.content.assets.Asset;
import org.masthead.content.core.Names;
import org.masthead.content.core.Target;
import org.masthead.content.types.Field;
import org.masthead.platform.pages.DataTree;

/** Writes an item's fields where their declarations put them. */
final class FieldXml {
    private final View view;
    private final DataTree tree;
    private final Links links;
    private final ScalarXml scalars;
    private final boolean withGroups;

    /** @param withGroups false for the members of a group, whose own groups are left out so that loops end */
    FieldXml(View view, DataTree tree, Links links, boolean withGroups) {
        this.view = view;
        this.tree = tree;
        this.links = links;
        this.scalars = new ScalarXml(view, tree, links);
        this.withGroups = withGroups;
    }

    /** The version's values; an empty dating field shows the day of publication. */
    static JsonNode values(View view, LiveItem item, LiveItem.Version version) {
        String datedBy = item.type().datedBy();
        if (datedBy == null || version.fields().has(datedBy)) {
            return version.fields();
        }
        ObjectNode values = version.fields().deepCopy();
        return values.put(
                datedBy,
                LocalDate.ofInstant(version.dated(), view.site().timeZone()).toString());
    }

    /** Fills the element that has just been opened for the item. */
    void item(LiveItem item) {
        LiveItem.Version version = item.in(view.language());
        JsonNode values = values(view, item, version);
        tree.attribute("oid", item.oid());
        attributes(item.type().fields(), values);
        tree.element("objectType", item.type().objectType())
                .open("type")
                .element("label", item.type().label())
                .close()
                .open("masterVersion")
                .attribute("oid", item.oid())
                .element("id", item.node().id())
                .close()
                .element("name", item.node().name())
                .element("language", version.language())
                .element("title", version.title())
                .element("pageDescription", version.summary().isEmpty() ? null : version.summary())
                .element("path", view.url(item.node()).map(view::link).orElse(null));
        elements(item.type().fields(), values);
    }

    /** Fills the element that has just been opened for one part. */
    void part(Field field, JsonNode values, int position) {
        attributes(field.partFields(), values);
        if (field.rank() != null) {
            tree.element(field.rank(), position);
        }
        elements(field.partFields(), values);
    }

    private void attributes(List<Field> fields, JsonNode values) {
        for (Field field : fields) {
            JsonNode value = value(field, values);
            if (field.xmlPath().startsWith("@") && !value.isMissingNode()) {
                tree.attribute(field.xmlPath().substring(1), value.asText());
            }
        }
    }

    /** Neighbouring fields whose paths begin alike, such as {@code address/city}, share those elements. */
    private void elements(List<Field> fields, JsonNode values) {
        var open = new ArrayList<String>();
        for (Field field : fields) {
            JsonNode value = value(field, values);
            if (!field.xmlPath().startsWith("@") && !value.isMissingNode() && leadsSomewhere(field, value)) {
                List<String> path = Names.split(field.xmlPath());
                enter(open, path.subList(0, path.size() - 1));
                write(field, path.getLast(), value);
            }
        }
        enter(open, List.of());
    }

    private static JsonNode value(Field field, JsonNode values) {
        JsonNode value = field.reachesTree() ? values.path(field.name()) : JsonNodeFactory.instance.missingNode();
        return value.isMissingNode() && field.reachesTree() && field.fallback() != null
                ? new TextNode(field.fallback())
                : value;
    }

    private void enter(List<String> open, List<String> wanted) {
        while (open.size() > wanted.size() || !open.equals(wanted.subList(0, open.size()))) {
            tree.close();
            open.removeLast();
        }
        for (String name : wanted.subList(open.size(), wanted.size())) {
            tree.open(name);
            open.add(name);
        }
    }

    private boolean leadsSomewhere(Field field, JsonNode value) {
        return switch (field.kind()) {
            case PAGE, LINK, IMAGE, FILE -> links.titledHref(value.asText()).isPresent();
            default -> true;
        };
    }

    private void write(Field field, String name, JsonNode value) {
        switch (field.kind()) {
            case PARTS -> parts(field, name, value);
            case GROUP -> members(name, value);
            case IMAGE, FILE ->
                within(
                        name,
                        () -> Target.parse(value.asText()).flatMap(links::asset).ifPresent(this::asset));
            case PAGE, LINK ->
                within(
                        name,
                        name.equals(Field.INLINE) ? () -> link(value.asText()) : () -> scalars.content(field, value));
            default -> within(name, () -> scalars.content(field, value));
        }
    }

    private void within(String name, Runnable content) {
        if (name.equals(Field.INLINE)) {
            content.run();
        } else {
            tree.open(name);
            content.run();
            tree.close();
        }
    }

    /** A part is left out while something that it requires, such as the target of a related link, is not live. */
    private void parts(Field field, String name, JsonNode parts) {
        int position = 0;
        for (JsonNode part : parts) {
            if (field.partFields().stream()
                    .filter(inner -> inner.required() && inner.reachesTree())
                    .allMatch(inner -> leadsSomewhere(inner, part.path(inner.name())))) {
                tree.open(name);
                part(field, part, ++position);
                tree.close();
            }
        }
    }

    private void members(String name, JsonNode ids) {
        if (withGroups) {
            for (JsonNode id : ids) {
                Target.parse(id.asText())
                        .flatMap(links::item)
                        .ifPresent(member -> within(name, () -> new FieldXml(view, tree, links, false).item(member)));
            }
        }
    }

    private void asset(Asset asset) {
        tree.element("id", asset.id())
                .element("name", asset.name())
                .element("displayName", asset.name())
                .element("url", view.addresses().file(asset.id(), asset.name()))
                .element("srcset", asset.srcset(view.addresses()))
                .element("length", asset.blob().length())
                .element("width", asset.width())
                .element("height", asset.height())
                .open("mimeType")
                .element("mimeType", asset.mediaType())
                .element("label", asset.format())
                .close();
    }

    private void link(String stored) {
        Optional<Target> target = Target.parse(stored);
        Optional<LiveItem> item = target.flatMap(links::item);
        if (item.isPresent() && target.orElseThrow().suffix().isEmpty()) {
            tree.element("targetType", "internalLink")
                    .open("targetItem")
                    .attribute("oid", item.get().oid())
                    .element("title", item.get().in(view.language()).title())
                    .element("path", scalars.href(stored).orElse(null))
                    .close();
        } else {
            tree.element("targetType", "externalLink")
                    .element("targetURI", scalars.href(stored).orElse(null));
        }
    }
}
