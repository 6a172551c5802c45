package org.masthead.forum.pages;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.masthead.forum.attachments.Attachment;
import org.masthead.forum.attachments.Attachments;
import org.masthead.forum.messages.Body;
import org.masthead.forum.messages.ForumThread;
import org.masthead.forum.messages.Message;
import org.masthead.forum.messages.OpenThread;
import org.masthead.forum.moderation.ModerationQueue;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.url.Url;

/**
 * Writes a list of messages, in a fixed number of statements.
 *
 * @param actions what is offered on each
 */
record MessageXml(Sheet sheet, DataTree tree, Actions actions) {
    /** The parameter of an action's address that leads back to the queue. */
    static final String FROM = "from";

    /** The parameter of an approval that names the version which the moderator was shown. */
    static final String SEEN = "seen";

    enum Actions {
        NONE,
        IN_THREAD,
        IN_QUEUE
    }

    void write(OpenThread thread, List<Message> messages) {
        write(messages, _ -> thread);
    }

    void write(List<Message> messages, Function<Message, OpenThread> threads) {
        Map<Long, List<Attachment>> files = new Attachments(sheet.sql()).of(messages);
        Map<Long, List<ModerationQueue.Report>> reports =
                new ModerationQueue(sheet.sql(), sheet.forum()).reports(sheet.reader(), messages);
        Set<Long> here = messages.stream().map(Message::id).collect(Collectors.toSet());
        for (Message message : messages) {
            List<ModerationQueue.Report> own = reports.getOrDefault(message.id(), List.of());
            tree.open("forum:message")
                    .attribute("depth", actions == Actions.IN_THREAD ? message.depth() : 0)
                    .attribute("state", message.state().name().toLowerCase(Locale.ROOT));
            if (actions != Actions.NONE) {
                links(message, here);
                offers(new OpenThread.At(threads.apply(message), message), !own.isEmpty());
            }
            content(message, threads.apply(message).thread());
            files.getOrDefault(message.id(), List.of()).forEach(file -> attachment(file, true));
            own.forEach(report -> tree.open("report")
                    .attribute("reporter", report.reporter())
                    .text(report.reason())
                    .close());
            tree.close();
        }
    }

    /** How a draft will look. */
    void preview(String subject, Body body, Message.Sender sender, List<Attachment> files) {
        tree.open("forum:message")
                .attribute("depth", 0)
                .attribute("state", "draft")
                .element("subject", subject)
                .element("body", body.html());
        sender("sender", sender);
        files.forEach(file -> attachment(file, false));
        tree.close();
    }

    void sender(String element, Message.Sender sender) {
        tree.open(element).element("displayName", sheet.say(sender.label())).close();
    }

    private void links(Message message, Set<Long> here) {
        Long parent = message.parentId();
        tree.attribute("linkURL", sheet.at(message.path()))
                .attribute("threadURL", actions == Actions.IN_QUEUE ? sheet.at(message.path()) : null);
        if (parent != null && message.answers() != null) {
            tree.attribute(
                    "parentURL", here.contains(parent) ? "#message-" + parent : sheet.at(Message.pathOf(parent)));
        }
    }

    private void offers(OpenThread.At at, boolean reported) {
        offer(at, "reply", at.mayReply() && actions == Actions.IN_THREAD);
        offer(at, "edit", at.mayEdit());
        offer(at, "delete", at.mayDelete());
        offer(at, "approve", at.mayApprove());
        offer(at, "reject", at.mayReject());
        offer(at, "dismiss", reported && at.message().isApproved());
        offer(at, "report", at.mayReport());
    }

    private void offer(OpenThread.At at, String action, boolean allowed) {
        if (allowed) {
            Url url = sheet.at(at.message().path() + action + "/");
            if (action.equals("approve")) {
                url = url.with(SEEN, Long.toString(at.message().version()));
            }
            tree.attribute(action + "URL", actions == Actions.IN_QUEUE ? url.with(FROM, "queue") : url);
        }
    }

    private void content(Message message, ForumThread thread) {
        boolean deleted = message.state() == Message.Standing.DELETED;
        tree.element("id", message.id())
                .element("subject", deleted ? sheet.say(ForumThread.DELETED) : message.subject())
                .element("body", message.body().html());
        if (!deleted) {
            sender("sender", message.sender());
        }
        sheet.time(tree, "sentDate", message.sent());
        sheet.time(tree, "editedDate", message.edited());
        tree.element("inReplyTo", Objects.equals(message.parentId(), thread.rootId()) ? null : message.answers())
                .element("refersTo", message.about())
                .element("status", status(message).map(sheet::say).orElse(null));
    }

    private static Optional<Words> status(Message message) {
        return switch (message.state()) {
            case APPROVED -> Optional.empty();
            case PENDING -> Optional.of(Words.of("Waiting for approval", "Wartet auf Freigabe"));
            case REJECTED ->
                Optional.of(
                        Words.of("Rejected: %s", "Abgelehnt: %s").with(requireNonNullElse(message.rejection(), "")));
            case DELETED -> Optional.of(Words.of("This message has been deleted.", "Dieser Beitrag wurde gelöscht."));
        };
    }

    private void attachment(Attachment file, boolean linked) {
        tree.open("attachment")
                .attribute("url", linked ? sheet.at(file.path()) : null)
                .attribute("name", file.name())
                .attribute("mimeType", file.mediaType())
                .attribute("length", file.blob().length())
                .attribute("size", file.size())
                .close();
    }
}
