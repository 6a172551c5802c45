package org.masthead.content.categories;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.items.Identify;
import org.masthead.content.types.FieldValues;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;

/**
 * How a category's page is made up, beyond its words.
 *
 * @param order of its list; newest first when left out
 * @param layout the page class by which the theme chooses a layout; {@code simplePage} when left out
 * @param components what its data tree has beside the path, the menu and its subcategories
 * @param quickLinks shown on its page and on every page below it, until a category has its own
 * @param promoted the items that the directory shows for it, first things first
 */
public record CategoryPage(
        @Nullable Order order,
        @Nullable String layout,
        @Nullable List<NavigationComponent> components,
        @Nullable List<QuickLink> quickLinks,
        @Nullable List<ObjectId> promoted) {
    public static final CategoryPage USUAL = new CategoryPage(null, null, null, null, null);
    private static final int MOST_ENTRIES = 20;

    public enum Order {
        NEWEST,
        OLDEST,
        TITLE
    }

    /** @param target an id, a path on the site, or an address elsewhere */
    public record QuickLink(
            String title, String target, @Nullable String description) {}

    public List<NavigationComponent> allComponents() {
        return requireNonNullElse(components, List.of());
    }

    public List<QuickLink> allQuickLinks() {
        return requireNonNullElse(quickLinks, List.of());
    }

    public List<ObjectId> allPromoted() {
        return requireNonNullElse(promoted, List.of());
    }

    /** As it is stored, with our own addresses turned into ids. */
    CategoryPage checked(Editing editing) {
        if (allQuickLinks().size() > MOST_ENTRIES || allPromoted().size() > MOST_ENTRIES) {
            throw Problem.invalid(
                    "body", "A category has " + MOST_ENTRIES + " quick links and as many promoted items at most.");
        }
        var identify = new Identify(editing, editing.catalogue().sections().getFirst());
        return new CategoryPage(
                order,
                layout == null ? null : Names.layout("layout", layout),
                allComponents().stream().distinct().toList(),
                allQuickLinks().stream()
                        .map(link -> new QuickLink(
                                Names.title("title", link.title()),
                                FieldValues.address("target", link.target(), identify),
                                link.description() == null
                                        ? null
                                        : Names.text("description", link.description(), Names.MAX_TITLE)))
                        .toList(),
                allPromoted().stream()
                        .map(id -> Ids.ITEM.id(id.number(Ids.ITEM)))
                        .distinct()
                        .toList());
    }
}
