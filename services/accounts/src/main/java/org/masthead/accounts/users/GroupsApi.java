package org.masthead.accounts.users;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import org.masthead.platform.events.Journal;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.json.Input;

/** The routes below {@code /api/v1/groups}, for administrators. */
public record GroupsApi(Groups groups, Users users, Journal journal) {
    record NewGroup(String key, String title) {}

    record Title(String title) {}

    public void addTo(Routes routes) {
        routes.get("/api/v1/groups", this::list)
                .post("/api/v1/groups", this::create)
                .get("/api/v1/groups/:key", call -> reply(named(call)))
                .put("/api/v1/groups/:key", this::rename)
                .delete("/api/v1/groups/:key", this::delete)
                .get(
                        "/api/v1/groups/:key/members",
                        call -> page(call, users.inGroup(named(call).key()), User::number))
                .put("/api/v1/groups/:key/members/:id", call -> setMember(call, true))
                .delete("/api/v1/groups/:key/members/:id", call -> setMember(call, false))
                .get(
                        "/api/v1/groups/:key/audit",
                        call -> Reply.json(journal.trail(named(call).id(), Slice.Window.of(call))));
    }

    private Reply list(Call call) {
        call.identity().requireAdministrator();
        return page(call, groups.all(), Group::number);
    }

    private Reply create(Call call) {
        call.identity().requireAdministrator();
        NewGroup wanted = call.json(NewGroup.class);
        return reply(groups.create(call.caller(), wanted.key(), wanted.title())).status(201);
    }

    private Reply rename(Call call) {
        String key = named(call).key();
        Title wanted =
                Input.bind(call.json(ObjectNode.class).remove(List.of("id", "key", "members", "version")), Title.class);
        return reply(groups.rename(call.caller(), key, wanted.title(), call.ifMatch()));
    }

    private Reply delete(Call call) {
        groups.delete(call.caller(), named(call).key());
        return Reply.empty(204);
    }

    private Reply setMember(Call call, boolean member) {
        groups.setMember(call.caller(), named(call).key(), call.id("id").number(User.TYPE), member);
        return Reply.empty(204);
    }

    private Group named(Call call) {
        call.identity().requireAdministrator();
        return groups.get(call.path("key"));
    }

    private static <T> Reply page(Call call, List<T> all, java.util.function.ToLongFunction<T> key) {
        var window = Slice.Window.of(call);
        List<T> rest = all.stream()
                .filter(each -> key.applyAsLong(each) > window.after())
                .sorted(Comparator.comparingLong(key))
                .toList();
        return Reply.json(window.slice(rest, key, each -> each));
    }

    private static Reply reply(Group group) {
        return Reply.json(group).version(group.version());
    }
}
