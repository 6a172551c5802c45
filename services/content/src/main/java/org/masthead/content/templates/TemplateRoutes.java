package org.masthead.content.templates;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.masthead.content.access.Role;
import org.masthead.content.core.Desk;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.sections.Section;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;

/** The API of templates. */
public record TemplateRoutes(Desk desk) {
    public void addTo(Routes routes) {
        routes.get(
                        "/api/v1/sections/:section/templates",
                        call -> desk.edit(call.caller(), editing -> {
                            Section section = editing.catalogue().section(call.path("section"));
                            editing.rights().requireSomewhereIn(Role.PREVIEW, section);
                            return list(new Templates(editing).of(section));
                        }))
                .post("/api/v1/sections/:section/templates", call -> {
                    call.identity().requireSignedIn();
                    Templates.NewTemplate body = call.json(Templates.NewTemplate.class);
                    return inSection(
                            call,
                            (templates, section) ->
                                    Reply.json(templates.add(section, body)).status(201));
                })
                .post(
                        "/api/v1/sections/:section/templates/:template/default",
                        call -> inSection(
                                call,
                                (templates, section) ->
                                        Reply.json(templates.makeDefault(section, call.id("template")))))
                .delete(
                        "/api/v1/sections/:section/templates/:template",
                        call -> inSection(call, (templates, section) -> {
                            templates.remove(section, call.id("template"));
                            return Reply.empty(204);
                        }))
                .get(
                        "/api/v1/items/:id/templates",
                        call -> desk.edit(
                                call.caller(),
                                editing -> list(new Templates(editing)
                                        .of(new Nodes(editing).item(call.id("id"), Role.PREVIEW)))))
                .put(
                        "/api/v1/items/:id/templates/:template",
                        call -> onItem(call, (templates, item) -> templates.assign(item, call.id("template"))))
                .delete(
                        "/api/v1/items/:id/templates/:template",
                        call -> onItem(call, (templates, item) -> templates.unassign(item, call.id("template"))));
    }

    private Reply inSection(Call call, BiFunction<Templates, Section, Reply> action) {
        return desk.restructure(call.caller(), editing -> {
            Section section = editing.catalogue().section(call.path("section"));
            editing.rights().require(Role.ADMINISTER, section);
            return action.apply(new Templates(editing), section);
        });
    }

    private Reply onItem(Call call, BiConsumer<Templates, Node> action) {
        return desk.restructure(call.caller(), editing -> {
            Node item = new Nodes(editing).item(call.id("id"), Role.EDIT);
            var templates = new Templates(editing);
            action.accept(templates, item);
            return list(templates.of(item));
        });
    }

    private static Reply list(List<Template> templates) {
        return Reply.json(new Slice<>(templates, null));
    }
}
