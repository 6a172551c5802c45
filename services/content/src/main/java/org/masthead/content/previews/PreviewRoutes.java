package org.masthead.content.previews;

import org.masthead.content.core.Desk;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;

/** The API of previews. */
public record PreviewRoutes(Desk desk) {
    public void addTo(Routes routes) {
        routes.get(
                        "/api/v1/previews",
                        call -> desk.edit(
                                call.caller(),
                                editing -> Reply.json(new Previews(editing).list(Slice.Window.of(call)))))
                .post("/api/v1/previews", call -> {
                    call.identity().requireSignedIn();
                    Previews.Request request = call.json(Previews.Request.class);
                    return desk.edit(
                            call.caller(),
                            editing -> Reply.json(new Previews(editing).create(request))
                                    .status(201));
                })
                .delete(
                        "/api/v1/previews/:id",
                        call -> desk.edit(call.caller(), editing -> {
                            new Previews(editing).revoke(call.id("id"));
                            return Reply.empty(204);
                        }));
    }
}
