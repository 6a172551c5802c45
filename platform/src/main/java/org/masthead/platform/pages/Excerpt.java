package org.masthead.platform.pages;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.ids.ObjectId;

/**
 * A piece of the site's content that another application puts on its page. It is asked for with that page's
 * {@link Visit}, holds only what is public and live, and comes with its {@link Dependencies}.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(Excerpt.Item.class),
    @JsonSubTypes.Type(Excerpt.Category.class),
    @JsonSubTypes.Type(Excerpt.Subcategories.class),
    @JsonSubTypes.Type(Excerpt.Latest.class),
    @JsonSubTypes.Type(Excerpt.Events.class)
})
public sealed interface Excerpt {
    /** Takes an excerpt as JSON in {@link #PARAMETER}, and gives {@link Found}. */
    String ROUTE = "/excerpt";

    String PARAMETER = "of";

    /** Gives {@link Choices}. */
    String CATEGORIES_ROUTE = "/excerpt/categories";

    /**
     * Gives {@link Place}. If the visit's query is an old address of the section that has this path, such as
     * {@code /?p=12}, it gives that redirect or refusal instead.
     */
    String PLACE_ROUTE = "/excerpt/place";

    /** @param address the item's id, or its path on the site without the context path */
    record Item(String address) implements Excerpt {}

    /** @param order {@code newest}, {@code oldest} or {@code title} */
    record Category(ObjectId category, String order, int size) implements Excerpt {}

    /** @param category null for the root of the menu */
    record Subcategories(@Nullable ObjectId category) implements Excerpt {}

    record Latest(int size) implements Excerpt {}

    /** Those that have not ended, the next first. */
    record Events(int size) implements Excerpt {}

    /**
     * @param tree a data tree that holds a {@code cms:item} or a {@code nav:simpleObjectList}; null if there is
     *     nothing to show
     * @param title of the item or category, as is the address
     */
    record Found(
            @Nullable String tree,
            @Nullable String title,
            @Nullable String url) {
        public static final Found NOTHING = new Found(null, null, null);
    }

    record Choice(ObjectId id, String label) {}

    record Choices(List<Choice> all) {}

    /** @param previewOf in a preview, the time that it shows */
    record Place(@Nullable String previewOf) {}
}
