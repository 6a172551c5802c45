package org.masthead.content.publishing;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Desk;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.items.Backlinks;
import org.masthead.content.items.ItemView;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;

/** The API of publications. */
public record PublishingRoutes(Desk desk) {
    /** @param dryRun only report what links here */
    record Withdrawal(@Nullable String language, boolean dryRun) {}

    /** @param linkedFrom the live and pending pages whose links to it turn into plain text */
    record Withdrawn(
            @com.fasterxml.jackson.annotation.JsonUnwrapped ItemView item, List<Backlinks.Backlink> linkedFrom) {}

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
            if (!request.dryRun()) {
                new Unpublish(editing).item(item, request.language());
            }
            List<Backlinks.Backlink> links = new Backlinks(editing)
                    .to(item.objectId()).stream()
                            .filter(link -> link.status() != Status.DRAFT)
                            .toList();
            return Reply.json(new Withdrawn(ItemView.of(editing, item, request.language()), links))
                    .version(item.version());
        });
    }

    private Reply history(Call call) {
        Slice.Window window = Slice.Window.of(call);
        return desk.edit(call.caller(), editing -> {
            Node item = new Nodes(editing).item(call.id("id"), Role.PREVIEW);
            List<Publication> entries = Timeline.of(editing, item).stream()
                    .filter(entry ->
                            entry.id() > window.after() && !entry.period().isEmpty())
                    .sorted(Comparator.comparingLong(Publication::id))
                    .toList();
            return Reply.json(window.slice(entries, Publication::id, PublicationView.of(editing, item)));
        });
    }

    private Reply cancel(Call call) {
        return desk.edit(call.caller(), editing -> {
            Node item = new Nodes(editing).lockedItem(call.id("id"), Role.PUBLISH);
            return ItemView.reply(editing, item, new Publish(editing).cancel(item, call.id("publication")));
        });
    }
}
