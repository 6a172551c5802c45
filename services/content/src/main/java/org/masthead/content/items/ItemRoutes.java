package org.masthead.content.items;

import io.vertx.sqlclient.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Names;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.sections.Section;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;

/** The API of items and their drafts. */
public record ItemRoutes(Desk desk) {
    record Listed(
            ObjectId id,
            String type,
            String folder,
            String name,
            String title,
            @Nullable String url,
            boolean live) {}

    public void addTo(Routes routes) {
        routes.get("/api/v1/sections/:section/items", this::list)
                .post("/api/v1/sections/:section/items", this::create)
                .get("/api/v1/items/:id", this::read)
                .put("/api/v1/items/:id", this::update);
    }

    private Reply create(Call call) {
        ItemBody body = ItemBody.of(call);
        return desk.edit(call.caller(), editing -> {
            Node item = new SaveItem(editing)
                    .create(editing.catalogue().section(call.path("section")), body, null)
                    .item();
            return created(editing, item);
        });
    }

    static Reply created(Editing editing, Node item) {
        return ItemView.reply(editing, item, null)
                .status(201)
                .header("Location", editing.siteMap().contextPath() + "/api/v1/items/" + item.objectId());
    }

    private Reply read(Call call) {
        return desk.edit(
                call.caller(),
                editing -> ItemView.reply(
                        editing,
                        new Nodes(editing).item(call.id("id"), Role.PREVIEW),
                        call.query("lang").orElse(null)));
    }

    private Reply update(Call call) {
        ItemBody body = ItemBody.of(call);
        return desk.edit(call.caller(), editing -> {
            Node item = new Nodes(editing).lockedItem(call.id("id"), Role.EDIT);
            call.ifMatch().require(item.version());
            SaveItem.Saved saved = new SaveItem(editing).update(item, body);
            return ItemView.reply(editing, saved.item(), saved.draft().language());
        });
    }

    private Reply list(Call call) {
        Slice.Window window = Slice.Window.of(call);
        return desk.edit(call.caller(), editing -> {
            Section section = editing.catalogue().section(call.path("section"));
            editing.rights().requireSomewhereIn(Role.PREVIEW, section);
            List<Row> rows = editing.sql()
                    .rows(
                            """
                    select node.*, %s as draft_title,
                        exists (select from publication
                                where item_id = node.id and starts <= $4 and (ends is null or ends > $4)) as live
                    from node where type is not null and ($3::text is null or type = $3) and id > $5 and %s and %s
                    order by id limit $6
                    """.formatted(Nodes.TITLE, Nodes.within("$7"), Nodes.SUBTREE),
                            section.id(),
                            Names.path("folder", call.query("folder").orElse("")),
                            call.query("type").orElse(null),
                            editing.now(),
                            window.after(),
                            window.fetch(),
                            Sql.texts(editing.rights().paths(Role.PREVIEW, section.id())));
            return Reply.json(window.slice(rows, row -> row.getLong("id"), row -> {
                Node item = Node.of(row);
                return new Listed(
                        item.objectId(),
                        row.getString("type"),
                        item.folderPath(),
                        item.name(),
                        row.getString("draft_title"),
                        editing.url(item),
                        row.getBoolean("live"));
            }));
        });
    }
}
