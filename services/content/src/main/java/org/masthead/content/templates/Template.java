package org.masthead.content.templates;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.content.categories.NavigationComponent;
import org.masthead.content.core.Ids;
import org.masthead.content.folders.Node;
import org.masthead.platform.db.Sql;
import org.masthead.platform.ids.ObjectId;

/**
 * A way to show items of one type, in one use context, as one kind of output.
 *
 * @param layout for HTML, the page class by which the theme chooses its layout
 */
public record Template(
        ObjectId id,
        String type,
        String context,
        Output output,
        String name,
        String layout,
        List<NavigationComponent> components,
        @JsonProperty("default") boolean chosen) {
    /** The parameter that names the use context; the gateway supplies it from a cookie when the query lacks it. */
    public static final String CONTEXT_PARAMETER = "context";

    public static final String OUTPUT_PARAMETER = "format";
    public static final String PUBLIC = "public";

    public enum Output {
        HTML,
        TEXT
    }

    static Template of(Row row) {
        return new Template(
                Ids.TEMPLATE.id(row.getLong("id")),
                row.getString("type"),
                row.getString("context"),
                Output.valueOf(row.getString("output").toUpperCase(Locale.ROOT)),
                row.getString("name"),
                row.getString("layout"),
                components(row),
                row.getBoolean("is_default"));
    }

    private static List<NavigationComponent> components(Row row) {
        return Stream.of(row.getArrayOfStrings("components"))
                .map(NavigationComponent::valueOf)
                .toList();
    }

    /** What a template decides. */
    public record Look(String layout, List<NavigationComponent> components) {}

    /**
     * The layout for an item: its own template's, else that of its type's default in its section, else the one that
     * ships for the three built-in contexts.
     *
     * @param usual the page's class in the public context
     */
    public static Optional<Look> layoutFor(Sql sql, Node item, String context, Output output, String usual) {
        return sql.first("""
                        select layout, components from template left join item_template on template_id = id and item_id = $1
                        where template.context = $4 and template.output = $5
                            and (item_id is not null or (section_id = $2 and type = $3 and is_default))
                        order by item_id nulls last limit 1
                        """, item.id(), item.sectionId(), item.type(), context, output)
                .map(row -> new Look(row.getString("layout"), components(row)))
                .or(() -> shipped(context, output, usual));
    }

    /** As {@link #layoutFor}, where there is no template for the item's type. */
    public static Optional<Look> shipped(String context, Output output, String usual) {
        return Optional.ofNullable(
                        switch (context) {
                            case PUBLIC -> output == Output.HTML ? usual : null;
                            case "print" -> output == Output.HTML ? "printPage" : null;
                            case "plain" -> "plainPage";
                            default -> null;
                        })
                .map(layout -> new Look(layout, List.of()));
    }

    /** The cache tag of pages that were, or could be, shown by a template for that type and section. */
    public static String tag(long section, @Nullable String type) {
        return "content.templates:" + section + ":" + type;
    }
}
