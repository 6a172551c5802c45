package org.masthead.content.workflow;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.items.Revisions;
import org.masthead.content.releases.Release;
import org.masthead.content.releases.Releases;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;

/** The API of reviews. */
public record WorkflowRoutes(Desk desk) {
    /** @param language for submitting an item; its first when left out */
    record Remark(
            @Nullable String comment,
            @Nullable ObjectId assignee,
            @Nullable String language) {
        String text() {
            return requireNonNullElse(comment, "");
        }
    }

    private interface Step {
        Reviews.Case take(Decisions decisions, Reviews.Case found, Remark remark);
    }

    public void addTo(Routes routes) {
        routes.post(
                        "/api/v1/items/:id/reviews",
                        call -> submit(call, (editing, remark) -> {
                            Node item = new Nodes(editing).lockedItem(call.id("id"), Role.EDIT);
                            return Subject.of(editing, item, new Revisions(editing).draft(item, remark.language()));
                        }))
                .post(
                        "/api/v1/releases/:id/reviews",
                        call -> submit(call, (editing, _) -> {
                            var releases = new Releases(editing);
                            Release release =
                                    releases.locked(call.id("id"), Role.EDIT).requireDraft();
                            return releases.subject(release, release.version());
                        }))
                .get(
                        "/api/v1/items/:id/reviews",
                        call -> list(
                                call,
                                (editing, window) -> new Reviews(editing)
                                        .of(
                                                new Nodes(editing)
                                                        .item(call.id("id"), Role.PREVIEW)
                                                        .objectId(),
                                                window.after(),
                                                window.fetch())))
                .get(
                        "/api/v1/releases/:id/reviews",
                        call -> list(
                                call,
                                (editing, window) -> new Reviews(editing)
                                        .of(
                                                new Releases(editing)
                                                        .locked(call.id("id"), Role.PREVIEW)
                                                        .objectId(),
                                                window.after(),
                                                window.fetch())))
                .get(
                        "/api/v1/tasks",
                        call -> list(
                                call,
                                (editing, window) -> new Reviews(editing)
                                        .tasks(window.after())
                                        .limit(window.fetch())
                                        .toList()))
                .get("/api/v1/reviews/:id", call -> step(call, (_, found, _) -> found))
                .post(
                        "/api/v1/reviews/:id/approve",
                        call -> step(call, (decisions, found, remark) -> decisions.approve(found, remark.text())))
                .post(
                        "/api/v1/reviews/:id/reject",
                        call -> step(call, (decisions, found, remark) -> decisions.reject(found, remark.text())))
                .post(
                        "/api/v1/reviews/:id/assign",
                        call -> step(
                                call,
                                (decisions, found, remark) ->
                                        decisions.assign(found, remark.assignee(), remark.text())))
                .post(
                        "/api/v1/reviews/:id/comments",
                        call -> step(call, (decisions, found, remark) -> decisions.comment(found, remark.text())));
    }

    private Reply submit(Call call, BiFunction<Editing, Remark, Subject> subject) {
        Remark remark = remark(call);
        return desk.edit(
                call.caller(),
                editing -> Reply.json(ReviewView.of(
                                editing,
                                new Decisions(editing)
                                        .submit(subject.apply(editing, remark), remark.text(), remark.assignee())))
                        .status(201));
    }

    private Reply step(Call call, Step step) {
        Remark remark = remark(call);
        return desk.edit(
                call.caller(),
                editing -> Reply.json(ReviewView.of(
                        editing,
                        step.take(new Decisions(editing), new Reviews(editing).locked(call.id("id")), remark))));
    }

    private Reply list(Call call, BiFunction<Editing, Slice.Window, List<Reviews.Case>> cases) {
        Slice.Window window = Slice.Window.of(call);
        return desk.edit(
                call.caller(),
                editing -> Reply.json(window.slice(
                        cases.apply(editing, window),
                        found -> found.review().id(),
                        found -> ReviewView.of(editing, found))));
    }

    private static Remark remark(Call call) {
        call.identity().requireSignedIn();
        return call.json(Remark.class);
    }
}
