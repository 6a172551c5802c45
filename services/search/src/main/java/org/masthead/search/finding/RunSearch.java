package org.masthead.search.finding;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.masthead.search.curation.Rules;
import org.masthead.search.engine.Condition;
import org.masthead.search.engine.Field;
import org.masthead.search.engine.Index;
import org.masthead.search.indexing.Stored;
import org.masthead.search.text.Snippet;
import org.masthead.search.text.Stemmer;
import org.masthead.search.text.TypedQuery;

/** One search, in two steps: asking the index, and then presenting what it gave with the names of its keys. Blocks. */
final class RunSearch {
    private static final int MOST_PROMOTED = 3;
    private static final int MOST_OPTIONS = 12;
    private static final float OTHER_LANGUAGE = 0.7f;

    private final Sight sight;
    private final Search search;
    private final Rules rules;
    private final List<Stored> promoted;
    private final Condition wanted;
    private final Index.Found found;
    private final Map<String, Long> categories;
    private final Map<String, Long> types;
    private final List<Long> periods;

    RunSearch(Sight sight, Search search, Rules rules) {
        this.sight = sight;
        this.search = search;
        this.rules = rules;
        Search.Filters filters = search.filters();
        this.promoted = search.scope().drafts() || !filters.equals(Search.Filters.NONE) ? List.of() : promoted();
        this.wanted = matching(search.query());
        this.found = ask(filters, (search.page() - 1) * Search.PAGE_SIZE, Search.PAGE_SIZE);
        // A filter's own choice is left out of its counts, so that they say what choosing another value would give.
        this.categories = counts(Field.CATEGORY, new Search.Filters(List.of(), filters.types(), filters.period()));
        this.types = counts(Field.TYPE, new Search.Filters(filters.categories(), List.of(), filters.period()));
        this.periods = under(new Search.Filters(filters.categories(), filters.types(), Optional.empty()))
                .periods();
    }

    private Condition matching(TypedQuery query) {
        Stemmer own = Stemmer.of(search.language());
        return new Condition.Any(sight.stemmers().stream()
                .map(Stemmer::of)
                .map(stemmer ->
                        new Matching(query, stemmer, rules, stemmer.equals(own) ? 1 : OTHER_LANGUAGE).condition())
                .toList());
    }

    private List<Stored> promoted() {
        List<String> subjects = rules.promotedFor(search.query().words(), Stemmer.of(search.language()));
        List<Stored> documents =
                subjects.isEmpty() ? List.of() : sight.top(new Condition.OneOf(Field.SUBJECT, subjects), 50);
        return subjects.stream()
                .flatMap(subject -> documents.stream()
                        .filter(document -> document.subject().equals(subject))
                        .max(Comparator.comparing(
                                document -> document.language().equals(search.language())))
                        .stream())
                .limit(MOST_PROMOTED)
                .toList();
    }

    private Index.Found ask(Search.Filters filters, int offset, int limit) {
        var narrowing = new ArrayList<Condition>();
        if (!filters.categories().isEmpty()) {
            narrowing.add(new Condition.OneOf(Field.CATEGORY, filters.categories()));
        }
        if (!filters.types().isEmpty()) {
            narrowing.add(new Condition.OneOf(Field.TYPE, filters.types()));
        }
        filters.period().map(this::between).ifPresent(narrowing::add);
        List<Condition> shownAbove = promoted.stream()
                .map(first -> Condition.is(Field.SUBJECT, first.subject()))
                .toList();
        return sight.search(new Index.Ask(
                new Condition.All(List.of(wanted), narrowing, shownAbove),
                offset,
                limit,
                Set.of(Field.CATEGORY, Field.TYPE),
                Stream.of(Search.Period.values()).map(this::between).toList()));
    }

    private Condition.Between between(Search.Period period) {
        return new Condition.Between(
                Field.DATED,
                sight.now().minus(Duration.ofDays(period.days)).toEpochMilli(),
                sight.now().toEpochMilli());
    }

    private Index.Found under(Search.Filters filters) {
        return filters.equals(search.filters()) ? found : ask(filters, 0, 0);
    }

    private Map<String, Long> counts(Field facet, Search.Filters filters) {
        return under(filters).facets().getOrDefault(facet, Map.of());
    }

    /** The types and categories that need a name. */
    List<String> keys() {
        return Stream.of(
                        categories.keySet(),
                        types.keySet(),
                        promoted.stream().map(Stored::type).toList())
                .flatMap(Collection::stream)
                .distinct()
                .toList();
    }

    Results results(Map<String, String> labels) {
        Search.Filters filters = search.filters();
        var dates = new ArrayList<Results.Option>();
        for (Search.Period period : Search.Period.values()) {
            long count = periods.get(dates.size());
            dates.add(new Results.Option(
                    period.key(),
                    period.title.in(search.language()),
                    count,
                    filters.period().equals(Optional.of(period))));
        }
        dates.removeIf(option -> option.count() == 0 && !option.selected());
        return new Results(
                found.total(),
                search.page(),
                search.page() == 1
                        ? promoted.stream()
                                .map(document -> result(document, 0, labels))
                                .toList()
                        : List.of(),
                found.hits().stream()
                        .map(hit -> result(Stored.of(hit), hit.score(), labels))
                        .toList(),
                options(categories, filters.categories(), labels),
                options(types, filters.types(), labels),
                dates,
                found.total() == 0 && promoted.isEmpty() && filters.equals(Search.Filters.NONE)
                        ? new Spelling(sight, this::matching)
                                .correct(search.query())
                                .orElse(null)
                        : null);
    }

    /** A chosen value with no match is not named: guessing its key must not give its name away. */
    private static List<Results.Option> options(
            Map<String, Long> counts, List<String> chosen, Map<String, String> labels) {
        return counts.entrySet().stream()
                .filter(count -> labels.containsKey(count.getKey()))
                .map(count -> new Results.Option(
                        count.getKey(),
                        labels.getOrDefault(count.getKey(), ""),
                        count.getValue(),
                        chosen.contains(count.getKey())))
                .sorted(Comparator.comparing(Results.Option::selected)
                        .thenComparingLong(Results.Option::count)
                        .reversed()
                        .thenComparing(Results.Option::title))
                .limit(Math.max(MOST_OPTIONS, chosen.size()))
                .toList();
    }

    private Results.Result result(Stored document, double score, Map<String, String> labels) {
        Stemmer stemmer = Stemmer.of(document.language());
        Set<List<String>> phrases = new Matching(search.query(), stemmer, rules, 1).phrases();
        return new Results.Result(
                document.subject(),
                sight.url(document),
                document.title(),
                Snippet.of(document.text(), document.summary(), stemmer, phrases)
                        .html(),
                document.language(),
                document.type(),
                labels.getOrDefault(document.type(), document.type()),
                document.authors(),
                document.dates().dated(),
                document.dates().created(),
                document.dates().modified(),
                score);
    }
}
