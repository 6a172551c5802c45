package org.masthead.forum.pages;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.masthead.forum.alerts.Alert;
import org.masthead.forum.alerts.Alerts;
import org.masthead.forum.core.Ids;
import org.masthead.forum.core.Tags;
import org.masthead.forum.messages.ForumThread;
import org.masthead.forum.messages.Message;
import org.masthead.forum.messages.Messages;
import org.masthead.forum.messages.OpenThread;
import org.masthead.forum.messages.Visitor;
import org.masthead.platform.forum.CommentedItem;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Url;

/** One thread, a page at a time; the comments on an item; and the way from a message to its page. */
final class ThreadPage {
    private static final int PAGE_SIZE = 25;

    /** How many comments stand on the item's own page. */
    private static final int BELOW_ITEM = 50;

    private ThreadPage() {}

    static PageReply ofThread(Sheet sheet, long id) {
        OpenThread open = sheet.requireRead().requireListing().visitor().thread(id);
        ForumThread thread = open.thread();
        sheet.request().dependsOn(thread.tag());
        ForumXml xml = ForumXml.page(sheet, "thread", ForumXml.Mode.THREADS, thread.title(), thread.path());
        if (thread.locked()) {
            xml.note(
                    Words.of("This thread is locked, and takes no more replies.", "Diese Diskussion ist geschlossen."));
        }
        xml.tree().open("forum:threadOptions");
        if (open.mayPost()) {
            xml.option(
                    "post", WritingPages.REPLY, sheet.at(Message.pathOf(requireNonNull(thread.rootId())) + "reply/"));
        } else if (!sheet.reader().identity().signedIn() && !open.isClosed()) {
            xml.option(
                    "sign-in",
                    Words.of("Sign in to reply", "Zum Antworten anmelden"),
                    sheet.signInFor(sheet.at(thread.path())));
        }
        threadOptions(xml, thread);
        xml.option("feed", Feeds.LABEL, sheet.at(thread.path() + Feeds.NAME));
        xml.tree().close();
        display(xml, open);
        return xml.reply();
    }

    static PageReply ofItem(Sheet sheet, long number) {
        Visitor visitor = sheet.requireRead().visitor();
        ObjectId id = Ids.ITEM.id(number);
        sheet.request().dependsOn(Tags.comments(id));
        Optional<OpenThread> open = visitor.threads().commentsOn(id).map(visitor::open);
        CommentedItem item = open.isPresent() ? open.get().item() : visitor.item(id);
        String title = item == null ? open.orElseThrow().thread().subject() : item.title();
        ForumXml xml = ForumXml.page(
                sheet,
                "thread",
                ForumXml.Mode.THREADS,
                Words.of("Comments on %s", "Kommentare zu %s").with(title));
        if (item == null) {
            xml.note(
                    Words.of(
                            "The page is not published, or its comments are switched off. Only moderators see this.",
                            "Die Seite ist nicht veröffentlicht, oder ihre Kommentare sind abgeschaltet. Dies sieht nur die Moderation."));
            xml.tree().open("forum:threadOptions");
        } else {
            commentOptions(xml, item, open);
            xml.option("item", Words.of("Back to the page", "Zurück zur Seite"), item.url());
        }
        open.ifPresent(found -> threadOptions(xml, found.thread()));
        xml.tree().close();
        open.ifPresent(found -> display(xml, found));
        return xml.reply();
    }

    /** An empty tree for somebody who may not read comments. */
    static PageReply belowItem(Sheet sheet, CommentedItem item) {
        sheet.request().dependsOn(Tags.comments(item.id()));
        var xml = new ForumXml(sheet, DataTree.page("", ""));
        if (!sheet.reader().mayRead()) {
            return xml.reply();
        }
        var messages = new Messages(sheet.sql());
        Optional<OpenThread> open = sheet.visitor()
                .threads()
                .commentsOn(item.id())
                .map(thread -> new OpenThread(sheet.reader(), thread, item));
        long total = open.map(found -> messages.count(sheet.reader(), found.thread()))
                .orElse(0L);
        Url all = sheet.at(ForumThread.pathOfComments(item.id()));
        xml.tree()
                .open("forum:comments")
                .attribute("xmlns:forum", ForumXml.NAMESPACE)
                .attribute("url", all)
                .attribute("count", open.map(found -> found.thread().replies()).orElse(0));
        commentOptions(xml, item, open);
        open.filter(_ -> sheet.reader().identity().signedIn()).ifPresent(found -> alertOption(xml, found.thread()));
        if (total > BELOW_ITEM) {
            xml.option("all", Words.of("Read all comments", "Alle Kommentare lesen"), all);
        }
        xml.tree().close().open("forum:threadDisplay");
        open.ifPresent(found -> new MessageXml(sheet, xml.tree(), MessageXml.Actions.IN_THREAD)
                .write(found, messages.page(sheet.reader(), found.thread(), 0, BELOW_ITEM, total)));
        return xml.reply();
    }

