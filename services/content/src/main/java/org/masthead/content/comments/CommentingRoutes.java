package org.masthead.content.comments;

import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Desk;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.sections.Section;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;

/** The API of the switches for comments. */
public record CommentingRoutes(Desk desk) {
    public record Switch(Commenting.Mode mode) {}

    public void addTo(Routes routes) {
        routes.get("/api/v1/sections/:section/comments", call -> section(call, null))
                .put("/api/v1/sections/:section/comments", call -> section(call, body(call)))
                .get("/api/v1/items/:id/comments", call -> item(call, null))
                .put("/api/v1/items/:id/comments", call -> item(call, body(call)));
    }

    private static Switch body(Call call) {
        call.identity().requireSignedIn();
        return call.json(Switch.class);
    }

    private Reply section(Call call, @Nullable Switch wanted) {
        return desk.edit(call.caller(), editing -> {
            Section section = editing.catalogue().section(call.path("section"));
            editing.rights().requireSomewhereIn(Role.PREVIEW, section);
            if (wanted != null) {
                new Commenting(editing).set(section, wanted.mode());
            }
            return Reply.json(new Switch(new Commenting(editing).of(section)));
        });
    }

    private Reply item(Call call, @Nullable Switch wanted) {
        return desk.edit(call.caller(), editing -> {
            Node item = new Nodes(editing).item(call.id("id"), Role.PREVIEW);
            if (wanted != null) {
                new Commenting(editing).set(item, wanted.mode());
            }
            return Reply.json(new Switch(new Commenting(editing).of(item)));
        });
    }
}
