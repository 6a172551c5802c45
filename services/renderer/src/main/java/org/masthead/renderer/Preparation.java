package org.masthead.renderer;

import java.time.Duration;
import java.util.LinkedHashSet;
import org.masthead.platform.events.Loop;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Peers;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.sites.SiteMaps;
import org.masthead.platform.themes.ThemeVersion;

/** Compiles the themes that the sites use, so that a new renderer need not keep its first visitors waiting. */
final class Preparation implements AutoCloseable {
    private final ServiceClient client;
    private final ThemeCache themes;
    private final Loop loop = new Loop("renderer-preparation", Duration.ofMillis(250), this::prepare);
    private volatile boolean done;

    Preparation(ServiceClient client, ThemeCache themes) {
        this.client = client;
        this.themes = themes;
        // Most sites use this theme, so it is begun at once, while the other roles are still starting.
        var _ = themes.warm();
    }

    void start() {
        loop.start();
    }

    boolean isDone() {
        return done;
    }

    private void prepare() {
        if (done) {
            return;
        }
        Peers peers = client.peers();
        if (peers.isKnown("gateway") && peers.isKnown("content")) {
            Caller caller = Caller.service(RendererService.ROLE);
            var names = new LinkedHashSet<String>();
            new SiteMaps(client, RendererService.ROLE).current(caller).sites().forEach(site -> names.add(site.theme()));
            // On one machine the first editor can wait for it, which is better than every start waiting.
            if (!peers.isLocal("content")) {
                names.add(ThemeVersion.ADMIN);
            }
            for (String name : names) {
                ServiceClient.Answer answer =
                        client.get(caller, "content", "/themes/" + name).await();
                if (answer.status() != 404) {
                    themes.compiled(caller, answer.json(ThemeVersion.class)).join();
                }
            }
        } else {
            themes.warm().join();
        }
        done = true;
    }

    @Override
    public void close() {
        loop.close();
    }
}
