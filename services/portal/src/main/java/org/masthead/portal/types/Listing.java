package org.masthead.portal.types;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.Excerpt;
import org.masthead.portal.feeds.Feed;
import org.masthead.portal.portlets.PortletContext;
import org.masthead.portal.portlets.PortletSettings;

/** What the types that show a list have in common. */
final class Listing {
    /** The name under which existing themes have a layout for a list of items. */
    static final String ITEM_LIST = "com.arsdigita.navigation.ui.portlet.ItemListPortletRenderer";

    static final Parameter<Long> COUNT = Parameters.integer(
                    "count", Words.of("How many", "Anzahl"), 1, Feed.MOST_ENTRIES)
            .orElse(5L);
    static final Parameter<Boolean> PICTURES =
            Parameters.flag("pictures", Words.of("Show cards with pictures", "Karten mit Bildern zeigen"));
    static final Parameter<String> MORE = Parameters.text("more", Words.of("Link to more", "Link zu mehr"), 2000)
            .check(
                    Listing::isAddress,
                    Words.of(
                            "Enter a path such as /news/, or an address that starts with https://.",
                            "Geben Sie einen Pfad wie /aktuelles/ oder eine Adresse ein, die mit https:// beginnt."))
            .hint("Optional: a path such as /topics/news/.", "Optional: ein Pfad wie /themen/aktuelles/.");
    static final Parameter<String> CATEGORY = Parameters.choice("category", Words.of("Category", "Kategorie"))
            .check(
                    id -> id.matches("content\\.category:[0-9]{1,18}"),
                    Words.of("Choose a category, such as content.category:3.", "Wählen Sie eine Kategorie."));
    static final Words EMPTY = Words.of("There is nothing here yet.", "Hier gibt es noch nichts.");

    private Listing() {}

    static boolean isAddress(String text) {
        return text.matches("(?i)(/(?![/\\\\])|https?://[^\\s/]|mailto:\\S|tel:\\S)\\S*");
    }

    /** A choice among options that never change. */
    static Parameter<String> oneOf(String name, Words label, List<Widget.Option> options) {
        List<String> values = options.stream().map(Widget.Option::value).toList();
        return Parameters.choice(name, label)
                .check(
                        values::contains,
                        Words.of("Choose one of %s.", "Wählen Sie eines von %s.")
                                .with(String.join(", ", values)))
                .orElse(values.getFirst());
    }

    /** Writes an element that holds a list from the content role. */
    static void write(
            String element, Excerpt.Found list, Words ifEmpty, PortletSettings settings, PortletContext context) {
        context.suggestTitle(list.title());
        DataTree tree = context.tree()
                .open(element)
                .attribute("url", settings.find(MORE).map(context::link).orElse(list.url()))
                .attribute("pictures", settings.get(PICTURES) ? true : null);
        if (list.tree() == null) {
            context.note(ifEmpty);
        } else {
            tree.include(list.tree().getBytes(UTF_8));
        }
    }

    /** Adds a date to the {@code portlet:entry} that was just opened. */
    static void date(@Nullable Instant instant, PortletContext context) {
        if (instant != null) {
            var format = DateTimeFormatter.ofPattern(
                    context.say(Words.of("d MMMM yyyy", "d. MMMM yyyy")), Locale.of(context.say(Words.of("en", "de"))));
            context.tree()
                    .attribute("date", instant.truncatedTo(ChronoUnit.SECONDS))
                    .attribute(
                            "dateText",
                            format.format(instant.atZone(context.site().timeZone())));
        }
    }
}
