package org.masthead.forum;

import java.time.Duration;
import org.masthead.forum.administration.ForumScreens;
import org.masthead.forum.alerts.SendAlerts;
import org.masthead.forum.api.ForumsApi;
import org.masthead.forum.api.Latest;
import org.masthead.forum.api.MessagesApi;
import org.masthead.forum.attachments.Attachments;
import org.masthead.forum.core.Desk;
import org.masthead.forum.core.Ids;
import org.masthead.forum.messages.Throttle;
import org.masthead.forum.pages.ForumPages;
import org.masthead.forum.search.MessageSource;
import org.masthead.platform.db.Database;
import org.masthead.platform.events.Loop;
import org.masthead.platform.forum.CommentedItem;
import org.masthead.platform.forum.LatestPosts;
import org.masthead.platform.http.Routes;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.mail.Postman;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.service.OpenApi;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Service;
import org.masthead.platform.sites.SiteMaps;

/** The forum role: discussions, and the comments on content items. */
public final class ForumService implements Service {
    private final Desk desk;
    private final Postman postman;
    private final Loop alerts;
    private final Loop sweeper;
    private final ForumPages pages;
    private final ScreenMap screens = new ScreenMap();
    private Runnable unsubscribe = () -> {};

    /** Blocks. */
    public ForumService(Platform platform) {
        Database database = platform.database(Ids.ROLE);
        this.desk = new Desk(
                platform, database, platform.journal(Ids.ROLE, database), new SiteMaps(platform.client(), Ids.ROLE));
        this.postman = new Postman(Ids.ROLE, platform, database);
        this.alerts = new Loop("forum-alerts", Duration.ofSeconds(5), new SendAlerts(desk)::round);
        this.sweeper = new Loop("forum-sweeper", Duration.ofHours(1), () -> {
            Throttle.sweep(database, platform.clock().instant());
            Attachments.sweep(desk.blobs());
        });
        this.pages = new ForumPages(desk);
        new ForumScreens(desk).addTo(screens);
    }

    @Override
    public String role() {
        return Ids.ROLE;
    }

    @Override
    public void routes(Routes routes) {
        routes.screens("/admin", screens.patterns()).screens("/forum", pages.patterns());
        routes.get(OpenApi.ROUTE, OpenApi.of(Ids.ROLE))
                .get(CommentedItem.COMMENTS_ROUTE, pages::comments)
                .get(LatestPosts.ROUTE, new Latest(desk)::serve)
                .any(Visit.PAGE_ROUTE, call -> {
                    var request = new PageRequest(call);
                    return request.mount().application().equals(Ids.ROLE)
                            ? pages.serve(request)
                            : screens.serveSignedIn(request);
                });
        new ForumsApi(desk).addTo(routes);
        new MessagesApi(desk).addTo(routes);
        new MessageSource(desk).addTo(routes);
    }

    /** An event only hastens the next look at what is due, so none is needed. */
    @Override
    public void start() {
        unsubscribe = desk.platform().bus().subscribe(message -> {
            if (message instanceof org.masthead.platform.events.Message.Event
                    && message.source().equals(Ids.ROLE)) {
                alerts.wake();
            }
        });
        postman.start();
        alerts.start();
        sweeper.start();
    }

    @Override
    public void stop() {
        unsubscribe.run();
        sweeper.close();
        alerts.close();
        postman.close();
        desk.journal().close();
    }
}
