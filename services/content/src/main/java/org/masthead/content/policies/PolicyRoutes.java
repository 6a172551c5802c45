package org.masthead.content.policies;

import java.util.List;
import java.util.Optional;
import org.masthead.content.access.Role;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.content.lifecycles.Lifecycle;
import org.masthead.content.sections.Section;
import org.masthead.content.workflow.Workflow;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;

/** The API of workflow and lifecycle definitions, and of where they apply. */
public record PolicyRoutes(Desk desk) {
    record Policies(List<Policy> policies) {}

    public void addTo(Routes routes) {
        definitions(routes, "/api/v1/workflows", Workflow.DEFINITIONS);
        definitions(routes, "/api/v1/lifecycles", Lifecycle.DEFINITIONS);
        routes.get(
                        "/api/v1/sections/:section/policies",
                        call -> desk.edit(call.caller(), editing -> policies(editing, call)))
                .put("/api/v1/sections/:section/policies", this::setPolicies);
    }

    private <T> void definitions(Routes routes, String path, Definitions<T> definitions) {
        routes.get(
                path,
                call -> desk.edit(call.caller(), editing -> {
                    editing.rights().requireAnywhere(Role.PREVIEW);
                    return Reply.json(new Slice<>(definitions.all(editing), null));
                }));
        routes.get(
                path + "/:key",
                call -> desk.edit(call.caller(), editing -> {
                    editing.rights().requireAnywhere(Role.PREVIEW);
                    return reply(definitions
                            .find(editing, call.path("key"))
                            .orElseThrow(() -> Problem.notFound(
                                    "There is no " + definitions.kind() + " \"" + call.path("key") + "\".")));
                }));
        routes.put(path + "/:key", call -> {
            call.identity().requireAdministrator();
            T definition = call.json(definitions.type());
            return desk.restructure(call.caller(), editing -> {
                Optional<Definitions.Defined<T>> old = definitions.find(editing, call.path("key"));
                old.ifPresent(defined -> call.ifMatch().require(defined.version()));
                return reply(definitions.put(editing, call.path("key"), definition))
                        .status(old.isPresent() ? 200 : 201);
            });
        });
    }

    private static <T> Reply reply(Definitions.Defined<T> defined) {
        return Reply.json(defined.definition()).version(defined.version());
    }

    private Reply setPolicies(Call call) {
        call.identity().requireSignedIn();
        Policies body = call.json(Policies.class);
        return desk.restructure(call.caller(), editing -> {
            Section section = editing.catalogue().section(call.path("section"));
            editing.rights().require(Role.ADMINISTER, section);
            call.ifMatch().require(section.version());
            Policy.replace(editing, section, body.policies());
            return policies(editing, call);
        });
    }

    private static Reply policies(Editing editing, Call call) {
        Section section = editing.catalogue().section(call.path("section"));
        editing.rights().requireSomewhereIn(Role.PREVIEW, section);
        return Reply.json(new Policies(Policy.of(editing, section))).version(section.version());
    }
}
