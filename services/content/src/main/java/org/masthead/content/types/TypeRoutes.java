package org.masthead.content.types;

import java.util.List;
import java.util.Optional;
import org.masthead.content.access.Role;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Input;

/** The API of content types. */
public record TypeRoutes(Desk desk) {
    private static final int DECLARATION_LIMIT = 256 << 10;

    /** @param fields with those that it inherits */
    record TypeView(ObjectId id, String key, Declaration declaration, List<Field> fields) {
        static TypeView of(ContentType type) {
            return new TypeView(Ids.TYPE.id(type.key()), type.key(), type.declaration(), type.fields());
        }
    }

    public void addTo(Routes routes) {
        routes.get(
                        "/api/v1/types",
                        call -> desk.edit(
                                call.caller(),
                                editing -> Reply.json(new Slice<>(
                                        types(editing).all().stream()
                                                .map(TypeView::of)
                                                .toList(),
                                        null))))
                .get(
                        "/api/v1/types/:key",
                        call -> desk.edit(
                                call.caller(),
                                editing -> reply(types(editing)
                                        .find(call.path("key"))
                                        .orElseThrow(() ->
                                                Problem.notFound("There is no type \"" + call.path("key") + "\".")))))
                .put("/api/v1/types/:key", this::declare);
    }

    private Reply declare(Call call) {
        call.identity().requireAdministrator();
        Declaration declaration = Input.file(
                call.bytes(DECLARATION_LIMIT), call.header("Content-Type").orElse(""), Declaration.class);
        if (!declaration.key().equals(call.path("key"))) {
            throw Problem.invalid("key", "This must be \"" + call.path("key") + "\", as in the address.");
        }
        return desk.restructure(call.caller(), editing -> {
            Optional<ContentType> old = editing.catalogue().types().find(declaration.key());
            old.ifPresent(type -> call.ifMatch().require(type.version()));
            return reply(new DeclareType(editing).declare(declaration)).status(old.isPresent() ? 200 : 201);
        });
    }

    private static ContentTypes types(Editing editing) {
        editing.rights().requireAnywhere(Role.PREVIEW);
        return editing.catalogue().types();
    }

    private static Reply reply(ContentType type) {
        return Reply.json(TypeView.of(type)).version(type.version());
    }
}
