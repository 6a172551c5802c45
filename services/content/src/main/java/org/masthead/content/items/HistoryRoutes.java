package org.masthead.content.items;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;

/** The API of an item's revisions, its copies, and what links to it. */
public record HistoryRoutes(Desk desk) {
    /** @param fields left out of listings */
    record RevisionView(
            ObjectId id,
            String language,
            int number,
            String title,
            String author,
            Instant createdAt,
            @Nullable JsonNode fields) {
        static RevisionView of(Revision revision, boolean whole) {
            return new RevisionView(
                    revision.objectId(),
                    revision.language(),
                    revision.number(),
                    revision.title(),
                    revision.authorName(),
                    revision.createdAt(),
                    whole ? revision.fields() : null);
        }
    }

    public void addTo(Routes routes) {
        routes.get("/api/v1/items/:id/revisions", this::list)
                .get(
                        "/api/v1/items/:id/revisions/:revision",
                        call -> read(
                                call,
                                (editing, item) ->
                                        RevisionView.of(new Revisions(editing).get(item, call.id("revision")), true)))
                .get(
                        "/api/v1/items/:id/revisions/:revision/comparison/:other",
                        call -> read(call, (editing, item) -> {
                            var revisions = new Revisions(editing);
                            return Comparison.of(
                                    editing.catalogue().types().of(item),
                                    revisions.get(item, call.id("revision")),
                                    revisions.get(item, call.id("other")));
                        }))
                .post("/api/v1/items/:id/revisions/:revision/restore", this::restore)
                .post("/api/v1/items/:id/copy", this::copy)
                .get(
                        "/api/v1/items/:id/backlinks",
                        call -> read(
                                call,
                                (editing, item) -> new Slice<>(new Backlinks(editing).to(item.objectId()), null)));
    }

    private Reply read(Call call, BiFunction<Editing, Node, Object> view) {
        return desk.edit(
                call.caller(),
                editing -> Reply.json(view.apply(editing, new Nodes(editing).item(call.id("id"), Role.PREVIEW))));
    }

    private Reply list(Call call) {
        Slice.Window window = Slice.Window.of(call);
        return read(
                call,
                (editing, item) -> window.slice(
                        new Revisions(editing).outlines(item, window.after(), window.fetch()),
                        Revision::id,
                        revision -> RevisionView.of(revision, false)));
    }

    private Reply restore(Call call) {
        return desk.edit(call.caller(), editing -> {
            Node item = new Nodes(editing).lockedItem(call.id("id"), Role.EDIT);
            call.ifMatch().require(item.version());
            SaveItem.Saved saved =
                    new SaveItem(editing).restore(item, new Revisions(editing).get(item, call.id("revision")));
            return ItemView.reply(editing, saved.item(), saved.draft().language());
        });
    }

    private Reply copy(Call call) {
        call.identity().requireSignedIn();
        CopyItem.Request request = call.json(CopyItem.Request.class);
        return desk.edit(
                call.caller(),
                editing -> ItemRoutes.created(
                        editing,
                        new CopyItem(editing).of(new Nodes(editing).item(call.id("id"), Role.PREVIEW), request)));
    }
}
