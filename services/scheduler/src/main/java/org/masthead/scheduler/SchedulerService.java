package org.masthead.scheduler;

import java.time.Duration;
import org.masthead.platform.db.Database;
import org.masthead.platform.events.Journal;
import org.masthead.platform.events.Loop;
import org.masthead.platform.http.Routes;
import org.masthead.platform.kit.SiteTimes;
import org.masthead.platform.mail.Postman;
import org.masthead.platform.outbound.Outbound;
import org.masthead.platform.service.OpenApi;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Service;
import org.masthead.scheduler.transitions.Transitions;
import org.masthead.scheduler.webhooks.Courier;
import org.masthead.scheduler.webhooks.WebhookRoutes;
import org.masthead.scheduler.webhooks.WebhookScreens;

/** The scheduler role: the side effects of time passing. Pages themselves appear and expire without it. */
public final class SchedulerService implements Service {
    public static final String ROLE = "scheduler";

    private final Journal journal;
    private final Postman postman;
    private final Courier courier;
    private final WebhookRoutes webhooks;
    private final WebhookScreens screens;
    private final Loop clock;
    private final Loop sweeper;

    public SchedulerService(Platform platform) {
        Database database = platform.database(ROLE);
        var outbound = new Outbound(platform.vertx(), platform.settings());
        this.journal = platform.journal(ROLE, database);
        this.postman = new Postman(ROLE, platform, database);
        this.courier = new Courier(platform, database, outbound);
        this.webhooks = new WebhookRoutes(database, journal, outbound);
        this.screens = new WebhookScreens(platform.client(), webhooks, SiteTimes.of(ROLE, platform));
        var transitions = new Transitions(ROLE, platform, journal);
        this.clock = new Loop("scheduler-clock", Duration.ofMillis(500), () -> {
            while (transitions.actOnNext()) {
                courier.wake();
            }
        });
        this.sweeper = new Loop("scheduler-sweeper", Duration.ofHours(1), () -> {
            Transitions.sweep(database);
            courier.sweep();
        });
    }

    @Override
    public String role() {
        return ROLE;
    }

    @Override
    public void routes(Routes routes) {
        webhooks.addTo(routes);
        screens.addTo(routes);
        routes.get(OpenApi.ROUTE, OpenApi.of(ROLE));
    }

    @Override
    public void start() {
        postman.start();
        courier.start();
        clock.start();
        sweeper.start();
    }

    @Override
    public void stop() {
        sweeper.close();
        clock.close();
        courier.close();
        postman.close();
        journal.close();
    }
}
