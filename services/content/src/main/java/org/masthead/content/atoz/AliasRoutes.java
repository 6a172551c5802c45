package org.masthead.content.atoz;

import io.vertx.sqlclient.Row;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Names;
import org.masthead.content.items.Identify;
import org.masthead.content.sections.Section;
import org.masthead.content.types.FieldValues;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;

/** The API of the words that editors add to the A to Z. They show at once, so setting them is publishing. */
public record AliasRoutes(Desk desk) {
    public static final ObjectType ALIAS = new ObjectType("content.alias");

    /** @param language the only one in which it is listed; all when left out */
    public record NewAlias(
            String title, String target, @Nullable String language) {}

    public record Alias(
            ObjectId id,
            String title,
            String target,
            @Nullable String language) {}

    public static String tag(long section) {
        return "content.aliases:" + section;
    }

    public void addTo(Routes routes) {
        routes.get("/api/v1/sections/:section/aliases", this::list)
                .post("/api/v1/sections/:section/aliases", this::add)
                .delete("/api/v1/sections/:section/aliases/:id", this::remove);
    }

    private Reply list(Call call) {
        Slice.Window window = Slice.Window.of(call);
        return desk.edit(
                call.caller(),
                editing -> Reply.json(window.slice(
                        editing.sql()
                                .rows(
                                        "select * from alias where section_id = $1 and id > $2 order by id limit $3",
                                        section(editing, call, Role.PREVIEW).id(),
                                        window.after(),
                                        window.fetch()),
                        row -> row.getLong("id"),
                        AliasRoutes::alias)));
    }

    private Reply add(Call call) {
        call.identity().requireSignedIn();
        NewAlias body = call.json(NewAlias.class);
        return desk.edit(call.caller(), editing -> {
            Section section = section(editing, call, Role.PUBLISH);
            Row row = editing.sql()
                    .one(
                            "insert into alias (section_id, title, language, target) values ($1, $2, $3, $4) returning *",
                            section.id(),
                            Names.title("title", body.title()),
                            body.language() == null ? null : Names.language("language", body.language()),
                            FieldValues.address("target", body.target(), new Identify(editing, section)));
            return Reply.json(announce(editing, row, 1, "added")).status(201);
        });
    }

    private Reply remove(Call call) {
        return desk.edit(call.caller(), editing -> {
            Row row = editing.sql()
                    .first(
                            "delete from alias where section_id = $1 and id = $2 returning *",
                            section(editing, call, Role.PUBLISH).id(),
                            call.id("id").number(ALIAS))
                    .orElseThrow(() -> Problem.notFound("This section has no " + call.id("id") + "."));
            announce(editing, row, 2, "removed");
            return Reply.empty(204);
        });
    }

    private static Alias announce(Editing editing, Row row, long version, String action) {
        Alias alias = alias(row);
        editing.record(
                Change.of(alias.id(), version, action, alias.title()).changing(Set.of(tag(row.getLong("section_id")))));
        return alias;
    }

    private static Section section(Editing editing, Call call, Role role) {
        Section section = editing.catalogue().section(call.path("section"));
        editing.rights().require(role, section);
        return section;
    }

    private static Alias alias(Row row) {
        return new Alias(
                ALIAS.id(row.getLong("id")),
                row.getString("title"),
                row.getString("target"),
                row.getString("language"));
    }
}
