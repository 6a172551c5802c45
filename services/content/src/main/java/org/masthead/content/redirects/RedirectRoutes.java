package org.masthead.content.redirects;

import io.vertx.sqlclient.Row;
import java.util.List;
import org.masthead.content.access.Role;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.sections.Section;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;

/** The API of redirects. */
public record RedirectRoutes(Desk desk) {
    record NewRedirect(String from, String to) {}

    record RedirectView(ObjectId id, String from, String to) {}

    public void addTo(Routes routes) {
        routes.get("/api/v1/sections/:section/redirects", this::list)
                .put("/api/v1/sections/:section/redirects", this::set)
                .delete("/api/v1/sections/:section/redirects/:id", this::remove);
    }

    private Reply list(Call call) {
        Slice.Window window = Slice.Window.of(call);
        return desk.edit(call.caller(), editing -> {
            List<Row> rows = editing.sql()
                    .rows(
                            "select * from redirect where scope = $1 and id > $2 order by id limit $3",
                            section(editing, call, Role.PREVIEW).objectId().toString(),
                            window.after(),
                            window.fetch());
            return Reply.json(window.slice(rows, row -> row.getLong("id"), RedirectRoutes::view));
        });
    }

    private Reply set(Call call) {
        call.identity().requireSignedIn();
        NewRedirect body = call.json(NewRedirect.class);
        OldAddress from = OldAddress.parse("from", body.from());
        return desk.edit(call.caller(), editing -> {
            Section section = section(editing, call, Role.PUBLISH);
            new SetRedirect(editing, section).set(from, body.to());
            return Reply.json(view(editing.sql()
                    .one(
                            "select * from redirect where scope = $1 and path = $2 and parameter = $3 and value = $4",
                            section.objectId().toString(),
                            from.path(),
                            from.parameter(),
                            from.value())));
        });
    }

    private Reply remove(Call call) {
        return desk.edit(call.caller(), editing -> {
            Section section = section(editing, call, Role.PUBLISH);
            Row removed = editing.sql()
                    .first(
                            "delete from redirect where scope = $1 and id = $2 returning *",
                            section.objectId().toString(),
                            call.id("id").number(Ids.REDIRECT))
                    .orElseThrow(() -> Problem.notFound("This section has no " + call.id("id") + "."));
            new SetRedirect(editing, section).record(removed, "removed");
            return Reply.empty(204);
        });
    }

    private static Section section(Editing editing, Call call, Role role) {
        Section section = editing.catalogue().section(call.path("section"));
        editing.rights().require(role, section);
        return section;
    }

    private static RedirectView view(Row row) {
        return new RedirectView(
                Ids.REDIRECT.id(row.getLong("id")), SetRedirect.from(row).toString(), row.getString("target"));
    }
}
