package org.masthead.content.sections;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;

/** The API of sections. */
public record SectionRoutes(Desk desk) {
    record NewSection(String key, String title) {}

    record Retitle(String title) {}

    record SectionView(
            ObjectId id, String key, String title, @Nullable String url, ObjectId root) {}

    public void addTo(Routes routes) {
        routes.get("/api/v1/sections", this::list)
                .post("/api/v1/sections", this::create)
                .get(
                        "/api/v1/sections/:section",
                        call -> desk.edit(call.caller(), editing -> show(editing, call.path("section"))))
                .put("/api/v1/sections/:section", this::retitle);
    }

    private Reply list(Call call) {
        Slice.Window window = Slice.Window.of(call);
        return desk.edit(call.caller(), editing -> {
            List<Section> sections = editing.catalogue().sections().stream()
                    .filter(section ->
                            section.id() > window.after() && editing.rights().somewhereIn(Role.PREVIEW, section.id()))
                    .toList();
            return Reply.json(window.slice(sections, Section::id, section -> view(editing, section)));
        });
    }

    private Reply create(Call call) {
        call.identity().requireAdministrator();
        NewSection body = call.json(NewSection.class);
        String key = Names.key("key", body.key());
        String title = Names.title("title", body.title());
        return desk.edit(call.caller(), editing -> {
            int made = editing.sql().execute("""
                    with made as (insert into section (key, title) values ($1, $2) on conflict do nothing returning id)
                    insert into node (id, section_id, name, path, title, changed_at)
                    select nextval('node_ids'), id, '', '', $2, $3 from made
                    """, key, title, editing.now());
            if (made == 0) {
                throw Problem.conflict("There is a section \"" + key + "\" already.");
            }
            return changed(editing, key, "created").status(201);
        });
    }

    private Reply retitle(Call call) {
        call.identity().requireSignedIn();
        String title = Names.title("title", call.json(Retitle.class).title());
        return desk.restructure(call.caller(), editing -> {
            Section section = editing.catalogue().section(call.path("section"));
            editing.rights().require(Role.ADMINISTER, section);
            call.ifMatch().require(section.version());
            editing.sql()
                    .execute("update section set title = $2, version = version + 1 where id = $1", section.id(), title);
            editing.sql().execute("update node set title = $2 where id = $1", section.rootId(), title);
            return changed(editing, section.key(), "changed");
        });
    }

    private static Reply changed(Editing editing, String key, String action) {
        editing.catalogueChanged();
        Section section = editing.catalogue().section(key);
        editing.record(Change.of(section.objectId(), section.version(), action, section.title())
                .changing(Set.of(section.objectId().toString())));
        return show(editing, key);
    }

    private static Reply show(Editing editing, String key) {
        Section section = editing.catalogue().section(key);
        editing.rights().requireSomewhereIn(Role.PREVIEW, section);
        return Reply.json(view(editing, section)).version(section.version());
    }

    private static SectionView view(Editing editing, Section section) {
        String url = editing.addresses(section).page(section, "").orElse(null);
        return new SectionView(
                section.objectId(), section.key(), section.title(), url, Ids.FOLDER.id(section.rootId()));
    }
}
