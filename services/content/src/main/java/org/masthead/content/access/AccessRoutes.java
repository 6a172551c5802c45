package org.masthead.content.access;

import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;

/** The API of rights, and of the audit trail. */
public record AccessRoutes(Desk desk) {
    public void addTo(Routes routes) {
        routes.get(
                        "/api/v1/folders/:id/access",
                        call -> desk.edit(call.caller(), editing -> reply(editing, folder(editing, call))))
                .put("/api/v1/folders/:id/access", this::set)
                .get("/api/v1/audit/:id", this::trail);
    }

    private Reply set(Call call) {
        call.identity().requireSignedIn();
        Access access = call.json(Access.class);
        return desk.restructure(call.caller(), editing -> {
            Node folder = folder(editing, call);
            call.ifMatch().require(folder.version());
            return reply(editing, new SetAccess(editing).on(folder, access));
        });
    }

    private Reply trail(Call call) {
        ObjectId id = call.id("id");
        if (id.type().equals(Ids.ITEM) && !call.identity().administrator()) {
            desk.edit(call.caller(), editing -> new Nodes(editing).item(id, Role.PREVIEW));
        } else {
            call.identity().requireAdministrator();
        }
        return Reply.json(desk.journal().trail(id, Slice.Window.of(call)));
    }

    private static Node folder(Editing editing, Call call) {
        return new Nodes(editing).folder(call.id("id"), Role.ADMINISTER);
    }

    private static Reply reply(Editing editing, Node folder) {
        return Reply.json(Access.of(editing, folder)).version(folder.version());
    }
}
