package org.masthead.accounts.tokens;

import static java.util.Objects.requireNonNull;

import org.masthead.accounts.users.User;
import org.masthead.platform.config.Secret;
import org.masthead.platform.events.Journal;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.identity.Authentication;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.ids.ObjectId;

/** The routes below {@code /api/v1/tokens}. Users see their own tokens, and administrators everybody's. */
public final class TokensApi {
    private final TokenStore store;
    private final Journal journal;

    public TokensApi(TokenStore store, Journal journal) {
        this.store = store;
        this.journal = journal;
    }

    public void routes(Routes routes) {
        routes.post(Authentication.ROUTE, this::authenticate)
                .get("/api/v1/tokens", this::list)
                .post("/api/v1/tokens", this::create)
                .get("/api/v1/tokens/:id", call -> Reply.json(visible(call)))
                .delete("/api/v1/tokens/:id", this::revoke)
                .get(
                        "/api/v1/tokens/:id/audit",
                        call -> Reply.json(journal.trail(visible(call).id(), Slice.Window.of(call))));
    }

    private Reply authenticate(Call call) {
        call.identity().requireAdministrator();
        return Reply.json(
                store.authenticate(call.json(Authentication.Request.class).digest())
                        .orElseThrow(() -> new Problem(401, "This API token is unknown, revoked or expired.")));
    }

    private Reply list(Call call) {
        long account = accountOf(call);
        return Reply.json(store.list(call.identity().administrator() ? null : account, Slice.Window.of(call)));
    }

    private Reply create(Call call) {
        long account = accountOf(call);
        NewToken wanted = call.json(NewToken.class);
        Secret secret = TokenStore.newSecret();
        Token token = journal.commit(call.caller(), work -> TokenStore.add(work, account, secret, wanted));
        return Reply.json(token.revealing(secret)).status(201);
    }

    private Reply revoke(Call call) {
        Token token = visible(call);
        journal.run(call.caller(), work -> TokenStore.revoke(work, token.number()));
        return Reply.empty(204);
    }

    private Token visible(Call call) {
        Identity me = call.identity();
        me.requireSignedIn();
        ObjectId id = call.id("id");
        return store.find(id.number(TokenStore.TOKEN))
                .filter(token -> me.administrator() || token.user().equals(me.id()))
                .orElseThrow(() -> Problem.notFound("You have no token " + id + "."));
    }

    private static long accountOf(Call call) {
        call.identity().requireSignedIn();
        return requireNonNull(call.identity().id()).number(User.TYPE);
    }
}
