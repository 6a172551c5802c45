package org.masthead.accounts.users;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.ids.ObjectId;

/** The routes below {@code /api/v1/users}. */
public final class UsersApi {
    record User(@Nullable ObjectId id, String name, List<String> groups, boolean administrator) {}

    private UsersApi() {}

    public static void routes(Routes routes) {
        routes.get("/api/v1/users/me", call -> {
            Identity me = call.identity();
            me.requireSignedIn();
            return Reply.json(
                    new User(me.id(), me.name(), me.groups().stream().sorted().toList(), me.administrator()));
        });
    }
}
