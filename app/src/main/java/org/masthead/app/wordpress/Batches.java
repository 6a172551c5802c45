package org.masthead.app.wordpress;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.masthead.app.client.ImportTarget;
import org.masthead.app.client.ImportTarget.Result;
import org.masthead.app.wordpress.ConvertPost.Converted;

/** Sends items in batches, in order, converting the next batch while the site stores the last. */
final class Batches {
    /** Even at six bytes of JSON each, these and one more item of the greatest length fit in one request. */
    private static final int MAX_CHARACTERS = 1_000_000;

    private final ImportTarget target;
    private final Consumer<ItemReport> finished;
    private List<Converted> waiting = new ArrayList<>();
    private int characters;
    private CompletableFuture<List<ItemReport>> underWay = CompletableFuture.completedFuture(List.of());

    Batches(ImportTarget target, Consumer<ItemReport> finished) {
        this.target = target;
        this.finished = finished;
    }

    void add(Converted converted) {
        waiting.add(converted);
        characters += converted.item().item().fields().body().length();
        if (waiting.size() == ImportTarget.MAX_ITEMS || characters >= MAX_CHARACTERS) {
            dispatch();
        }
    }

    /** Blocks until every item is stored and reported. */
    void finish() {
        dispatch();
        awaitLast();
    }

    private void dispatch() {
        awaitLast();
        List<Converted> batch = waiting;
        underWay = CompletableFuture.supplyAsync(() -> send(batch), Thread::startVirtualThread);
        waiting = new ArrayList<>();
        characters = 0;
    }

    private List<ItemReport> send(List<Converted> batch) {
        List<ItemReport> reports = new ArrayList<>();
        if (!batch.isEmpty()) {
            List<Result> results =
                    target.putItems(batch.stream().map(Converted::item).toList());
            for (int i = 0; i < batch.size(); i++) {
                reports.add(batch.get(i).report().with(results.get(i)));
            }
        }
        return reports;
    }

    private void awaitLast() {
        try {
            underWay.join().forEach(finished);
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
