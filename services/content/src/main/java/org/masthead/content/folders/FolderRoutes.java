package org.masthead.content.folders;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.publishing.Timeline;
import org.masthead.content.sections.Section;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Input;

/** The API of folders. */
public record FolderRoutes(Desk desk) {
    private static final List<String> REPORTED = List.of("id", "section", "path", "url", "restricted");

    /** @param parent null for a section's root */
    record FolderBody(@Nullable ObjectId parent, String name, String title) {}

    record FolderView(
            ObjectId id,
            String section,
            @Nullable ObjectId parent,
            String name,
            String path,
            String title,
            @Nullable String url,
            boolean restricted) {}

    public void addTo(Routes routes) {
        routes.get("/api/v1/sections/:section/folders", this::list)
                .post("/api/v1/folders", this::create)
                .get(
                        "/api/v1/folders/:id",
                        call -> desk.edit(
                                call.caller(),
                                editing -> reply(editing, new Nodes(editing).folder(call.id("id"), Role.PREVIEW))))
                .put("/api/v1/folders/:id", this::update);
    }

    private Reply list(Call call) {
        Slice.Window window = Slice.Window.of(call);
        return desk.edit(call.caller(), editing -> {
            Section section = editing.catalogue().section(call.path("section"));
            editing.rights().requireSomewhereIn(Role.PREVIEW, section);
            List<Node> folders = editing
                    .sql()
                    .rows(
                            "select * from node where type is null and bin_id is null and section_id = $1 and id > $2 and "
                                    + Nodes.within("$4") + " order by id limit $3",
                            section.id(),
                            window.after(),
                            window.fetch(),
                            Sql.texts(editing.rights().paths(Role.PREVIEW, section.id())))
                    .stream()
                    .map(Node::of)
                    .toList();
            return Reply.json(window.slice(folders, Node::id, folder -> view(editing, folder)));
        });
    }

    private Reply create(Call call) {
        FolderBody body = body(call);
        return desk.edit(call.caller(), editing -> {
            Node parent = parent(editing, body, Role.EDIT);
            var places = new Places(editing, editing.catalogue().section(parent.sectionId()));
            return reply(
                            editing,
                            places.newFolder(
                                    parent, Names.name("name", body.name()), Names.title("title", body.title())))
                    .status(201);
        });
    }

    private Reply update(Call call) {
        FolderBody body = body(call);
        return desk.restructure(call.caller(), editing -> {
            var nodes = new Nodes(editing);
            Node folder = nodes.folder(call.id("id"), Role.EDIT);
            call.ifMatch().require(folder.version());
            if (folder.parentId() == null) {
                throw Problem.conflict(
                        "A section's root folder cannot be moved or renamed. Change the section's title instead.");
            }
            boolean stays = Objects.equals(body.parent(), Ids.FOLDER.id(folder.parentId()));
            Node parent = stays ? nodes.get(folder.parentId()) : parent(editing, body, Role.EDIT);
            return reply(
                    editing,
                    retitle(
                            editing,
                            new Move(editing).to(folder, parent, Names.name("name", body.name())),
                            Names.title("title", body.title())));
        });
    }

    /** The transaction must be {@link Desk#restructure}. */
    public static Node retitle(Editing editing, Node folder, String title) {
        var nodes = new Nodes(editing);
        if (title.equals(folder.title())) {
            return folder;
        }
        if (Timeline.anyCurrent(editing, nodes.subtree(folder))) {
            editing.rights().require(Role.PUBLISH, folder);
        }
        editing.sql().execute("update node set title = $2 where id = $1", folder.id(), title);
        Node changed = nodes.touch(folder);
        editing.record(Change.of(changed.objectId(), changed.version(), "changed", title)
                .changing(new Footprint(editing).all(changed)));
        return changed;
    }

    private static FolderBody body(Call call) {
        call.identity().requireSignedIn();
        return Input.bind(call.json(ObjectNode.class).remove(REPORTED), FolderBody.class);
    }

    private static Node parent(Editing editing, FolderBody body, Role role) {
        if (body.parent() == null) {
            throw Problem.invalid("parent", "This is required.");
        }
        return new Nodes(editing).folder(body.parent(), role);
    }

    static Reply reply(Editing editing, Node folder) {
        return Reply.json(view(editing, folder)).version(folder.version());
    }

    private static FolderView view(Editing editing, Node folder) {
        return new FolderView(
                folder.objectId(),
                editing.catalogue().section(folder.sectionId()).key(),
                folder.parentId() == null ? null : Ids.FOLDER.id(folder.parentId()),
                folder.name(),
                folder.path(),
                String.valueOf(folder.title()),
                editing.url(folder),
                folder.audienceId() != null);
    }
}
