package org.masthead.portal.portlets;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.vertx.core.Future;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageRequest;
import org.masthead.portal.workspaces.Portlet;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a page's portlets side by side, and puts a placeholder where one fails or is late. */
public final class Loader {
    public static final String PLACEHOLDER = "org.masthead.portal.Placeholder";

    private static final Logger LOG = LoggerFactory.getLogger(Loader.class);
    /** Counted for each type, so that one which hangs leaves room for the others. */
    private static final int AT_ONCE = 64;

    private static final Words UNAVAILABLE =
            Words.of("This is not available at the moment.", "Das ist im Moment nicht verfügbar.");
    private static final Words NOT_INSTALLED = Words.of(
            "Visitors do not see this: the portlet type \"%s\" is not installed.",
            "Besucher sehen das nicht: Der Portlet-Typ „%s“ ist nicht installiert.");

    private final PortletTypes types;
    private final Duration patience;
    private final Clock clock;
    private final MeterRegistry meters;
    private final Map<String, Semaphore> room = new ConcurrentHashMap<>();
    private final Set<String> failing = ConcurrentHashMap.newKeySet();

    public Loader(PortletTypes types, Duration patience, Clock clock, MeterRegistry meters) {
        this.types = types;
        this.patience = patience;
        this.clock = clock;
        this.meters = meters;
    }

    /** Waits for the slowest, but no longer than the limit, and adds what they depend on to the request. */
    public List<Loaded> load(List<Portlet> portlets, Surroundings around, PageRequest request) {
        List<Supplier<Loaded>> started = portlets.stream()
                .map(portlet -> types.find(portlet.type())
                        .map(type -> start(portlet, type, around, request))
                        .orElse(() -> notInstalled(portlet, around)))
                .toList();
        List<Loaded> loaded = started.stream().map(Supplier::get).toList();
        if (loaded.stream().anyMatch(one -> one.className().equals(PLACEHOLDER) && !one.hidden())) {
            // Nothing says when the cause has gone. Those who are waiting for this page now get it, and nobody later.
            request.changesAt(clock.instant());
        }
        return loaded;
    }

    /** The result waits, and must be called on the request's thread. */
    private Supplier<Loaded> start(Portlet portlet, PortletType type, Surroundings around, PageRequest request) {
        var context = new PortletContext(around);
        var written = new CompletableFuture<Boolean>();
        Timer.Sample sample = Timer.start(meters);
        Thread thread =
                Thread.startVirtualThread(() -> around.anonymous().log(() -> run(portlet, type, context, written)));
        CompletableFuture<Boolean> judged = written.orTimeout(patience.toMillis(), TimeUnit.MILLISECONDS)
                .handle((_, failure) -> {
                    String outcome = failure == null ? "ok" : failure instanceof TimeoutException ? "slow" : "failed";
                    sample.stop(meters.timer("masthead.portal.portlets", "type", type.key(), "outcome", outcome));
                    if (failure instanceof TimeoutException) {
                        thread.interrupt();
                    }
                    report(type, failure);
                    return failure == null;
                });
        return () -> Future.fromCompletionStage(judged).await()
                ? context.finish(portlet, type, request)
                : placeholder(portlet, type, around);
    }

    private void run(Portlet portlet, PortletType type, PortletContext context, CompletableFuture<Boolean> written) {
        Semaphore places = room.computeIfAbsent(type.key(), _ -> new Semaphore(AT_ONCE, true));
        try {
            places.acquire();
            try {
                type.write(new PortletSettings(portlet.content().settings()), context);
            } finally {
                places.release();
            }
            written.complete(true);
        } catch (Exception | LinkageError | StackOverflowError failure) {
            written.completeExceptionally(failure);
        }
    }

    /** An outage is one line in the log, however many pages it touches. */
    private void report(PortletType type, @Nullable Throwable failure) {
        if (failure == null) {
            failing.remove(type.key());
        } else if (failing.add(type.key())) {
            LOG.warn("A portlet of the type {} failed or was too slow, and shows a placeholder", type.key(), failure);
        }
    }

    private static Loaded placeholder(Portlet portlet, PortletType type, Surroundings around) {
        String own = portlet.content().title();
        String title = own.isEmpty() ? type.label().in(around.language()) : own;
        DataTree tree = DataTree.page("", "").element("portlet:placeholder", UNAVAILABLE.in(around.language()));
        return new Loaded(portlet, PLACEHOLDER, title, tree, null, null, false);
    }

    private static Loaded notInstalled(Portlet portlet, Surroundings around) {
        String why = NOT_INSTALLED.with(portlet.type()).in(around.language());
        return new Loaded(portlet, PLACEHOLDER, portlet.type(), DataTree.page("", ""), null, why, true);
    }
}
