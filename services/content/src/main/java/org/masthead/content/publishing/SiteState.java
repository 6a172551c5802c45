package org.masthead.content.publishing;

import io.vertx.sqlclient.Row;
import org.masthead.content.core.Desk;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.identity.Tokens;

/** Lets a program outside tell cheaply whether anything public may have changed, by an edit or by the clock. */
public record SiteState(String stamp) {
    public static void addTo(Routes routes, Desk desk) {
        routes.get(
                "/api/v1/state",
                call -> desk.edit(call.caller(), editing -> {
                    Row row = editing.sql().one("""
                    select concat_ws(' ', (select sent from outbox_position), (select max(starts) from publication where starts <= $1),
                        (select max(ends) from publication where ends <= $1))
                    """, editing.now());
                    return Reply.json(
                            new SiteState(Tokens.digest(editing.siteMap().version() + " " + row.getString(0))));
                }));
    }
}
