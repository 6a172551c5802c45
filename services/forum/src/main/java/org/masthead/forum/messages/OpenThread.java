package org.masthead.forum.messages;

import org.jspecify.annotations.Nullable;
import org.masthead.forum.forums.Reader;
import org.masthead.platform.events.Work;
import org.masthead.platform.forum.CommentedItem;

/**
 * A thread that a reader may see, and what they may do in it. Pages offer by these rules, and actions check them again
 * under the thread's lock.
 *
 * @param item what its comments are on, while the reader can open that
 */
public record OpenThread(
        Reader reader, ForumThread thread, @Nullable CommentedItem item) {
    /** One of its messages. */
    public record At(OpenThread in, Message message) {
        /** Both as they are now, with the thread locked. */
        public At lock(Work work) {
            OpenThread locked = in.lock(work);
            return new At(locked, new Messages(work.sql()).get(in.reader.forum(), message.id()));
        }

        /** A deleted first message can still be answered, since that is how one adds to the thread. */
        public boolean mayReply() {
            return in.mayPost() && (message.isApproved() || in.thread.beginsWith(message));
        }

        public boolean mayEdit() {
            return mayDelete() && in.reader.mayPost() && in.isOpen();
        }

        public boolean mayDelete() {
            return message.state() != Message.Standing.DELETED
                    && (in.reader.moderates() || in.reader.is(message.sender().user()));
        }

        public boolean mayApprove() {
            return in.reader.moderates() && !message.state().isPublic();
        }

        public boolean mayReject() {
            return in.reader.moderates() && (message.isApproved() || message.state() == Message.Standing.PENDING);
        }

        public boolean mayReport() {
            return message.isApproved() && !mayDelete() && (in.reader.identity().signedIn() || in.reader.mayPost());
        }

        public Consequences consequences(Work work) {
            return new Consequences(work, in.reader.forum(), in.thread);
        }
    }

    public OpenThread lock(Work work) {
        return new OpenThread(reader, new Threads(work.sql(), reader.forum()).lock(thread.id()), item);
    }

    /** Whether it takes no more from anybody but moderators. */
    public boolean isClosed() {
        return thread.locked() || (thread.commentsOn().isPresent() && (item == null || !item.open()));
    }

    public boolean mayPost() {
        return reader.mayPost() && isOpen() && thread.listed();
    }

    private boolean isOpen() {
        return reader.moderates() || !isClosed();
    }
}
