package org.masthead.forum.pages;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.masthead.forum.attachments.Attachment;
import org.masthead.forum.attachments.Attachments;
import org.masthead.forum.core.Tags;
import org.masthead.forum.messages.ForumThread;
import org.masthead.forum.messages.Message;
import org.masthead.forum.messages.Messages;
import org.masthead.forum.messages.Visitor;
import org.masthead.platform.http.Reply;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;

/** The newest messages of a forum or a thread, as Atom. They are the same for everybody who may read the forum. */
final class Feeds {
    static final String NAME = "feed.atom";
    static final Words LABEL = Words.of("Feed", "Feed");

    private static final int ENTRIES = 30;

    private Feeds() {}

    static PageReply ofForum(Sheet sheet) {
        sheet.requireRead()
                .requireListing()
                .request()
                .dependsOn(Tags.posts(sheet.forum().key()));
        return write(
                sheet, sheet.forum().name(), "/", new Messages(sheet.sql()).latest(List.of(sheet.forum()), ENTRIES));
    }

    static PageReply ofThread(Sheet sheet, long id) {
        ForumThread thread =
                sheet.requireRead().requireListing().visitor().thread(id).thread();
        sheet.request().dependsOn(thread.tag());
        return write(sheet, thread.title(), thread.path(), new Messages(sheet.sql()).latest(thread, ENTRIES));
    }

    private static PageReply write(Sheet sheet, Words title, String page, List<Message> messages) {
        if (sheet.site().origin() == null) {
            // The links then name whichever of the gateway's addresses was asked.
            sheet.request().doNotStore();
        }
        Visitor visitor = sheet.visitor();
        String self = visitor.absolute(page + NAME);
        DataTree xml = DataTree.document("feed", "http://www.w3.org/2005/Atom")
                .attribute("xml:lang", sheet.forum().language())
                .element("id", self)
                .element("title", sheet.say(title) + " – " + sheet.site().name())
                .element(
                        "updated",
                        messages.stream()
                                .map(Feeds::updated)
                                .max(Comparator.naturalOrder())
                                .orElse(Instant.EPOCH));
        link(xml, "self", self).close();
        link(xml, "alternate", visitor.absolute(page)).close();
        Map<Long, List<Attachment>> files = new Attachments(sheet.sql()).of(messages);
        for (Message message : messages) {
            xml.open("entry")
                    .element("id", visitor.absolute(message.path()))
                    .element("title", message.subject())
                    .element("published", message.sent())
                    .element("updated", updated(message))
                    .open("author")
                    .element("name", sheet.say(message.sender().label()))
                    .close();
            link(xml, "alternate", visitor.absolute(message.path())).close();
            files.getOrDefault(message.id(), List.of())
                    .forEach(file -> link(xml, "enclosure", visitor.absolute(file.path()))
                            .attribute("type", file.mediaType())
                            .attribute("length", file.blob().length())
                            .close());
            xml.open("content")
                    .attribute("type", "html")
                    .text(message.body().html())
                    .close()
                    .close();
        }
        return new PageReply.Raw(Reply.bytes("application/atom+xml; charset=utf-8", xml.toBytes()));
    }

    private static DataTree link(DataTree xml, String relation, String target) {
        return xml.open("link").attribute("rel", relation).attribute("href", target);
    }

    private static Instant updated(Message message) {
        return Stream.of(message.sent(), message.published(), message.edited())
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }
}
