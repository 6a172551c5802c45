package org.masthead.portal.types;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.masthead.platform.forum.LatestPosts;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.sites.Mount;
import org.masthead.portal.portlets.PortletContext;
import org.masthead.portal.portlets.PortletSettings;
import org.masthead.portal.portlets.PortletType;
import org.masthead.portal.portlets.Surroundings;

/** The newest messages of the site's public forums. */
public final class ForumPosts implements PortletType {
    private static final String APPLICATION = "forum";
    private static final Parameter<String> FORUM = Parameters.choice("forum", Words.of("Forum", "Forum"));
    private static final Widget.Option ALL = new Widget.Option("", Words.of("All of this site", "Alle dieser Website"));

    @Override
    public String key() {
        return "forum";
    }

    @Override
    public Words label() {
        return Words.of("Latest forum posts", "Neueste Forenbeiträge");
    }

    @Override
    public Words description() {
        return Words.of("What people are saying in public forums.", "Worüber in öffentlichen Foren gesprochen wird.");
    }

    @Override
    public List<Parameter<?>> settings() {
        return List.of(FORUM, Listing.COUNT);
    }

    @Override
    public Map<Parameter<String>, List<Widget.Option>> options(PortletContext context) {
        Stream<Widget.Option> mounted = context.site()
                .mountsOf(APPLICATION)
                .map(mount -> new Widget.Option(mount.instance(), Words.verbatim(mount.path())));
        return Map.of(FORUM, Stream.concat(Stream.of(ALL), mounted).toList());
    }

    @Override
    public void write(PortletSettings settings, PortletContext context) {
        String key = settings.find(FORUM).orElse(null);
        List<Mount> forums = context.site()
                .mountsOf(APPLICATION)
                .filter(mount -> key == null || mount.instance().equals(key))
                .toList();
        if (forums.isEmpty()) {
            context.hide(Words.of(
                    "Visitors do not see this: the site mounts no such forum.",
                    "Besucher sehen das nicht: Die Website hat kein solches Forum."));
            return;
        }
        Surroundings around = context.surroundings();
        LatestPosts latest = LatestPosts.fetch(
                        around.client(),
                        around.anonymous(),
                        context.site().key(),
                        around.visit().siteMapVersion(),
                        key,
                        settings.get(Listing.COUNT).intValue())
                .await();
        latest.tags().forEach(context::dependsOn);
        DataTree tree = context.tree()
                .open("portlet:forumPosts")
                .attribute(
                        "url",
                        forums.size() == 1 ? context.link(forums.getFirst().path()) : null);
        for (LatestPosts.Post post : latest.posts()) {
            tree.open("portlet:entry")
                    .attribute("title", post.subject())
                    .attribute("url", post.url())
                    .attribute("summary", post.excerpt())
                    .attribute("author", post.author());
            Listing.date(post.sent(), context);
            tree.close();
        }
        if (latest.posts().isEmpty()) {
            context.note(Words.of("Nobody has posted yet.", "Noch hat niemand etwas geschrieben."));
        }
    }
}
