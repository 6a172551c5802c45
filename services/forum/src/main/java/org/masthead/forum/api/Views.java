package org.masthead.forum.api;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.alerts.Alert;
import org.masthead.forum.attachments.Attachment;
import org.masthead.forum.attachments.Attachments;
import org.masthead.forum.core.Ids;
import org.masthead.forum.forums.Forum;
import org.masthead.forum.forums.Reader;
import org.masthead.forum.forums.Rights;
import org.masthead.forum.forums.Topics;
import org.masthead.forum.messages.Body;
import org.masthead.forum.messages.ForumThread;
import org.masthead.forum.messages.Message;
import org.masthead.forum.messages.Visitor;
import org.masthead.forum.moderation.ModerationQueue;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;

/** What the API shows. Each {@code url} is there if the site that was asked mounts the forum. */
public record Views(Visitor visitor) {
    /** @param rights for administrators alone */
    public record ForumView(
            ObjectId id,
            String key,
            String title,
            String introduction,
            String language,
            boolean premoderated,
            boolean attachments,
            @Nullable Rights rights,
            boolean mayPost,
            boolean mayModerate,
            @Nullable String url) {}

    /** The entry without an id counts the threads that have no topic. */
    public record TopicView(
            @Nullable ObjectId id,
            @Nullable String name,
            @Nullable Long version,
            long threads,
            @Nullable Instant latestPost) {}

    /** @param root absent for the comments on an item */
    public record ThreadView(
            ObjectId id,
            String subject,
            @Nullable ObjectId root,
            @Nullable ObjectId topic,
            @Nullable ObjectId about,
            boolean pinned,
            boolean locked,
            int replies,
            Instant latestPost,
            @Nullable String url) {}

    /**
     * @param html the body, fit to be shown
     * @param reports for moderators alone
     */
    public record MessageView(
            ObjectId id,
            ObjectId thread,
            @Nullable ObjectId parent,
            int depth,
            Message.Standing state,
            Message.Sender sender,
            String subject,
            String body,
            Body.Format format,
            String html,
            @Nullable ObjectId about,
            List<AttachmentView> attachments,
            @Nullable String rejection,
            @Nullable List<ModerationQueue.Report> reports,
            Instant sent,
            @Nullable Instant edited,
            @Nullable String url) {}

    public record AttachmentView(
            ObjectId id,
            String name,
            String mediaType,
            long length,
            @Nullable String url) {}

    /** @param thread absent for the whole forum */
    public record AlertView(@Nullable ObjectId thread, Alert.Frequency frequency) {}

    ForumView forum() {
        Forum forum = visitor.forum();
        Reader reader = visitor.reader();
        return new ForumView(
                forum.objectId(),
                forum.key(),
                forum.title(),
                forum.introduction(),
                forum.language(),
                forum.premoderated(),
                forum.attachments(),
                reader.identity().administrator() ? forum.rights() : null,
                reader.mayPost(),
                reader.moderates(),
                url("/"));
    }

    static TopicView topic(Topics.Summary summary) {
        Topics.Topic topic = summary.topic();
        return topic == null
                ? new TopicView(null, null, null, summary.threads(), summary.latestPost())
                : new TopicView(topic.id(), topic.name(), topic.version(), summary.threads(), summary.latestPost());
    }

    ThreadView thread(ForumThread thread) {
        return new ThreadView(
                thread.objectId(),
                thread.subject(),
                id(Ids.MESSAGE, thread.rootId()),
                id(Ids.TOPIC, thread.topicId()),
                thread.about(),
                thread.pinned(),
                thread.locked(),
                thread.replies(),
                thread.latestPost(),
                url(thread.path()));
    }

    Reply reply(Message message) {
        return Reply.json(messages(List.of(message)).apply(message)).version(message.version());
    }

    Reply reply(Slice.Window window, List<Message> messages) {
        return Reply.json(window.slice(messages, Message::id, messages(messages)));
    }

    AttachmentView attachment(Attachment file) {
        return new AttachmentView(
                file.objectId(),
                file.name(),
                file.mediaType(),
                file.blob().length(),
                file.messageId() == null ? null : url(file.path()));
    }

    static AlertView alert(Alert alert) {
        return new AlertView(id(Ids.THREAD, alert.threadId()), alert.frequency());
    }

    private Function<Message, MessageView> messages(List<Message> all) {
        Map<Long, List<Attachment>> files = new Attachments(visitor.sql()).of(all);
        Map<Long, List<ModerationQueue.Report>> reports =
                new ModerationQueue(visitor.sql(), visitor.forum()).reports(visitor.reader(), all);
        return message -> new MessageView(
                message.objectId(),
                Ids.THREAD.id(message.threadId()),
                id(Ids.MESSAGE, message.parentId()),
                message.depth(),
                message.state(),
                message.sender(),
                message.subject(),
                message.body().source(),
                message.body().format(),
                message.body().html(),
                message.about(),
                files.getOrDefault(message.id(), List.of()).stream()
                        .map(this::attachment)
                        .toList(),
                message.rejection(),
                reports.get(message.id()),
                message.sent(),
                message.edited(),
                url(message.path()));
    }

    private @Nullable String url(String path) {
        return visitor.home() == null ? null : visitor.home().at(path).toString();
    }

    private static @Nullable ObjectId id(ObjectType type, @Nullable Long number) {
        return number == null ? null : type.id(number);
    }
}
