package org.masthead.forum.messages;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.core.Desk;
import org.masthead.forum.core.Ids;
import org.masthead.forum.forums.Forum;
import org.masthead.forum.forums.Reader;
import org.masthead.platform.db.Sql;
import org.masthead.platform.forum.CommentedItem;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.identity.People;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.pages.Dependencies;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMap;
import org.masthead.platform.url.Query;
import org.masthead.platform.url.Url;

/**
 * One caller in one forum, on one site. It opens only the threads and messages that they may see, and for comments that
 * means asking the content role about the item.
 *
 * @param visit the site and address that were asked for
 * @param home the forum's front page, if that site mounts it
 * @param learned is told what the content role's answers depend on
 */
public record Visitor(
        Desk desk,
        Caller caller,
        Reader reader,
        Visit visit,
        @Nullable Url home,
        Consumer<Dependencies> learned) {

    /** Outside a request for a page. */
    public static Visitor on(Desk desk, Caller caller, Forum forum, SiteMap map, Site site, Url root) {
        var visit = new Visit(site.key(), map.version(), new Mount("/", Ids.ROLE, forum.key()), root, "");
        return new Visitor(
                desk,
                caller,
                new Reader(forum, caller.identity()),
                visit,
                forum.homeOn(site, root).orElse(null),
                _ -> {});
    }

    /** @throws Problem 401 or 403 unless they may read the forum */
    public Visitor admitted() {
        reader.require(reader.mayRead(), "You may not read this forum.");
        return this;
    }

    public Forum forum() {
        return reader.forum();
    }

    public Sql sql() {
        return desk.database();
    }

    public Threads threads() {
        return new Threads(sql(), forum());
    }

    /** @throws Problem 404 if it is not there or is hidden from them; for comments, whatever {@link #item} throws */
    public OpenThread thread(long id) {
        return open(threads().find(id).orElseThrow(Threads::missing));
    }

    /** A moderator is let in to comments even when their item has been withdrawn. */
    public OpenThread open(ForumThread thread) {
        if (!thread.isVisibleTo(reader)) {
            throw Threads.missing();
        }
        try {
            return new OpenThread(
                    reader, thread, thread.commentsOn().map(this::item).orElse(null));
        } catch (Problem refusal) {
            if (refusal.status() >= 500 || !reader.moderates()) {
                throw refusal;
            }
            return new OpenThread(reader, thread, null);
        }
    }

    /** @throws Problem as {@link #thread} does */
    public OpenThread.At message(long id) {
        Message message = new Messages(sql()).get(forum(), id);
        if (!message.isVisibleTo(reader)) {
            throw Messages.missing();
        }
        return new OpenThread.At(thread(message.threadId()), message);
    }

    /** @throws Problem 404 unless it is live and has comments switched on; 401 or 403 if it is for other readers */
    public CommentedItem item(ObjectId id) {
        if (!forum().holdsComments()) {
            throw PageReply.Refusal.notFound().problem();
        }
        Query query = Query.EMPTY.with("item", id.toString()).with("language", visit.acceptLanguage());
        ServiceClient.Answer answer = visit.send(
                        desk.platform().client(), caller, "content", CommentedItem.ROUTE + "?" + query, Map.of())
                .await()
                .ok();
        Dependencies.of(answer).ifPresent(learned);
        return answer.json(CommentedItem.class);
    }

    /** The name to put on what they write. Waits for the accounts role. */
    public String displayName() {
        return Optional.ofNullable(reader.identity().id())
                .filter(id -> !id.type().name().startsWith("platform."))
                .flatMap(id -> desk.person(caller, id))
                .map(People.Person::displayName)
                .orElse(reader.identity().name());
    }

    /** For mail: a path of the forum as a whole address, or nothing if the site does not mount it. */
    public String absolute(String path) {
        return home == null ? "" : home.at(path).absolute();
    }
}
