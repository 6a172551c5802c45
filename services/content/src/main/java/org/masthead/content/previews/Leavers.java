package org.masthead.content.previews;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.masthead.content.core.Ids;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Journal;
import org.masthead.platform.events.Loop;
import org.masthead.platform.events.Message;
import org.masthead.platform.http.Caller;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.service.Platform;

/** Revokes the preview links of users who have been disabled, since a link shows what its maker could see. */
public final class Leavers implements AutoCloseable {
    private final Platform platform;
    private final Journal journal;
    private final Set<ObjectId> disabled = ConcurrentHashMap.newKeySet();
    private final Loop loop = new Loop("content-leavers", Duration.ofSeconds(5), this::revoke);
    private Runnable unsubscribe = () -> {};

    public Leavers(Platform platform, Journal journal) {
        this.platform = platform;
        this.journal = journal;
    }

    public void start() {
        loop.start();
        unsubscribe = platform.bus().subscribe(message -> {
            if (message instanceof Message.Event event
                    && event.change().subject().type().isA(Ids.USER)
                    && event.change().action().equals("disabled")) {
                disabled.add(event.change().subject());
                loop.wake();
            }
        });
    }

    private void revoke() {
        for (ObjectId user : List.copyOf(disabled)) {
            journal.run(
                    Caller.service(Ids.ROLE),
                    work -> work.sql()
                            .rows("delete from preview where owner = $1 returning id", user.toString())
                            .forEach(row -> work.record(Change.of(
                                    Ids.PREVIEW.id(row.getLong("id")), 2, "revoked", user + " was disabled"))));
            disabled.remove(user);
        }
    }

    @Override
    public void close() {
        unsubscribe.run();
        loop.close();
    }
}
