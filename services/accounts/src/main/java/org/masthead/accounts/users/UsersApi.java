package org.masthead.accounts.users;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.masthead.platform.events.Journal;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.identity.People;
import org.masthead.platform.json.Input;

/** The routes below {@code /api/v1/users}, which but for {@code me} are for administrators. */
public record UsersApi(Users users, Groups groups, Journal journal, Hasher hasher) {
    private static final List<String> READ_ONLY =
            List.of("id", "hasPassword", "external", "created", "lastSignIn", "version");

    record NewPassword(String password) {}

    public void addTo(Routes routes) {
        routes.get("/api/v1/users/me", call -> reply(users.of(call.identity())))
                .get("/api/v1/users", this::list)
                .post("/api/v1/users", this::create)
                .get("/api/v1/users/:id", call -> reply(named(call)))
                .put("/api/v1/users/:id", this::change)
                .put("/api/v1/users/:id/password", this::setPassword)
                .get(
                        "/api/v1/users/:id/audit",
                        call -> Reply.json(journal.trail(named(call).id(), Slice.Window.of(call))))
                .get(People.ROUTE, this::people)
                .get(People.ROUTE + "/:id", this::person);
    }

    /** The user of a route's {@code :id}, for an administrator. */
    public User named(Call call) {
        call.identity().requireAdministrator();
        return users.get(call.id("id").number(User.TYPE));
    }

    private Reply list(Call call) {
        call.identity().requireAdministrator();
        return Reply.json(users.list(call.query("q").orElse(""), Slice.Window.of(call)));
    }

    private Reply create(Call call) {
        call.identity().requireAdministrator();
        UserInput input = input(call);
        return reply(journal.commit(call.caller(), work -> new SaveUser(work).create(input)))
                .status(201);
    }

    private Reply change(Call call) {
        long number = named(call).number();
        UserInput input = input(call);
        return reply(journal.commit(
                call.caller(),
                work -> new SaveUser(work).change(number, now -> {
                    call.ifMatch().require(now.version());
                    return input;
                })));
    }

    private Reply setPassword(Call call) {
        long number = named(call).number();
        String hash = hasher.hashNew(call.json(NewPassword.class).password());
        journal.run(call.caller(), work -> new SaveUser(work).setPassword(number, hash));
        return Reply.empty(204);
    }

    private Reply people(Call call) {
        call.identity().requireAdministrator();
        String search = call.query("q").orElse("").toLowerCase(Locale.ROOT);
        return Reply.json(new People(
                users.enabled(search, People.LIMIT).stream()
                        .map(UsersApi::personOf)
                        .toList(),
                groups.all().stream()
                        .filter(group -> (group.key() + " " + group.title())
                                .toLowerCase(Locale.ROOT)
                                .contains(search))
                        .map(group -> new People.Group(group.key(), group.title()))
                        .toList()));
    }

    private Reply person(Call call) {
        User user = named(call);
        if (user.disabled()) {
            throw Problem.notFound("This user is disabled.");
        }
        return Reply.json(personOf(user));
    }

    private static People.Person personOf(User user) {
        return new People.Person(user.id(), user.name(), user.displayName(), user.groups(), user.administrator());
    }

    private static UserInput input(Call call) {
        return Input.bind(call.json(ObjectNode.class).remove(READ_ONLY), UserInput.class);
    }

    private static Reply reply(User user) {
        return Reply.json(user).version(user.version());
    }
}
