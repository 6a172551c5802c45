package org.masthead.portal.types;

import java.util.List;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.portal.feeds.Feed;
import org.masthead.portal.feeds.Feeds;
import org.masthead.portal.portlets.PortletContext;
import org.masthead.portal.portlets.PortletSettings;
import org.masthead.portal.portlets.PortletType;

/** The newest entries of another site's RSS or Atom feed, as they were last fetched. */
public final class OutsideFeed implements PortletType {
    private static final Parameter<String> URL = Parameters.text(
                    "url", Words.of("Address of the feed", "Adresse des Feeds"), Feeds.LONGEST_ADDRESS)
            .shownAs(Widget.input("url"))
            .required();
    private static final Parameter<Boolean> SUMMARIES =
            Parameters.flag("summaries", Words.of("Show summaries", "Zusammenfassungen zeigen"));
    private static final Words FAILED =
            Words.of("The last attempt to fetch it failed: %s", "Der letzte Abruf ist fehlgeschlagen: %s");

    @Override
    public String key() {
        return "feed";
    }

    @Override
    public Words label() {
        return Words.of("Outside feed", "Externer Feed");
    }

    @Override
    public Words description() {
        return Words.of(
                "Headlines from another site's RSS or Atom feed.",
                "Schlagzeilen aus dem RSS- oder Atom-Feed einer anderen Website.");
    }

    @Override
    public List<Parameter<?>> settings() {
        return List.of(URL, Listing.COUNT, SUMMARIES);
    }

    @Override
    public List<String> feeds(PortletSettings settings) {
        return List.of(settings.get(URL));
    }

    @Override
    public void write(PortletSettings settings, PortletContext context) {
        Feeds.Copy copy = context.feed(settings.get(URL));
        if (copy.failure() != null) {
            context.tellEditors(FAILED.with(Feeds.PHRASES.translate(copy.failure())));
        }
        Feed feed = copy.feed();
        DataTree tree = context.tree().open("portlet:feed");
        if (feed == null) {
            context.note(Words.of("This feed has not been fetched yet.", "Dieser Feed wurde noch nicht abgerufen."));
            return;
        }
        context.suggestTitle(feed.title());
        tree.attribute("url", feed.link());
        feed.entries().stream().limit(settings.get(Listing.COUNT)).forEach(entry -> {
            tree.open("portlet:entry")
                    .attribute("title", entry.title())
                    .attribute("url", entry.link())
                    .attribute("summary", settings.get(SUMMARIES) ? entry.summary() : null);
            Listing.date(entry.date(), context);
            tree.close();
        });
        if (feed.entries().isEmpty()) {
            context.note(Listing.EMPTY);
        }
    }
}