    static PageReply ofMessage(Sheet sheet, long id) {
        OpenThread.At at = sheet.requireRead().visitor().message(id);
        sheet.request().dependsOn(at.in().thread().tag());
        return new PageReply.Redirect(302, pageOf(sheet, at.in().thread(), id) + "#message-" + id, false);
    }

    /** The page on which this reader finds a message. */
    static Url pageOf(Sheet sheet, ForumThread thread, long messageId) {
        long page = new Messages(sheet.sql()).countBefore(sheet.reader(), thread.id(), messageId) / PAGE_SIZE + 1;
        return page == 1 ? sheet.at(thread.path()) : sheet.at(thread.path()).with(Sheet.PAGE, Long.toString(page));
    }

    /** Leaves the list of options open. */
    private static void commentOptions(ForumXml xml, CommentedItem item, Optional<OpenThread> open) {
        Sheet sheet = xml.sheet();
        boolean closed = open.map(OpenThread::isClosed).orElse(!item.open());
        if (closed) {
            xml.note(Words.of("Comments are closed.", "Die Kommentare sind geschlossen."));
        }
        xml.tree().open("forum:threadOptions");
        Url write = sheet.at(ForumThread.pathOfComments(item.id()) + "new/");
        if (sheet.reader().mayPost() && (!closed || sheet.reader().moderates())) {
            xml.option("post", WritingPages.NEW_COMMENT, write);
        } else if (!closed && !sheet.reader().identity().signedIn()) {
            xml.option("sign-in", Words.of("Sign in to comment", "Zum Kommentieren anmelden"), sheet.signInFor(write));
        }
    }

    private static void threadOptions(ForumXml xml, ForumThread thread) {
        Sheet sheet = xml.sheet();
        if (sheet.reader().identity().signedIn()) {
            alertOption(xml, thread);
        }
        if (sheet.reader().moderates()) {
            for (ModerationPages.Switch step : ModerationPages.Switch.values()) {
                if (step.suits(thread)) {
                    xml.option(
                            step.word(),
                            step.label(),
                            sheet.at("/threads/" + thread.id() + "/" + step.word() + "/"),
                            "post");
                }
            }
            xml.option("delete", ModerationPages.DELETE_THREAD, sheet.at("/threads/" + thread.id() + "/delete/"));
        }
    }

    private static void alertOption(ForumXml xml, ForumThread thread) {
        Sheet sheet = xml.sheet();
        boolean set = new Alerts(sheet.visitor().desk()).frequency(sheet.reader(), thread.id()) != Alert.Frequency.OFF;
        xml.option(
                "alert",
                set
                        ? Words.of("Change your alert", "Benachrichtigung ändern")
                        : Words.of("Get alerts", "Benachrichtigen"),
                sheet.at("/threads/" + thread.id() + "/alert/"));
    }

    private static void display(ForumXml xml, OpenThread open) {
        Sheet sheet = xml.sheet();
        var messages = new Messages(sheet.sql());
        Paging paging = sheet.paging(PAGE_SIZE, messages.count(sheet.reader(), open.thread()));
        xml.tree().open("forum:threadDisplay");
        paging.write(xml.tree(), sheet.at(open.thread().path()));
        new MessageXml(sheet, xml.tree(), MessageXml.Actions.IN_THREAD)
                .write(open, messages.page(sheet.reader(), open.thread(), paging.offset(), PAGE_SIZE, paging.total()));
    }
}
