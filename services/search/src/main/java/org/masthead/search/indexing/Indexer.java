package org.masthead.search.indexing;

import io.vertx.core.Future;
import io.vertx.sqlclient.Row;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.db.Database;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectType;
import org.masthead.platform.json.Json;
import org.masthead.platform.search.DocumentSource.Changes;
import org.masthead.platform.service.Silence;
import org.masthead.search.engine.Engine;
import org.masthead.search.engine.Index;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the index level with the sources, and builds its successor beside it. The newest complete index is the one in
 * use, so the swap is the write that completes it. All state is in the engine: any replica can carry on, as can a restart.
 */
public final class Indexer {
    private static final Logger LOG = LoggerFactory.getLogger(Indexer.class);
    private static final ObjectType INDEX = new ObjectType("search.index");

    /** Long enough for every replica to have seen the swap. */
    private static final Duration RETIREMENT = Duration.ofSeconds(10);

    private final Database database;
    private final Engine engine;
    private final Sources sources;
    private final Attachments attachments;
    private final Workers workers;
    private final Silence lag;
    private volatile @Nullable Generation live;
    private volatile @Nullable Generation building;
    private volatile boolean surveyed;
    private long swappedAt = System.nanoTime();
    private @Nullable Prefetched prefetched;

    /** The index holds at least what its progress says. */
    public record Generation(long number, Index index, Progress progress) {}

    /**
     * @param generation of the index in use, or 0
     * @param waiting changes that it has yet to take
     */
    public record Status(
            String engine,
            boolean available,
            long generation,
            long waiting,
            @Nullable Rebuild rebuild) {}

    /** Counts objects. */
    public record Rebuild(long generation, long done, long total) {}

    private record Prefetched(String source, long after, Future<Supplier<Changes>> changes) {}

    public Indexer(
            Database database, Engine engine, Sources sources, Attachments attachments, Workers workers, Silence lag) {
        this.database = database;
        this.engine = engine;
        this.sources = sources;
        this.attachments = attachments;
        this.workers = workers;
        this.lag = lag;
    }

    /** Empty while the engine is away, and until the first index is complete. */
    public Optional<Generation> current() {
        return Optional.ofNullable(live);
    }

    /** Whether this replica has looked for the index at all, with or without success. */
    public boolean hasSurveyed() {
        return surveyed;
    }

    /** As this replica last saw it. Does not wait. */
    public Status status() {
        Generation used = live;
        Generation next = building;
        return new Status(
                engine.isShared() ? "opensearch" : "lucene",
                used != null,
                used == null ? 0 : used.number(),
                used == null ? 0 : used.progress().waiting(),
                next == null
                        ? null
                        : new Rebuild(
                                next.number(),
                                next.progress().done(),
                                next.progress().done() + next.progress().waiting()));
    }

    /** As {@link #status}, with a rebuild that has been asked for and has not begun. */
    public Status statusWithRequests() {
        long wanted = database.one("select generation from state").getLong(0);
        Status seen = status();
        return seen.generation() >= wanted
                        || (seen.rebuild() != null && seen.rebuild().generation() == wanted)
                ? seen
                : new Status(
                        seen.engine(), seen.available(), seen.generation(), seen.waiting(), new Rebuild(wanted, 0, 0));
    }

    /** One that is under way starts again. */
    public static void requestRebuild(Work work) {
        long number = work.sql()
                .one("update state set generation = generation + 1 returning generation")
                .getLong(0);
        work.record(Change.of(INDEX.id(number), 1, "rebuild requested", ""));
    }

    /** Goes on until nothing is left to do, or the engine or a source fails. Call it from one thread. */
    public void work() {
        boolean more = true;
        while (more) {
            more = engine.isShared() ? database.transaction(sql -> step(sql, takeTurn(sql))) : step(database, true);
        }
    }

    private static boolean takeTurn(Sql sql) {
        return sql.one("select pg_try_advisory_xact_lock(hashtextextended('search.index', 0))")
                .getBoolean(0);
    }

