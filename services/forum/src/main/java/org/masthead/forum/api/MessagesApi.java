package org.masthead.forum.api;

import java.util.function.BiFunction;
import org.masthead.forum.attachments.Attachment;
import org.masthead.forum.attachments.Transfers;
import org.masthead.forum.core.Desk;
import org.masthead.forum.core.Ids;
import org.masthead.forum.messages.DeleteMessage;
import org.masthead.forum.messages.Draft;
import org.masthead.forum.messages.EditMessage;
import org.masthead.forum.messages.ForumThread;
import org.masthead.forum.messages.Message;
import org.masthead.forum.messages.Messages;
import org.masthead.forum.messages.OpenThread;
import org.masthead.forum.messages.PostMessage;
import org.masthead.forum.messages.Threads;
import org.masthead.forum.messages.Visitor;
import org.masthead.forum.moderation.Moderate;
import org.masthead.forum.moderation.ModerationQueue;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;

/** The API of threads, messages, their files and their moderation. */
public record MessagesApi(Desk desk) {
    private static final String THREAD = Callers.FORUM + "/threads/:thread";
    private static final String MESSAGE = Callers.FORUM + "/messages/:message";

    public record Reason(String reason) {}

    public void addTo(Routes routes) {
        routes.get(Callers.FORUM + "/threads", as(MessagesApi::threads))
                .post(Callers.FORUM + "/threads", as(MessagesApi::start))
                .get(
                        THREAD,
                        as((visitor, call) ->
                                reply(visitor, thread(visitor, call).thread())))
                .put(
                        THREAD,
                        asModerator((visitor, call) -> reply(
                                visitor,
                                new Moderate(visitor)
                                        .arrange(
                                                thread(visitor, call),
                                                call.ifMatch(),
                                                call.json(Moderate.Arrangement.class)))))
                .delete(
                        THREAD,
                        asModerator((visitor, call) -> done(() -> new Moderate(visitor).delete(thread(visitor, call)))))
                .get(THREAD + "/messages", as(MessagesApi::messages))
                .get(MESSAGE, message((_, _, at) -> at.message()))
                .put(MESSAGE, message(MessagesApi::edit))
                .delete(MESSAGE, as((visitor, call) -> done(() -> new DeleteMessage(visitor).apply(at(visitor, call)))))
                .post(
                        MESSAGE + "/replies",
                        as((visitor, call) -> new Views(visitor)
                                .reply(new PostMessage(visitor, call.json(Draft.class)).asReplyTo(at(visitor, call)))
                                .status(201)))
                .post(
                        MESSAGE + "/report",
                        as((visitor, call) -> done(() -> new Moderate(visitor)
                                .report(
                                        at(visitor, call),
                                        call.json(Reason.class).reason()))))
                .post(
                        MESSAGE + "/approve",
                        message((visitor, call, at) -> new Moderate(visitor)
                                .approve(at, call.header("If-Match").isPresent() ? call.ifMatch() : null)))
                .post(MESSAGE + "/dismiss", message((visitor, _, at) -> new Moderate(visitor).dismissReports(at)))
                .post(
                        MESSAGE + "/reject",
                        message((visitor, call, at) -> new Moderate(visitor)
                                .reject(at, call.json(Reason.class).reason())))
                .get(Callers.FORUM + "/queue", asModerator(MessagesApi::queue))
                .post(Callers.FORUM + "/attachments", as(MessagesApi::upload))
                .get(
                        Callers.FORUM + "/attachments/:attachment",
                        as((visitor, call) -> new Transfers(visitor)
                                .download(call, call.id("attachment").number(Ids.ATTACHMENT))));
    }

    @FunctionalInterface
    private interface OnMessage {
        Message apply(Visitor visitor, Call call, OpenThread.At at);
    }

    private Routes.Handler as(BiFunction<Visitor, Call, Reply> handler) {
        return call -> handler.apply(new Callers(desk).admit(call), call);
    }

    private Routes.Handler asModerator(BiFunction<Visitor, Call, Reply> handler) {
        return as((visitor, call) -> {
            visitor.reader().requireModerator();
            return handler.apply(visitor, call);
        });
    }

    private Routes.Handler message(OnMessage action) {
        return as((visitor, call) -> new Views(visitor).reply(action.apply(visitor, call, at(visitor, call))));
    }

    private static OpenThread thread(Visitor visitor, Call call) {
        return visitor.thread(call.id("thread").number(Ids.THREAD));
    }

    private static OpenThread.At at(Visitor visitor, Call call) {
        return visitor.message(call.id("message").number(Ids.MESSAGE));
    }

    private static Reply done(Runnable action) {
        action.run();
        return Reply.empty(204);
    }

    private static Reply reply(Visitor visitor, ForumThread thread) {
        return Reply.json(new Views(visitor).thread(thread)).version(thread.version());
    }

    static ObjectId id(String parameter, String text) {
        try {
            return ObjectId.parse(text);
        } catch (IllegalArgumentException e) {
            throw Problem.invalid(parameter, String.valueOf(e.getMessage()));
        }
    }

    /** Comments are listed for one item at a time, whose readers may read them, or for moderators. */
    private static Reply threads(Visitor visitor, Call call) {
        ObjectId about = call.query("about").map(text -> id("about", text)).orElse(null);
        if (visitor.forum().holdsComments() && !visitor.reader().moderates()) {
            if (about == null) {
                throw Problem.invalid("about", "Name the item whose comments you want.");
            }
            visitor.item(about);
        }
        Long topic = call.query("topic")
                .map(text -> text.equals("none")
                        ? Threads.NO_TOPIC
                        : id("topic", text).number(Ids.TOPIC))
                .orElse(null);
        Slice.Window window = Slice.Window.of(call);
        return Reply.json(window.slice(
                visitor.threads().listed(new Threads.Filter(topic, about), window),
                ForumThread::id,
                new Views(visitor)::thread));
    }

    private static Reply start(Visitor visitor, Call call) {
        ObjectId about = call.query("about").map(text -> id("about", text)).orElse(null);
        var post = new PostMessage(visitor, call.json(Draft.class));
        Message message = about != null && visitor.forum().holdsComments()
                ? post.asCommentOn(visitor.item(about))
                : post.asThread(about);
        return new Views(visitor).reply(message).status(201);
    }

    private static Reply messages(Visitor visitor, Call call) {
        Slice.Window window = Slice.Window.of(call);
        return new Views(visitor)
                .reply(
                        window,
                        new Messages(visitor.sql())
                                .after(visitor.reader(), thread(visitor, call).thread(), window));
    }

    private static Message edit(Visitor visitor, Call call, OpenThread.At at) {
        EditMessage.requireAllowed(at);
        return new EditMessage(visitor).apply(at, call.ifMatch(), call.json(Draft.class));
    }

    private static Reply queue(Visitor visitor, Call call) {
        Slice.Window window = Slice.Window.of(call);
        return new Views(visitor)
                .reply(
                        window,
                        new ModerationQueue(visitor.sql(), visitor.forum())
                                .messages(window.after(), 0, window.fetch()));
    }

    private static Reply upload(Visitor visitor, Call call) {
        var transfers = new Transfers(visitor);
        transfers.requireAllowed();
        Attachment file = transfers.upload(call.requiredQuery("name"), call.stream(transfers.limit())::next);
        return Reply.json(new Views(visitor).attachment(file)).status(201);
    }
}
