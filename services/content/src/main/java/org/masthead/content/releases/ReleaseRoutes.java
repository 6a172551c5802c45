package org.masthead.content.releases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.SiteTime;
import org.masthead.content.workflow.Reviews;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Input;

/** The API of releases. */
public record ReleaseRoutes(Desk desk) {
    private static final List<String> REPORTED = List.of("id", "state", "approved", "liveFrom");

    record ReleaseView(
            ObjectId id,
            String title,
            @Nullable SiteTime from,
            Release.State state,
            boolean approved,
            @Nullable Instant liveFrom,
            List<EntryView> entries) {}

    record EntryView(
            ObjectId item,
            String language,
            boolean withdraw,
            @Nullable ObjectId revision,
            @Nullable SiteTime until,
            String title) {}

    public void addTo(Routes routes) {
        routes.get("/api/v1/releases", this::list)
                .post("/api/v1/releases", call -> {
                    SaveRelease.Body body = body(call);
                    return desk.edit(
                            call.caller(),
                            editing -> reply(editing, new SaveRelease(editing).create(body))
                                    .status(201));
                })
                .get("/api/v1/releases/:id", call -> act(call, Role.PREVIEW, (_, release) -> release))
                .put("/api/v1/releases/:id", this::update)
                .delete(
                        "/api/v1/releases/:id",
                        call -> desk.edit(call.caller(), editing -> {
                            new SaveRelease(editing).delete(new Releases(editing).locked(call.id("id"), Role.EDIT));
                            return Reply.empty(204);
                        }))
                .post(
                        "/api/v1/releases/:id/publish",
                        call -> act(
                                call, Role.PUBLISH, (editing, release) -> new PublishRelease(editing).publish(release)))
                .post(
                        "/api/v1/releases/:id/rollback",
                        call -> act(
                                call,
                                Role.PUBLISH,
                                (editing, release) -> new PublishRelease(editing).rollBack(release)));
    }

    private Reply update(Call call) {
        SaveRelease.Body body = body(call);
        return act(call, Role.EDIT, (editing, release) -> {
            call.ifMatch().require(release.version());
            return new SaveRelease(editing).update(release, body);
        });
    }

    private Reply act(Call call, Role role, BiFunction<Editing, Release, Release> action) {
        return desk.edit(
                call.caller(),
                editing -> reply(editing, action.apply(editing, new Releases(editing).locked(call.id("id"), role))));
    }

    private Reply list(Call call) {
        Slice.Window window = Slice.Window.of(call);
        return desk.edit(
                call.caller(),
                editing -> Reply.json(window.slice(
                        new Releases(editing)
                                .visible(window.after())
                                .limit(window.fetch())
                                .toList(),
                        Release::id,
                        release -> view(editing, release))));
    }

    private static SaveRelease.Body body(Call call) {
        call.identity().requireSignedIn();
        ObjectNode body = call.json(ObjectNode.class).remove(REPORTED);
        body.path("entries")
                .valueStream()
                .filter(JsonNode::isObject)
                .forEach(entry -> ((ObjectNode) entry).remove("title"));
        return Input.bind(body, SaveRelease.Body.class);
    }

    private static Reply reply(Editing editing, Release release) {
        return Reply.json(view(editing, release)).version(release.version());
    }

    private static ReleaseView view(Editing editing, Release release) {
        var releases = new Releases(editing);
        ZoneId zone = releases.zone(release.items());
        return new ReleaseView(
                release.objectId(),
                release.title(),
                SiteTime.of(release.planned(), zone),
                release.state(editing.now()),
                new Reviews(editing).isApproved(releases.subject(release, release.version())),
                release.starts(),
                release.entries().stream()
                        .map(entry -> new EntryView(
                                entry.item().objectId(),
                                entry.language(),
                                entry.revisionId() == null,
                                entry.revisionId() == null ? null : Ids.REVISION.id(entry.revisionId()),
                                SiteTime.of(entry.until(), zone),
                                entry.title()))
                        .toList());
    }
}
