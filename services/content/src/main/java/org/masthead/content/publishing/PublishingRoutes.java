package org.masthead.content.publishing;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Ids;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.items.ItemView;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;

/** The API of publications. */
public record PublishingRoutes(Desk desk) {
    record Withdrawal(@Nullable String language) {}

    public void addTo(Routes routes) {
        routes.post("/api/v1/items/:id/publish", this::publish)
                .post("/api/v1/items/:id/unpublish", this::unpublish)
                .get("/api/v1/items/:id/publications", this::history)
                .delete("/api/v1/items/:id/publications/:publication", this::cancel);
    }

    private Reply publish(Call call) {
        call.identity().requireSignedIn();
        Publish.Request request = call.json(Publish.Request.class);
        return desk.edit(call.caller(), editing -> {
            Node item = new Nodes(editing).lockedItem(call.id("id"), Role.PUBLISH);
            if (call.header("If-Match").isPresent()) {
                call.ifMatch().require(item.version());
            }
            return ItemView.reply(
                    editing, item, new Publish(editing).item(item, request).language());
        });
    }

    private Reply unpublish(Call call) {
        call.identity().requireSignedIn();
        Withdrawal request = call.json(Withdrawal.class);
        return desk.edit(call.caller(), editing -> {
            Node item = new Nodes(editing).lockedItem(call.id("id"), Role.PUBLISH);
            new Unpublish(editing).item(item, request.language());
            return ItemView.reply(editing, item, request.language());
        });
    }

    private Reply history(Call call) {
        Slice.Window window = Slice.Window.of(call);
        return desk.edit(call.caller(), editing -> {
            List<Publication> entries =
                    Timeline.of(editing, new Nodes(editing).item(call.id("id"), Role.PREVIEW)).stream()
                            .filter(entry -> entry.id() > window.after()
                                    && !entry.period().isEmpty())
                            .sorted(Comparator.comparingLong(Publication::id))
                            .toList();
            return Reply.json(
                    window.slice(entries, Publication::id, entry -> PublicationView.of(entry, editing.now())));
        });
    }

    private Reply cancel(Call call) {
        long id = call.id("publication").number(Ids.PUBLICATION);
        return desk.edit(call.caller(), editing -> {
            Node item = new Nodes(editing).lockedItem(call.id("id"), Role.PUBLISH);
            var timeline = new Timeline(editing, item);
            Publication entry = timeline.entries().stream()
                    .filter(candidate -> candidate.id() == id)
                    .findFirst()
                    .orElseThrow(() -> Problem.notFound(item.objectId() + " has no " + call.id("publication") + "."));
            if (!entry.starts().isAfter(editing.now())) {
                throw Problem.conflict(
                        "This publication has begun, so it cannot be cancelled. Unpublish the item instead.");
            }
            if (entry.releaseId() != null) {
                throw Problem.conflict(
                        "This publication is part of a release, which goes live whole. Cancel the release instead.");
            }
            timeline.cancel(entry);
            timeline.settle("cancelled", "the publication from " + entry.starts() + " (" + entry.language() + ")");
            return ItemView.reply(editing, item, entry.language());
        });
    }
}
