package org.masthead.accounts.access;

import org.masthead.accounts.users.User;
import org.masthead.accounts.users.UsersApi;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.identity.Authentication;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.pages.Visit;

/** The routes that let a user in and put them out, and the gateway's question about a session. */
public record AccessApi(UsersApi users, Sessions sessions, MailedLinks links) {
    public void addTo(Routes routes) {
        routes.post(Authentication.SESSION_ROUTE, this::authenticate)
                .post("/api/v1/users/:id/invitation", this::invite)
                .delete("/api/v1/users/:id/sessions", this::signOut);
    }

    private Reply authenticate(Call call) {
        call.identity().requireAdministrator();
        return Reply.json(
                sessions.authenticate(call.json(Authentication.Request.class).digest())
                        .orElseThrow(() -> new Problem(401, "Your session has ended. Sign in again.")));
    }

    private Reply invite(Call call) {
        User user = users.named(call);
        if (call.header(Visit.HEADER).isEmpty()) {
            throw Problem.conflict("Send this to a host of the site that the link should lead to.");
        }
        links.invite(MailedLinks.Sender.of(new PageRequest(call)), user);
        return Reply.empty(204);
    }

    private Reply signOut(Call call) {
        sessions.endAll(call.caller(), users.named(call));
        return Reply.empty(204);
    }
}
