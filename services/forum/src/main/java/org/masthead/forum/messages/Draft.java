package org.masthead.forum.messages;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.core.Ids;
import org.masthead.forum.core.Texts;
import org.masthead.forum.forums.Topics;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.mail.Mailbox;

/**
 * What somebody has written, as yet unchecked.
 *
 * @param subject read for a thread's first message alone, as is the topic
 * @param attachments all that the message is to have; null leaves those of an edited message as they are
 * @param name a guest's, as is the address
 */
public record Draft(
        @Nullable String subject,
        String body,
        Body.@Nullable Format format,
        @Nullable ObjectId topic,
        @Nullable List<ObjectId> attachments,
        @Nullable String name,
        @Nullable String email) {

    public String checkedSubject() {
        return Texts.line("subject", subject, Message.LONGEST_SUBJECT);
    }

    public Body checkedBody() {
        return Body.accept(body, format);
    }

    @Nullable
    Long checkedTopic(Topics topics) {
        if (topic != null && topics.all().stream().noneMatch(known -> known.id().equals(topic))) {
            throw Problem.invalid("topic", "This forum has no such topic.");
        }
        return topic == null ? null : topic.number(Ids.TOPIC);
    }

    @Nullable
    String checkedEmail() {
        String address = requireNonNullElse(email, "").strip();
        if (!address.isEmpty() && !Mailbox.isAddress(address)) {
            throw Problem.invalid("email", "Enter an address such as name@example.org.");
        }
        return address.isEmpty() ? null : address;
    }

    /** Waits for the accounts role. */
    public Message.Sender checkedSender(Visitor visitor) {
        ObjectId user = visitor.reader().identity().id();
        return user == null
                ? new Message.Sender(null, Texts.line("name", name, Message.Sender.LONGEST_NAME), true)
                : new Message.Sender(user, visitor.displayName(), false);
    }
}
