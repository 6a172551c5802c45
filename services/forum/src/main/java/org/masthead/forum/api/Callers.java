package org.masthead.forum.api;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.function.Function;
import org.masthead.forum.core.Desk;
import org.masthead.forum.forums.Forum;
import org.masthead.forum.forums.Forums;
import org.masthead.forum.messages.Visitor;
import org.masthead.platform.http.Call;
import org.masthead.platform.json.Json;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMap;
import org.masthead.platform.url.Origin;
import org.masthead.platform.url.Url;

/** Turns a call of the API into a visitor, on the site that was asked. */
record Callers(Desk desk) {
    static final String FORUM = "/api/v1/forums/:key";

    /** For a call that came by no site and so by no host. */
    private static final Origin NOWHERE = new Origin("http", "localhost", -1);

    /** @throws Problem 404 if the route's forum is not there; 401 or 403 unless the caller may read it */
    Visitor admit(Call call) {
        return in(call).apply(new Forums(desk.database()).get(call.path("key"))).admitted();
    }

    /** Checks nothing. */
    Function<Forum, Visitor> in(Call call) {
        Optional<Visit> given = call.header(Visit.HEADER).map(json -> Json.read(json, Visit.class));
        SiteMap map = given.map(visit -> desk.siteMaps().atLeast(visit.siteMapVersion(), call.caller()))
                .orElseGet(() -> desk.siteMaps().current(call.caller()));
        Site site = given.flatMap(visit -> map.site(visit.site())).orElseGet(map.sites()::getFirst);
        Origin origin = given.map(visit -> visit.url().origin()).orElse(requireNonNullElse(site.origin(), NOWHERE));
        var root = new Url(origin, map.contextPath(), "/", "/", null);
        return forum -> Visitor.on(desk, call.caller(), forum, map, site, root);
    }
}