    private boolean step(Sql sql, boolean mayWrite) {
        Row state = sql.one("select installation, generation from state");
        String prefix = "masthead-" + state.getString("installation") + "-";
        long wanted = state.getLong("generation");
        workers.call(() -> survey(prefix, wanted, mayWrite));
        if (!mayWrite) {
            return false;
        }
        var away = new HashMap<String, Exception>();
        boolean more = false;
        Generation used = live;
        if (used != null) {
            Generation further = advance(used, prefix, away);
            live = further;
            if (further.progress().waiting() == 0) {
                lag.end();
            }
            more = further.progress().done() > used.progress().done();
        }
        Generation next = building;
        if (next != null) {
            Generation further = advance(next, prefix, away);
            boolean level = further.progress().equals(next.progress());
            // Part of a first index is better than none, but a successor must lack nothing that the one in use has.
            boolean done =
                    level && (used == null ? away.size() < sources.names().size() : away.isEmpty());
            building = done ? write(next, Map.of(), next.progress().completed()) : further;
            more |= done || !level;
        }
        if (!more && !away.isEmpty()) {
            throw new IllegalStateException(
                    "Cannot index " + away.keySet(), away.values().iterator().next());
        }
        return more;
    }

    /** Finds the index in use and the one being built, and drops the others. */
    private boolean survey(String prefix, long wanted, boolean mayWrite) throws IOException {
        try {
            List<Long> numbers = engine.names(prefix).stream()
                    .map(name -> Long.parseLong(name.substring(prefix.length())))
                    .sorted(Comparator.reverseOrder())
                    .toList();
            Generation newest = null;
            for (long number : numbers) {
                Generation found = newest == null && number <= wanted ? open(prefix, number) : null;
                if (found != null && found.progress().complete()) {
                    newest = found;
                    use(found);
                } else if (mayWrite
                        && number != wanted
                        && (number > wanted || System.nanoTime() - swappedAt > RETIREMENT.toNanos())) {
                    engine.drop(prefix + number);
                }
            }
            live = newest;
            boolean due = (newest == null || newest.number() < wanted) && (mayWrite || numbers.contains(wanted));
            building = due ? open(prefix, wanted) : null;
            return due;
        } catch (IOException | RuntimeException e) {
            live = null;
            throw e;
        } finally {
            surveyed = true;
        }
    }

    private void use(Generation found) {
        Generation before = live;
        if (before == null || before.number() != found.number()) {
            swappedAt = System.nanoTime();
        }
    }

    private Generation open(String prefix, long number) throws IOException {
        Index index = engine.open(prefix + number);
        return new Generation(
                number,
                index,
                index.note().map(note -> Json.read(note, Progress.class)).orElse(Progress.NONE));
    }

    /** Takes one batch from each source. One that fails is noted in {@code away}, and holds up no other. */
    private Generation advance(Generation start, String prefix, Map<String, Exception> away) {
        Generation generation = start;
        for (String source : sources.names()) {
            long position = generation.progress().position(source);
            Changes changes;
            try {
                changes = fetch(source, position);
            } catch (Exception failure) {
                away.put(source, failure);
                continue;
            }
            if (changes.position() < position) {
                LOG.warn(
                        "The search index is ahead of {}, whose data must have been restored. It is built afresh.",
                        source);
                live = null;
                workers.call(() -> {
                    engine.drop(prefix + start.number());
                    return start;
                });
                throw Problem.unavailable("The search index is being built afresh.");
            }
            if (changes.position() > position) {
                Map<String, String> files = attachments.textsFor(source, changes.subjects());
                Map<String, List<Index.Entry>> entries =
                        workers.call(() -> new Entries(source, files).of(changes.subjects()));
                generation = write(generation, entries, generation.progress().after(source, changes));
            }
        }
        return generation;
    }

    /** While one batch is indexed, the source prepares the next. An old answer does no harm: later changes follow it. */
    private Changes fetch(String source, long after) {
        Prefetched ready = prefetched;
        Future<Supplier<Changes>> answer;
        if (ready != null && ready.source().equals(source) && ready.after() == after) {
            answer = ready.changes();
            prefetched = null;
        } else {
            answer = sources.changes(source, after);
        }
        Changes changes = answer.await().get();
        if (changes.remaining() > 0) {
            prefetched = new Prefetched(source, changes.position(), sources.changes(source, changes.position()));
        }
        return changes;
    }

    private Generation write(Generation generation, Map<String, List<Index.Entry>> entries, Progress progress) {
        return workers.call(() -> {
            generation.index().write(entries, Json.text(progress));
            return new Generation(generation.number(), generation.index(), progress);
        });
    }
}
