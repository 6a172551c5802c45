package org.masthead.portal.pages;

import io.vertx.core.http.HttpMethod;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.pages.Dependencies;
import org.masthead.platform.pages.Excerpt;
import org.masthead.platform.pages.Languages;
import org.masthead.platform.pages.PageMap;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMap;
import org.masthead.platform.url.Url;
import org.masthead.platform.url.UrlPaths;
import org.masthead.portal.portlets.Loader;
import org.masthead.portal.portlets.Surroundings;
import org.masthead.portal.workspaces.Page;
import org.masthead.portal.workspaces.Right;
import org.masthead.portal.workspaces.Workspace;
import org.masthead.portal.workspaces.Workspaces;

/** The application {@code portal}: finds the workspace and the page that an address means, and who may have it. */
public record PortalPages(Workspaces workspaces, Loader loader, ServiceClient client, Clock clock) {
    public Reply serve(PageRequest request) {
        try {
            return answer(request).toReply(request);
        } catch (Problem problem) {
            if (problem.status() >= 500) {
                throw problem;
            }
            return new PageReply.Refusal(problem).toReply(request);
        }
    }

    private PageReply answer(PageRequest request) {
        SiteMap map = workspaces
                .siteMaps()
                .atLeast(request.siteMapVersion(), request.call().caller());
        Site site = map.site(request.site()).orElseThrow(() -> Problem.notFound("This site has been removed."));
        Surroundings around = surroundings(request, site);
        if (!request.mount().exact() && request.url().contextPath().equals(map.contextPath())) {
            return pages(around, null).serve(request);
        }
        // An exact mount stands in front of a section, whose old addresses must keep working; and only content can
        // tell whether a preview's link is good.
        ServiceClient.Answer place =
                around.askContent(Excerpt.PLACE_ROUTE, request.visit()).await();
        Dependencies.of(place).ifPresentOrElse(request::include, request::doNotStore);
        if (place.status() == 301) {
            return new PageReply.Redirect(301, String.valueOf(place.headers().get("Location")), false);
        }
        return pages(around, place.json(Excerpt.Place.class).previewOf()).serve(request);
    }

    private Surroundings surroundings(PageRequest request, Site site) {
        String language = request.language(site.languages());
        Url home = request.url().at("/");
        Optional<String> chosen =
                site.languages().size() > 1 ? request.parameter(Languages.PARAMETER) : Optional.empty();
        if (chosen.filter(site.languages()::contains).isPresent()) {
            home = home.with(Languages.PARAMETER, language);
        } else if (chosen.isPresent()) {
            request.doNotStore();
        }
        return new Surroundings(
                client,
                workspaces.feeds(),
                new Caller(Identity.anonymous(""), request.call().caller().requestId()),
                new Visit(site.key(), request.siteMapVersion(), request.mount(), home, language),
                site,
                language,
                clock.instant());
    }

    /** The two addresses with an extension are those that existing themes link to. */
    private PageMap pages(Surroundings around, @Nullable String previewOf) {
        Url home = around.visit().url();
        String key = around.visit().mount().instance();
        return PageMap.empty()
                .with("/edit.jsp", _ -> onward(home.with(Addresses.MODE, Addresses.EDIT)))
                .with("/admin.jsp", _ -> onward(home.inApplication("/admin/", "/portals/" + key + "/")))
                .orElse(request -> page(request, around, previewOf));
    }

    private PageReply page(PageRequest request, Surroundings around, @Nullable String previewOf) {
        boolean editing = asks(request, Addresses.MODE, Addresses.EDIT);
        boolean mine = asks(request, Addresses.WORKSPACE, Addresses.MINE);
        Identity viewer = editing || mine ? request.identity() : request.viewer();
        if (editing || mine) {
            viewer.requireSignedIn();
        }
        request.dependsOn(Workspace.tag(request.mount().instance()));
        Workspace shared = workspaces
                .store()
                .find(request.mount().instance())
                .orElseThrow(PageReply.Refusal.notFound()::problem)
                .require(viewer, Right.VIEW);
        if (mine && shared.details().template() == null) {
            return PageReply.Refusal.notFound();
        }
        var addresses = new Addresses(around.visit().url(), request.mount().exact(), mine);
        Optional<Workspace> found = mine ? workspaces.store().personal(shared.key(), viewer) : Optional.of(shared);
        if (found.isEmpty()) {
            var start = new Showing(shared, shared, shared.pages().all().getFirst(), addresses, viewer, around);
            return new Editor(workspaces, loader, start, request).offerPersonal();
        }
        Workspace workspace = found.get();
        Optional<String> name = pageName(request);
        Page page = name.isEmpty()
                ? workspace.pages().all().getFirst()
                : workspace.pages().named(name.get()).orElseThrow(() -> noSuchPage(request));
        var showing = new Showing(shared, workspace, page, addresses, viewer, around);
        if (editing) {
            workspace.require(viewer, Right.EDIT);
            return new Editor(workspaces, loader, showing, request).serve();
        }
        if (!request.call().method().equals(HttpMethod.GET)) {
            throw new Problem(405, "This page can only be read.");
        }
        if (name.isPresent() && showing.positionOf(page) == 1) {
            return onward(addresses.first());
        }
        request.dependsOn(workspace.tag(page));
        return new WorkspaceXml(showing, previewOf).view(loader.load(page.portlets(), around, request));
    }

    private static Optional<String> pageName(PageRequest request) {
        List<String> path = UrlPaths.segments(request.url().path());
        if (path.size() > 1) {
            throw PageReply.Refusal.notFound().problem();
        }
        return request.mount().exact()
                ? request.parameter(Addresses.TAB)
                : path.stream().findFirst();
    }

    /** Any other value means nothing, and must not get an entry of its own in the cache. */
    private static boolean asks(PageRequest request, String parameter, String value) {
        List<String> given = request.parameters(parameter);
        if (!given.isEmpty()) {
            request.doNotStore();
        }
        return given.contains(value);
    }

    private static Problem noSuchPage(PageRequest request) {
        request.doNotStore();
        return PageReply.Refusal.notFound().problem();
    }

    /** Not permanent: another page may become the first. */
    private static PageReply onward(Url target) {
        return new PageReply.Redirect(302, target.toString(), false);
    }
}
