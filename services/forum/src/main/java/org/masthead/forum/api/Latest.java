package org.masthead.forum.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.forum.core.Desk;
import org.masthead.forum.core.Ids;
import org.masthead.forum.core.Tags;
import org.masthead.forum.forums.Forum;
import org.masthead.forum.forums.Forums;
import org.masthead.forum.messages.Message;
import org.masthead.forum.messages.Messages;
import org.masthead.platform.forum.LatestPosts;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMap;

/** Answers {@link LatestPosts} for other roles. */
public record Latest(Desk desk) {
    public Reply serve(Call call) {
        SiteMap map = desk.siteMaps().atLeast(Long.parseLong(call.requiredQuery("siteMapVersion")), call.caller());
        Site site =
                map.site(call.requiredQuery("site")).orElseThrow(() -> Problem.notFound("This site has been removed."));
        int limit = Math.clamp(Long.parseLong(call.requiredQuery("limit")), 1, LatestPosts.LIMIT);
        Optional<String> wanted = call.query("forum");
        List<Forum> forums = new Forums(desk.database())
                .all().stream()
                        .filter(forum -> forum.isPublic()
                                && site.mountOf(Ids.ROLE, forum.key()).isPresent())
                        .filter(forum -> wanted.map(forum.key()::equals).orElse(true))
                        .toList();
        Map<Long, Forum> byId = forums.stream().collect(Collectors.toMap(Forum::id, forum -> forum));
        List<LatestPosts.Post> posts = new Messages(desk.database())
                .latest(forums, limit).stream()
                        .map(message -> post(map, site, requireNonNull(byId.get(message.forumId())), message))
                        .toList();
        return Reply.json(new LatestPosts(
                posts,
                Stream.concat(Stream.of(Tags.FORUMS), forums.stream().map(forum -> Tags.posts(forum.key())))
                        .collect(Collectors.toSet())));
    }

    private static LatestPosts.Post post(SiteMap map, Site site, Forum forum, Message message) {
        return new LatestPosts.Post(
                message.subject(),
                message.body().excerpt(),
                message.sender().label().in(forum.language()),
                message.sent(),
                map.prefix(site, Ids.ROLE, forum.key()).orElseThrow() + message.path(),
                forum.key(),
                forum.title());
    }
}
