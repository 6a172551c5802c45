package org.masthead.gateway.sites;

import java.time.Duration;
import org.masthead.platform.events.Loop;
import org.masthead.platform.events.Message;
import org.masthead.platform.sites.SiteMap;

/** This gateway's copy of the site map. It follows changes by event, and looks for itself in case one was lost. */
public final class LiveSiteMap implements AutoCloseable {
    private static final Duration LOOK_AGAIN = Duration.ofSeconds(2);

    private final SiteStore store;
    private final Runnable onChange;
    private final Loop loop = new Loop("site-map", LOOK_AGAIN, this::refresh);
    private volatile Directory directory;

    /** Blocks. */
    public LiveSiteMap(SiteStore store, Runnable onChange) {
        this.store = store;
        this.onChange = onChange;
        this.directory = new Directory(store.map());
    }

    public void start() {
        loop.start();
    }

    /** Never blocks. */
    public Directory directory() {
        return directory;
    }

    public void see(Message message) {
        if (message instanceof Message.Event event
                && event.change().subject().type().equals(SiteStore.SITE)) {
            loop.wake();
        }
    }

    /** Waits for the database. */
    void refresh() {
        if (store.version() != directory.map().version()) {
            long before = directory.map().version();
            replace(before, store.map());
        }
    }

    /** Of two refreshes that overlap, the later map wins. A lone one may go back, as after a restore. */
    private synchronized void replace(long before, SiteMap map) {
        long current = directory.map().version();
        if (map.version() > current || (current == before && map.version() != current)) {
            directory = new Directory(map);
            onChange.run();
        }
    }

    @Override
    public void close() {
        loop.close();
    }
}
