package org.masthead.forum.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import org.masthead.forum.alerts.Alert;
import org.masthead.forum.alerts.Alerts;
import org.masthead.forum.core.Desk;
import org.masthead.forum.core.Ids;
import org.masthead.forum.forums.Forum;
import org.masthead.forum.forums.Forums;
import org.masthead.forum.forums.SaveForum;
import org.masthead.forum.forums.Topics;
import org.masthead.forum.imports.ImportThreads;
import org.masthead.forum.messages.Visitor;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Input;

/** The API of forums, their topics, alerts and imports. */
public record ForumsApi(Desk desk) {
    private static final List<String> READ_ONLY = List.of("id", "url", "mayPost", "mayModerate");

    public record TopicInput(String name) {}

    /** @param stamp differs after any change to any forum */
    public record ForumsState(String stamp) {}

    public void addTo(Routes routes) {
        routes.get("/api/v1/forums", this::list)
                .post("/api/v1/forums", this::create)
                .get("/api/v1/forums/_state", this::state)
                .get(Callers.FORUM, call -> reply(admit(call)))
                .put(Callers.FORUM, this::change)
                .delete(Callers.FORUM, this::delete)
                .get(Callers.FORUM + "/audit", this::audit)
                .get(Callers.FORUM + "/topics", this::topics)
                .post(Callers.FORUM + "/topics", this::addTopic)
                .put(Callers.FORUM + "/topics/:topic", this::renameTopic)
                .delete(Callers.FORUM + "/topics/:topic", this::deleteTopic)
                .get(Callers.FORUM + "/alerts", this::alerts)
                .put(Callers.FORUM + "/alerts", this::setAlert)
                .post(Callers.FORUM + "/imports", this::importThreads);
    }

    private Visitor admit(Call call) {
        return new Callers(desk).admit(call);
    }

    private Reply state(Call call) {
        call.identity().requireSignedIn();
        return Reply.json(new ForumsState(
                desk.database().one("select sent::text from outbox_position").getString(0)));
    }

    private Reply list(Call call) {
        List<Forum> readable = new Forums(desk.database())
                .all().stream()
                        .filter(forum -> forum.rights().mayRead(call.identity()))
                        .toList();
        Slice.Window window = Slice.Window.of(call);
        Function<Forum, Visitor> visitor = new Callers(desk).in(call);
        return Reply.json(window.slice(
                readable.stream().filter(forum -> forum.id() > window.after()).toList(),
                Forum::id,
                forum -> new Views(visitor.apply(forum)).forum()));
    }

    private Reply create(Call call) {
        call.identity().requireAdministrator();
        Function<Forum, Visitor> visitor = new Callers(desk).in(call);
        return reply(visitor.apply(new SaveForum(desk, call.caller()).create(details(call))))
                .status(201);
    }

    private Reply change(Call call) {
        Forum known = administered(call);
        Function<Forum, Visitor> visitor = new Callers(desk).in(call);
        return reply(visitor.apply(new SaveForum(desk, call.caller()).change(known, call.ifMatch(), details(call))));
    }

    private Reply delete(Call call) {
        new SaveForum(desk, call.caller()).delete(administered(call), call.ifMatch());
        return Reply.empty(204);
    }

    private Reply audit(Call call) {
        ObjectId forum = administered(call).objectId();
        ObjectId subject =
                call.query("id").map(text -> MessagesApi.id("id", text)).orElse(forum);
        return Reply.json(desk.journal().trail(subject, Slice.Window.of(call)));
    }

    private Reply importThreads(Call call) {
        var action = new ImportThreads(desk, call.caller(), administered(call));
        return Reply.json(action.apply(call.json(ImportThreads.Batch.class, 4L * Call.JSON_LIMIT)));
    }

    private Forum administered(Call call) {
        call.identity().requireAdministrator();
        return new Forums(desk.database()).get(call.path("key"));
    }

    private static SaveForum.Details details(Call call) {
        return Input.bind(call.json(ObjectNode.class).remove(READ_ONLY), SaveForum.Details.class);
    }

    private static Reply reply(Visitor visitor) {
        return Reply.json(new Views(visitor).forum()).version(visitor.forum().version());
    }

    private Reply topics(Call call) {
        Forum forum = admit(call).forum();
        List<Topics.Summary> all = forum.holdsComments() ? List.of() : new Topics(desk.database(), forum).summaries();
        return Reply.json(new Slice<>(all.stream().map(Views::topic).toList(), null));
    }

    private Reply addTopic(Call call) {
        Forum forum = moderated(call);
        String name = call.json(TopicInput.class).name();
        Topics.Topic topic = desk.commit(call.caller(), work -> new Topics(work.sql(), forum).add(work, name));
        return Reply.json(topic).version(topic.version()).status(201);
    }

    private Reply renameTopic(Call call) {
        Forum forum = moderated(call);
        String name = call.json(TopicInput.class).name();
        Topics.Topic topic = desk.commit(
                call.caller(),
                work -> new Topics(work.sql(), forum)
                        .rename(work, call.id("topic").number(Ids.TOPIC), call.ifMatch(), name));
        return Reply.json(topic).version(topic.version());
    }

    private Reply deleteTopic(Call call) {
        Forum forum = moderated(call);
        desk.run(
                call.caller(),
                work -> new Topics(work.sql(), forum)
                        .delete(work, call.id("topic").number(Ids.TOPIC)));
        return Reply.empty(204);
    }

    private Forum moderated(Call call) {
        Visitor visitor = admit(call);
        visitor.reader().requireModerator();
        return visitor.forum();
    }

    private Reply alerts(Call call) {
        call.identity().requireSignedIn();
        return Reply.json(new Slice<>(
                new Alerts(desk)
                        .of(admit(call).reader()).stream().map(Views::alert).toList(),
                null));
    }

    private Reply setAlert(Call call) {
        call.identity().requireSignedIn();
        Visitor visitor = admit(call);
        Views.AlertView wanted = call.json(Views.AlertView.class);
        Long thread = wanted.thread() == null ? null : wanted.thread().number(Ids.THREAD);
        if (thread != null && wanted.frequency() != Alert.Frequency.OFF) {
            visitor.thread(thread);
        }
        new Alerts(desk).set(visitor, thread, wanted.frequency());
        return Reply.json(wanted);
    }
}
