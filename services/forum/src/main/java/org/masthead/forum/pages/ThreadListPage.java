package org.masthead.forum.pages;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.core.Tags;
import org.masthead.forum.forums.Topics;
import org.masthead.forum.messages.ForumThread;
import org.masthead.forum.messages.Message;
import org.masthead.forum.messages.Messages;
import org.masthead.forum.messages.Threads;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Url;

/** A forum's front page: its threads, all of them or those of one topic or of none. */
final class ThreadListPage {
    static final String TOPIC = "topic";
    static final String NO_TOPIC = "none";
    static final Words WITHOUT_TOPIC = Words.of("No topic", "Ohne Thema");

    private static final String ANY_TOPIC = "any";
    private static final int PAGE_SIZE = 20;

    private final Sheet sheet;
    private final List<Topics.Topic> topics;
    private final String chosen;

    private ThreadListPage(Sheet sheet) {
        this.sheet = sheet;
        this.topics = new Topics(sheet.sql(), sheet.forum()).all();
        this.chosen = sheet.request().parameter(TOPIC).orElse(ANY_TOPIC);
    }

    static PageReply serve(Sheet sheet) {
        if (sheet.forum().holdsComments() && sheet.reader().identity().signedIn()) {
            return ForumXml.seeOther(sheet.at(sheet.reader().moderates() ? "/moderation/" : "/alerts/"));
        }
        return new ThreadListPage(sheet.requireRead().requireListing()).write();
    }

    private PageReply write() {
        sheet.request().dependsOn(Tags.posts(sheet.forum().key()));
        var filter = new Threads.Filter(topic(), null);
        Paging paging = sheet.paging(PAGE_SIZE, sheet.visitor().threads().count(filter));
        ForumXml xml = ForumXml.page(
                sheet, "threads", ForumXml.Mode.THREADS, sheet.forum().name());
        if (paging.total() == 0) {
            xml.note(Words.of("There are no threads here yet.", "Hier gibt es noch keine Diskussionen."));
        }
        options(xml);
        selector(xml.tree());
        xml.tree().open("forum:threadList");
        paging.write(xml.tree(), filtered("/", chosen));
        threads(xml.tree(), sheet.visitor().threads().listed(filter, paging.offset(), PAGE_SIZE));
        return xml.reply();
    }

    private @Nullable Long topic() {
        if (chosen.equals(ANY_TOPIC)) {
            return null;
        }
        return chosen.equals(NO_TOPIC)
                ? Threads.NO_TOPIC
                : topics.stream()
                        .map(Topics.Topic::number)
                        .filter(number -> number.toString().equals(chosen))
                        .findFirst()
                        .orElseThrow(() -> PageReply.Refusal.notFound().problem());
    }

    private Url filtered(String path, String topic) {
        return topic.equals(ANY_TOPIC) ? sheet.at(path) : sheet.at(path).with(TOPIC, topic);
    }

    private void options(ForumXml xml) {
        xml.tree().open("forum:forumOptions");
        if (sheet.reader().mayPost()) {
            xml.option("post", WritingPages.NEW_THREAD, filtered("/new/", chosen));
        } else if (!sheet.reader().identity().signedIn()) {
            xml.option(
                    "sign-in",
                    Words.of("Sign in to post", "Zum Schreiben anmelden"),
                    sheet.signInFor(filtered("/", chosen)));
        }
        xml.option("feed", Feeds.LABEL, sheet.at("/" + Feeds.NAME));
        xml.tree().close();
    }

    private void selector(DataTree tree) {
        tree.open("forum:topicSelector")
                .attribute("baseURL", sheet.at("/"))
                .attribute("param", TOPIC)
                .attribute("anyTopicID", ANY_TOPIC)
                .attribute("noTopicID", NO_TOPIC)
                .attribute("anyTopicLabel", sheet.say(Words.of("All topics", "Alle Themen")))
                .attribute("noTopicLabel", sheet.say(WITHOUT_TOPIC))
                .attribute("currentTopicID", chosen);
        topics.forEach(topic -> tree.open("forum:topic")
                .element("id", topic.number())
                .element("name", topic.name())
                .close());
        tree.close();
    }

    private void threads(DataTree tree, List<ForumThread> threads) {
        Map<Long, String> names = topics.stream().collect(Collectors.toMap(Topics.Topic::number, Topics.Topic::name));
        Map<Long, Message> roots = new Messages(sheet.sql())
                        .withIds(threads.stream()
                                .flatMap(thread -> Stream.ofNullable(thread.rootId()))
                                .toList())
                        .stream()
                        .collect(Collectors.toMap(Message::threadId, root -> root));
        for (ForumThread thread : threads) {
            Message root = roots.get(thread.id());
            // It may have been taken back between the two statements.
            if (root != null && root.state().isPublic()) {
                thread(tree, thread, root, names.get(thread.topicId()));
            }
        }
    }

    private void thread(DataTree tree, ForumThread thread, Message root, @Nullable String topic) {
        tree.open("forum:thread")
                .attribute("url", sheet.at(thread.path()))
                .attribute("pinned", thread.pinned() ? 1 : 0)
                .attribute("locked", thread.locked() ? 1 : 0)
                .element("id", thread.id())
                .element("topic", topic)
                .element("numReplies", thread.replies());
        sheet.time(tree, "lastUpdate", thread.latestPost());
        new MessageXml(sheet, tree, MessageXml.Actions.NONE).sender("author", root.sender());
        tree.open("root")
                .element("subject", sheet.say(thread.title()))
                .element("body", root.body().html())
                .element("excerpt", root.body().excerpt());
        sheet.time(tree, "sentDate", root.sent());
        tree.close().close();
    }
}
