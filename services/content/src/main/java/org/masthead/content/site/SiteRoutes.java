package org.masthead.content.site;

import java.time.Clock;
import java.util.function.Function;
import org.masthead.content.assets.Blobs;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Generation;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Snapshots;
import org.masthead.content.sections.Section;
import org.masthead.platform.db.Database;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageMap;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMap;
import org.masthead.platform.sites.SiteMaps;

/** What the gateway asks this service for on behalf of visitors. */
public record SiteRoutes(Database database, Snapshots snapshots, SiteMaps siteMaps, Blobs blobs, Clock clock) {
    public void addTo(Routes routes) {
        routes.get(Visit.PAGE_ROUTE, call -> answer(call, this::page))
                .get(Visit.FRAME_ROUTE, call -> answer(call, SiteRoutes::frame));
    }

    private Reply answer(Call call, Function<View, PageReply> page) {
        var request = new PageRequest(call);
        try {
            return page.apply(view(request)).toReply(request);
        } catch (Problem problem) {
            if (problem.status() >= 500) {
                throw problem;
            }
            return new PageReply.Refusal(problem).toReply(request);
        }
    }

    private View view(PageRequest request) {
        SiteMap siteMap =
                siteMaps.atLeast(request.siteMapVersion(), request.call().caller());
        Site site = siteMap.site(request.site()).orElseThrow(() -> Problem.notFound("This site has been removed."));
        Generation generation = Generation.read(database);
        return new View(
                request,
                database,
                Viewpoint.now(clock),
                snapshots.catalogue(database, generation),
                snapshots.categories(database, generation),
                new Addresses(siteMap, site));
    }

    private PageReply page(View view) {
        Mount mount = view.request().mount();
        return switch (mount.application()) {
            case Addresses.CONTENT -> {
                view.request().dependsOn(Ids.SECTION.id(mount.instance()).toString());
                Section section = view.catalogue().section(mount.instance());
                yield PageMap.empty()
                        .orElse(_ -> new SectionPages(view, section).serve())
                        .serve(view.request());
            }
            case Addresses.NAVIGATION ->
                PageMap.empty()
                        .orElse(_ -> new NavigationPages(view, mount.instance()).serve())
                        .serve(view.request());
            default -> new ResourcePages(view, blobs).serve();
        };
    }

    private static PageReply frame(View view) {
        view.chooseLanguage(view.site().languages());
        DataTree tree = DataTree.page("frame", "frame");
        new Frame(view, tree).atFrontPage();
        return new PageReply.Tree(tree, view.language());
    }
}
