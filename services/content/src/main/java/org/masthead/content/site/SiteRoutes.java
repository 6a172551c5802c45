package org.masthead.content.site;

import io.vertx.core.http.HttpMethod;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.masthead.content.assets.PublicFiles;
import org.masthead.content.categories.Categories;
import org.masthead.content.centre.Centre;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Generation;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Snapshots;
import org.masthead.content.previews.PreviewLink;
import org.masthead.content.sections.Catalogue;
import org.masthead.content.sections.Section;
import org.masthead.platform.db.Database;
import org.masthead.platform.db.Sql;
import org.masthead.platform.forum.CommentedItem;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.json.Json;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.Excerpt;
import org.masthead.platform.pages.PageMap;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMap;
import org.masthead.platform.sites.SiteMaps;

/** What the gateway asks this service for on behalf of visitors. */
public record SiteRoutes(
        Database database,
        Snapshots snapshots,
        SiteMaps siteMaps,
        PublicFiles files,
        Clock clock,
        ScreenMap centre,
        ServiceClient client) {
    private record Built(PageReply reply, @Nullable CommentedItem commented) {}

    public void addTo(Routes routes) {
        routes.screens("/admin", centre.patterns()).screens("", RegisteredPages.patterns());
        routes.any(Visit.PAGE_ROUTE, this::visit)
                .get(Visit.FRAME_ROUTE, call -> answer(new PageRequest(call), SiteRoutes::frame))
                .get(CommentedItem.ROUTE, call -> answer(new PageRequest(call), ItemComments::describe))
                .get(Excerpt.ROUTE, this::excerpt)
                .get(
                        Excerpt.CATEGORIES_ROUTE,
                        call -> answer(new PageRequest(call), view -> new Excerpts(view).categories()))
                .get(Excerpt.PLACE_ROUTE, call -> answer(new PageRequest(call), view -> new Excerpts(view).place()));
    }

    private Reply excerpt(Call call) {
        Excerpt wanted = Json.read(call.requiredQuery(Excerpt.PARAMETER), Excerpt.class);
        return answer(new PageRequest(call), view -> new Excerpts(view).of(wanted));
    }

    private Reply visit(Call call) {
        var request = new PageRequest(call);
        if (request.mount().application().equals(Centre.APPLICATION)) {
            return centre.serveSignedIn(request);
        }
        if (!call.method().equals(HttpMethod.GET) && !call.method().equals(HttpMethod.HEAD)) {
            throw new Problem(405, "This page can only be read.");
        }
        return answer(request, this::page);
    }

    private Reply answer(PageRequest request, Function<View, PageReply> page) {
        try {
            SiteMap siteMap =
                    siteMaps.atLeast(request.siteMapVersion(), request.call().caller());
            Built built = database.snapshot(Generation.STATEMENT, (sql, generation) -> {
                View view = view(request, siteMap, sql, Generation.of(generation));
                return new Built(page.apply(view), view.commented());
            });
            return (built.commented() != null && built.reply() instanceof PageReply.Tree tree
                            ? new ItemComments(client, clock).below(tree, request, built.commented())
                            : built.reply())
                    .toReply(request);
        } catch (Problem problem) {
            if (problem.status() >= 500) {
                throw problem;
            }
            return new PageReply.Refusal(problem).toReply(request);
        }
    }

    private View view(PageRequest request, SiteMap siteMap, Sql sql, Generation generation) {
        Site site = siteMap.site(request.site()).orElseThrow(() -> Problem.notFound("This site has been removed."));
        var addresses = new Addresses(siteMap, site).under(request.url().contextPath());
        Viewpoint now = Viewpoint.now(clock);
        Catalogue catalogue = snapshots.catalogue(sql, generation);
        Optional<PreviewLink> preview = PreviewLink.of(sql, request.url().contextPath(), now.at());
        if (preview.isEmpty()) {
            return new View(request, sql, now, catalogue, snapshots.categories(sql, generation), addresses, null);
        }
        request.doNotStore();
        Viewpoint then = preview.get().viewpoint();
        return new View(
                request,
                sql,
                then,
                catalogue,
                Categories.asOf(sql, then.structureAt(), then.overlay()),
                addresses,
                preview.get().audiences());
    }

    private PageReply page(View view) {
        Mount mount = view.request().mount();
        return switch (mount.application()) {
            case Addresses.CONTENT -> {
                view.request().dependsOn(Ids.SECTION.id(mount.instance()).toString());
                Section section = view.catalogue().section(mount.instance());
                PageMap.Page items = _ -> new SectionPages(view, section).serve();
                yield (mount.path().equals("/")
                                ? RegisteredPages.of(view, section, items)
                                : PageMap.empty().orElse(items))
                        .serve(view.request());
            }
            case Addresses.NAVIGATION ->
                PageMap.empty()
                        .orElse(_ -> new NavigationPages(view, mount.instance()).serve())
                        .serve(view.request());
            default -> new ResourcePages(view, files).serve();
        };
    }

    private static PageReply frame(View view) {
        view.chooseLanguage(view.site().languages());
        DataTree tree = DataTree.page("frame", "frame");
        new Frame(view, tree).atFrontPage();
        return new PageReply.Tree(tree, view.language());
    }
}
