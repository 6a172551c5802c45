package org.masthead.content.folders;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.masthead.content.access.Role;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.content.items.ItemView;
import org.masthead.content.sections.Section;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;

/** The API of deleting and undeleting. */
public record BinRoutes(Desk desk) {
    record Binned(ObjectId id, String path, String title, Instant deletedAt) {}

    public void addTo(Routes routes) {
        routes.delete(
                        "/api/v1/items/:id",
                        call -> act(
                                call,
                                editing -> new Bin(editing).delete(new Nodes(editing).item(call.id("id"), Role.EDIT))))
                .delete(
                        "/api/v1/folders/:id",
                        call -> act(
                                call,
                                editing ->
                                        new Bin(editing).delete(new Nodes(editing).folder(call.id("id"), Role.EDIT))))
                .get("/api/v1/sections/:section/bin", this::list)
                .post("/api/v1/bin/:id/restore", this::restore)
                .delete(
                        "/api/v1/bin/:id",
                        call -> act(call, editing -> {
                            var bin = new Bin(editing);
                            bin.purge(bin.entry(call.id("id"), Role.ADMINISTER));
                        }));
    }

    private Reply act(Call call, Consumer<Editing> action) {
        return desk.restructure(call.caller(), editing -> {
            action.accept(editing);
            return Reply.empty(204);
        });
    }

    private Reply restore(Call call) {
        return desk.restructure(call.caller(), editing -> {
            var bin = new Bin(editing);
            Node node = bin.restore(bin.entry(call.id("id"), Role.EDIT));
            return node.isFolder() ? FolderRoutes.reply(editing, node) : ItemView.reply(editing, node, null);
        });
    }

    private Reply list(Call call) {
        Slice.Window window = Slice.Window.of(call);
        return desk.edit(call.caller(), editing -> {
            Section section = editing.catalogue().section(call.path("section"));
            editing.rights().requireSomewhereIn(Role.EDIT, section);
            List<Row> rows = editing.sql()
                    .rows(
                            "select *, " + Nodes.TITLE
                                    + " as shown_title from node where bin_id = id and section_id = $1 and id > $2 and "
                                    + Nodes.within("$4") + " order by id limit $3",
                            section.id(),
                            window.after(),
                            window.fetch(),
                            Sql.texts(editing.rights().paths(Role.EDIT, section.id())));
            return Reply.json(window.slice(
                    rows,
                    row -> row.getLong("id"),
                    row -> new Binned(
                            Node.of(row).objectId(),
                            row.getString("path"),
                            row.getString("shown_title"),
                            Sql.instant(row, "changed_at"))));
        });
    }
}
