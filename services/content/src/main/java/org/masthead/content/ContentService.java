package org.masthead.content;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.masthead.content.access.AccessRoutes;
import org.masthead.content.administration.Administration;
import org.masthead.content.assets.AssetRoutes;
import org.masthead.content.assets.Assets;
import org.masthead.content.assets.Darkroom;
import org.masthead.content.assets.PublicFiles;
import org.masthead.content.atoz.AliasRoutes;
import org.masthead.content.categories.CategoryRoutes;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.EditorScreens;
import org.masthead.content.comments.CommentingRoutes;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Snapshots;
import org.masthead.content.folders.BinRoutes;
import org.masthead.content.folders.FolderRoutes;
import org.masthead.content.imports.ImportRoutes;
import org.masthead.content.items.HistoryRoutes;
import org.masthead.content.items.ItemRoutes;
import org.masthead.content.lifecycles.TransitionRoutes;
import org.masthead.content.policies.PolicyRoutes;
import org.masthead.content.previews.Leavers;
import org.masthead.content.previews.PreviewRoutes;
import org.masthead.content.publishing.PublishingRoutes;
import org.masthead.content.publishing.SiteState;
import org.masthead.content.redirects.RedirectRoutes;
import org.masthead.content.releases.ReleaseRoutes;
import org.masthead.content.search.ItemSource;
import org.masthead.content.sections.SectionRoutes;
import org.masthead.content.site.SiteRoutes;
import org.masthead.content.templates.TemplateRoutes;
import org.masthead.content.themes.ThemeStore;
import org.masthead.content.types.TypeRoutes;
import org.masthead.content.workflow.WorkflowRoutes;
import org.masthead.platform.db.Database;
import org.masthead.platform.events.Journal;
import org.masthead.platform.events.Loop;
import org.masthead.platform.files.Blobs;
import org.masthead.platform.http.Routes;
import org.masthead.platform.mail.Postman;
import org.masthead.platform.service.OpenApi;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Service;
import org.masthead.platform.sites.SiteMaps;

/** The content role: what editors write, and what of it visitors see at any instant. */
public final class ContentService implements Service {
    private final Journal journal;
    private final Postman postman;
    private final Leavers leavers;
    private final Darkroom darkroom;
    private final Loop sweeper;
    private final ThemeStore themes;
    private final List<Consumer<Routes>> features;

    public ContentService(Platform platform) {
        Database database = platform.database(Ids.ROLE);
        this.journal = platform.journal(Ids.ROLE, database);
        this.postman = new Postman(Ids.ROLE, platform, database);
        this.leavers = new Leavers(platform, journal);
        var snapshots = new Snapshots();
        var siteMaps = new SiteMaps(platform.client(), Ids.ROLE);
        var desk = new Desk(journal, snapshots, siteMaps);
        var blobs = new Blobs(database);
        this.darkroom = new Darkroom(blobs);
        this.sweeper = new Loop("content-sweeper", Duration.ofHours(1), () -> blobs.sweep(Assets.BLOB_IN_USE));
        this.themes = new ThemeStore(platform, database, journal);
        var centre = new Centre(desk);
        EditorScreens.addTo(centre, platform.client());
        var files = new PublicFiles(blobs, darkroom);
        new Administration(desk, platform.client(), files).addTo(centre.screens());
        this.features = List.of(
                new SiteRoutes(
                                database,
                                snapshots,
                                siteMaps,
                                files,
                                platform.clock(),
                                centre.screens(),
                                platform.client())::addTo,
                new CommentingRoutes(desk)::addTo,
                new SectionRoutes(desk)::addTo,
                new ItemRoutes(desk)::addTo,
                new PublishingRoutes(desk)::addTo,
                new CategoryRoutes(desk)::addTo,
                new RedirectRoutes(desk)::addTo,
                new AliasRoutes(desk)::addTo,
                new AssetRoutes(desk, blobs, darkroom)::addTo,
                routes -> SiteState.addTo(routes, desk),
                new ImportRoutes(desk)::addTo,
                themes::routes,
                new TypeRoutes(desk)::addTo,
                new FolderRoutes(desk)::addTo,
                new BinRoutes(desk)::addTo,
                new AccessRoutes(desk)::addTo,
                new HistoryRoutes(desk)::addTo,
                new PolicyRoutes(desk)::addTo,
                new TransitionRoutes(desk)::addTo,
                new WorkflowRoutes(desk)::addTo,
                new ReleaseRoutes(desk)::addTo,
                new PreviewRoutes(desk)::addTo,
                new ItemSource(database, snapshots, blobs, platform.clock())::addTo,
                new TemplateRoutes(desk)::addTo);
    }

    @Override
    public String role() {
        return Ids.ROLE;
    }

    @Override
    public void routes(Routes routes) {
        features.forEach(feature -> feature.accept(routes));
        routes.get(
                OpenApi.ROUTE,
                OpenApi.of("content", "items", "structure", "assets", "governance", "imports", "themes", "comments"));
    }

    @Override
    public void start() {
        themes.start();
        postman.start();
        leavers.start();
        sweeper.start();
    }

    @Override
    public void stop() {
        sweeper.close();
        postman.close();
        leavers.close();
        darkroom.close();
        journal.close();
    }
}
