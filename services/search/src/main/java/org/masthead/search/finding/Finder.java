package org.masthead.search.finding;

import io.vertx.core.Future;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.kit.Words;
import org.masthead.platform.search.DocumentSource;
import org.masthead.search.curation.Curation;
import org.masthead.search.curation.Rules;
import org.masthead.search.engine.Condition;
import org.masthead.search.engine.Field;
import org.masthead.search.indexing.Indexer;
import org.masthead.search.indexing.Sources;
import org.masthead.search.indexing.Workers;
import org.masthead.search.text.Token;
import org.masthead.search.text.TypedQuery;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers searches. Each begins by asking the sources what the user may see, and what the index must no longer show. */
public final class Finder {
    public static final Words UNAVAILABLE = Words.of(
            "Search is unavailable at the moment. Please try again in a few minutes.",
            "Die Suche ist zurzeit nicht verfügbar. Bitte versuchen Sie es in einigen Minuten erneut.");

    private static final Logger LOG = LoggerFactory.getLogger(Finder.class);
    private static final int SUGGESTIONS = 8;
    private static final Duration BETWEEN_WARNINGS = Duration.ofMinutes(1);

    private final Indexer indexer;
    private final Sources sources;
    private final Curation curation;
    private final Workers workers;
    private final Clock clock;
    private volatile Instant warnedAt = Instant.EPOCH;

    public Finder(Indexer indexer, Sources sources, Curation curation, Workers workers, Clock clock) {
        this.indexer = indexer;
        this.sources = sources;
        this.curation = curation;
        this.workers = workers;
        this.clock = clock;
    }

    /** @throws Problem 503 if search is unavailable, as do the other questions to the index */
    public Results find(Caller caller, Search search) {
        return orUnavailable(() -> {
            Sight sight = sight(caller, search.scope());
            Rules rules = curation.rules();
            RunSearch run = workers.call(() -> new RunSearch(sight, search, rules));
            var labels = new HashMap<String, String>();
            List<String> keys = run.keys();
            if (!keys.isEmpty()) {
                askAll(source -> sources.labels(caller, source, keys, search.language()))
                        .values()
                        .forEach(labels::putAll);
            }
            Results results = workers.call(() -> run.results(labels));
            if (results.total() == 0
                    && results.promoted().isEmpty()
                    && !search.query().words().isEmpty()
                    && !search.scope().drafts()
                    && search.filters().equals(Search.Filters.NONE)) {
                curation.noteMiss(search.scope().site().key(), search.query().text());
            }
            return results;
        });
    }

    /** Pages whose title has these words, of which the last may be unfinished. */
    public List<Results.Suggestion> suggest(Caller caller, Search.Scope scope, TypedQuery typed) {
        List<String> words =
                Token.words(typed.text()).stream().limit(TypedQuery.MAX_PARTS).toList();
        if (words.isEmpty()) {
            return List.of();
        }
        var required = new ArrayList<Condition>(List.of(new Condition.Prefix(Field.TITLE_WORDS, words.getLast())));
        words.subList(0, words.size() - 1).forEach(word -> required.add(Condition.is(Field.TITLE_WORDS, word)));
        return look(caller, scope, new Condition.All(required, List.of(), List.of()), SUGGESTIONS);
    }

    /** The documents that meet a condition, of those that the caller may see. */
    public List<Results.Suggestion> look(Caller caller, Search.Scope scope, Condition condition, int limit) {
        return orUnavailable(() -> {
            Sight sight = sight(caller, scope);
            return workers.call(() ->
                    sight.top(condition, limit).stream().map(sight::suggestion).toList());
        });
    }

    public boolean isCurator(Caller caller) {
        return anySourceGrants(caller, DocumentSource.Access::curator);
    }

    /** Whether there are drafts anywhere that the caller may see. */
    public boolean isEditor(Caller caller) {
        return anySourceGrants(caller, access -> !access.edits().isEmpty());
    }

    private boolean anySourceGrants(Caller caller, Predicate<DocumentSource.Access> right) {
        return caller.identity().administrator()
                || askAll(source -> sources.access(caller, source, Long.MAX_VALUE)).values().stream()
                        .anyMatch(right);
    }

    private Sight sight(Caller caller, Search.Scope scope) {
        Indexer.Generation generation =
                indexer.current().orElseThrow(() -> new IllegalStateException("There is no index to ask."));
        Map<String, DocumentSource.Access> access = askAll(
                source -> sources.access(caller, source, generation.progress().position(source)));
        access.values().removeIf(DocumentSource.Access::tooFarBehind);
        if (access.isEmpty()) {
            throw new IllegalStateException("No source vouches for the index: each is away, or too far ahead of it.");
        }
        return Sight.of(generation, scope, access, clock.instant());
    }

    /** Asks every source at once, and leaves out those that fail. */
    private <T> Map<String, T> askAll(Function<String, Future<T>> question) {
        var awaited = new LinkedHashMap<String, Future<T>>();
        sources.names().forEach(source -> awaited.put(source, question.apply(source)));
        var answers = new LinkedHashMap<String, T>();
        awaited.forEach((source, answer) -> ask(answer::await).ifPresent(given -> answers.put(source, given)));
        return answers;
    }

    private <T> Optional<T> ask(Supplier<T> question) {
        try {
            return Optional.of(question.get());
        } catch (Exception failure) {
            if (warnedAt.plus(BETWEEN_WARNINGS).isBefore(clock.instant())) {
                warnedAt = clock.instant();
                LOG.warn("A search failed; others within a minute are not logged", failure);
            }
            return Optional.empty();
        }
    }

    private <T> T orUnavailable(Supplier<T> question) {
        return ask(question).orElseThrow(() -> Problem.unavailable(UNAVAILABLE.english()));
    }
}
