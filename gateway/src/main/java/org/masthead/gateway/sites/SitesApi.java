package org.masthead.gateway.sites;

import java.time.Instant;
import java.util.List;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMaps;

/** The routes below {@code /api/v1/sites}, for administrators, and the site map for other roles. */
public final class SitesApi {
    private final SiteStore store;
    private final LiveSiteMap live;
    private final SiteRules rules;
    private final ThemePreviews previews;

    record PreviewRequest(String theme) {}

    /** @param url on the site's origin if it has one, and otherwise relative to the host */
    record PreviewLink(String url, Instant expires) {}

    public SitesApi(SiteStore store, LiveSiteMap live, SiteRules rules, ThemePreviews previews) {
        this.store = store;
        this.live = live;
        this.rules = rules;
        this.previews = previews;
    }

    public void routes(Routes routes) {
        routes.get(SiteMaps.ROUTE, _ -> Reply.json(store.map()))
                .get("/api/v1/sites", this::list)
                .get("/api/v1/sites/:key", call -> reply(existing(call)))
                .put("/api/v1/sites/:key", this::put)
                .delete("/api/v1/sites/:key", this::delete)
                .get("/api/v1/sites/:key/audit", this::trail)
                .post("/api/v1/sites/:key/theme-previews", this::preview);
    }

    private Reply list(Call call) {
        call.identity().requireAdministrator();
        var window = Slice.Window.of(call);
        List<SiteStore.Stored> rest = store.all().stream()
                .filter(stored -> stored.position() > window.after())
                .toList();
        return Reply.json(window.slice(rest, SiteStore.Stored::position, SiteStore.Stored::site));
    }

    private Reply put(Call call) {
        call.identity().requireAdministrator();
        Site site = rules.accept(call.caller(), call.path("key"), call.json(SiteInput.class));
        SiteStore.Stored stored = store.put(call.caller(), site, call::ifMatch);
        live.refresh();
        return reply(stored).status(stored.version() == 1 ? 201 : 200);
    }

    private Reply delete(Call call) {
        store.delete(call.caller(), existing(call).site().key(), call.ifMatch());
        live.refresh();
        return Reply.empty(204);
    }

    private Reply trail(Call call) {
        return Reply.json(store.trail(existing(call).site().key(), Slice.Window.of(call)));
    }

    private Reply preview(Call call) {
        Site site = existing(call).site();
        String theme = call.json(PreviewRequest.class).theme();
        rules.requireDevelopmentTheme(call.caller(), theme);
        ThemePreviews.Pass pass = previews.issue(call.caller(), site, theme);
        String url = (site.origin() == null ? "" : site.origin())
                + live.directory().map().contextPath() + "/?" + ThemePreviews.PARAMETER + "=" + pass.secret();
        return Reply.json(new PreviewLink(url, pass.expires())).status(201);
    }

    private SiteStore.Stored existing(Call call) {
        call.identity().requireAdministrator();
        return store.find(call.path("key")).orElseThrow(() -> SiteStore.notFound(call.path("key")));
    }

    private static Reply reply(SiteStore.Stored stored) {
        return Reply.json(stored.site()).version(stored.version());
    }
}
