package org.masthead.search.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.opensearch.client.json.JsonData;
import org.opensearch.client.opensearch.OpenSearchClient;
import org.opensearch.client.opensearch._types.FieldValue;
import org.opensearch.client.opensearch._types.Refresh;
import org.opensearch.client.opensearch._types.SortOrder;
import org.opensearch.client.opensearch._types.aggregations.Aggregate;
import org.opensearch.client.opensearch._types.aggregations.AggregationRange;
import org.opensearch.client.opensearch._types.query_dsl.Query;
import org.opensearch.client.opensearch.core.BulkResponse;
import org.opensearch.client.opensearch.core.SearchRequest;
import org.opensearch.client.opensearch.core.SearchResponse;
import org.opensearch.client.opensearch.core.bulk.BulkOperation;

/** The note is a document of its own, which nobody may read. */
record OpenSearchIndex(OpenSearchClient client, String name) implements Index {
    static final String STORED = "stored";
    private static final String NOTE = "note";
    private static final String PERIODS = "periods";
    private static final int MOST_HITS = 10_000;
    private static final int BULK_CHARACTERS = 4 << 20;

    record Source(String stored) {}

    @Override
    public Optional<String> note() throws IOException {
        return Optional.ofNullable(client.get(get -> get.index(name).id(NOTE), Source.class)
                        .source())
                .map(Source::stored);
    }

    @Override
    public void write(Map<String, List<Entry>> bySubject, String note) throws IOException {
        Set<String> obsolete = idsOf(bySubject.keySet());
        var operations = new ArrayList<BulkOperation>();
        long size = 0;
        for (var subject : bySubject.entrySet()) {
            int number = 0;
            for (Entry entry : subject.getValue()) {
                String id = subject.getKey() + "#" + number++;
                obsolete.remove(id);
                operations.add(BulkOperation.of(
                        bulk -> bulk.index(index -> index.id(id).document(document(entry)))));
                size += entry.stored().length();
            }
            if (size > BULK_CHARACTERS) {
                send(operations);
                size = 0;
            }
        }
        obsolete.forEach(id -> operations.add(BulkOperation.of(bulk -> bulk.delete(delete -> delete.id(id)))));
        send(operations);
        client.index(index -> index.index(name).id(NOTE).document(noteDocument(note)));
    }

    /**
     * One document without a field makes that field sparse in its whole segment, which slows scoring and keeps a
     * filter that all documents pass from being skipped. So the note has them all.
     */
    private static Map<String, Object> noteDocument(String note) {
        var document = new HashMap<String, Object>(Map.of(STORED, note));
        for (Field field : Field.values()) {
            if (field.kind == Field.Kind.PROSE) {
                document.put(field.key(), "");
            } else if (field.kind == Field.Kind.TIME) {
                document.put(field.key(), field == Field.UNTIL ? Long.MAX_VALUE : 0);
            }
        }
        return document;
    }

    private Set<String> idsOf(Set<String> subjects) throws IOException {
        Query query = query(new Condition.OneOf(Field.SUBJECT, subjects));
        return client
                .search(
                        search ->
                                search.index(name).query(query).size(MOST_HITS).source(source -> source.fetch(false)),
                        Source.class)
                .hits()
                .hits()
                .stream()
                .map(hit -> hit.id())
                .collect(Collectors.toCollection(HashSet::new));
    }

    private void send(List<BulkOperation> operations) throws IOException {
        if (operations.isEmpty()) {
            return;
        }
        BulkResponse response =
                client.bulk(bulk -> bulk.index(name).operations(operations).refresh(Refresh.True));
        for (var item : response.items()) {
            if (item.error() != null) {
                throw new IOException(
                        "OpenSearch refused " + item.id() + ": " + item.error().reason());
            }
        }
        operations.clear();
    }

    private static Map<String, Object> document(Entry entry) {
        var document = new HashMap<String, Object>(Map.of(STORED, entry.stored()));
        entry.times().forEach((field, time) -> document.put(field.key(), time));
        entry.values()
                .forEach((field, values) ->
                        document.put(field.key(), field.kind == Field.Kind.PROSE ? String.join(" ", values) : values));
        return document;
    }

    @Override
    public Found search(Ask ask) throws IOException {
        var request = new SearchRequest.Builder()
                .index(name)
                .query(query(ask.condition()))
                .from(ask.offset())
                .size(ask.limit())
                .allowPartialSearchResults(false)
                // Each request names the present instant, so none would ever be found there again.
                .requestCache(false)
                .trackTotalHits(track -> track.enabled(true))
                .sort(sort -> sort.score(score -> score.order(SortOrder.Desc)))
                .sort(sort -> sort.field(field -> field.field(Field.DATED.key()).order(SortOrder.Desc)));
        for (Field facet : ask.facets()) {
            request.aggregations(
                    facet.key(),
                    count -> count.terms(terms -> terms.field(facet.key()).size(FACET_VALUES)));
        }
        if (!ask.periods().isEmpty()) {
            request.aggregations(
                    PERIODS,
                    count -> count.range(ranges -> ranges.field(
                                    ask.periods().getFirst().field().key())
                            .keyed(true)
                            .ranges(ask.periods().stream()
                                    .map(OpenSearchIndex::range)
                                    .toList())));
        }
        SearchResponse<Source> response = client.search(request.build(), Source.class);
        Function<String, Aggregate> counted =
                key -> requireNonNull(response.aggregations().get(key));
        var facets = new EnumMap<Field, Map<String, Long>>(Field.class);
        for (Field facet : ask.facets()) {
            facets.put(
                    facet,
                    counted.apply(facet.key()).sterms().buckets().array().stream()
                            .collect(Collectors.toMap(bucket -> bucket.key(), bucket -> bucket.docCount())));
        }
        return new Found(
                requireNonNull(response.hits().total()).value(),
                response.hits().hits().stream()
                        .map(hit ->
                                new Hit(requireNonNull(hit.source()).stored(), requireNonNullElse(hit.score(), 0.0)))
                        .toList(),
                facets,
                ask.periods().stream()
                        .map(period -> requireNonNull(counted.apply(PERIODS)
                                        .range()
                                        .buckets()
                                        .keyed()
                                        .get(key(period)))
                                .docCount())
                        .toList());
    }

    private static AggregationRange range(Condition.Between period) {
        return AggregationRange.of(range ->
                range.key(key(period)).from(JsonData.of(period.least())).to(JsonData.of(period.most() + 1)));
    }

    private static String key(Condition.Between period) {
        return period.least() + "_" + period.most();
    }

    private static Query query(Condition condition) {
        return Query.of(query -> switch (condition) {
            case Condition.Phrase(Field field, List<String> stems, float weight) ->
                query.matchPhrase(phrase ->
                        phrase.field(field.key()).query(String.join(" ", stems)).boost(weight));
            case Condition.OneOf(Field field, Collection<String> values) ->
                query.terms(terms -> terms.field(field.key())
                        .terms(any ->
                                any.value(values.stream().map(FieldValue::of).toList())));
            case Condition.Prefix(Field field, String start) ->
                query.prefix(prefix -> prefix.field(field.key()).value(start));
            case Condition.Similar(Field field, String word, int edits) ->
                query.fuzzy(fuzzy -> fuzzy.field(field.key())
                        .value(FieldValue.of(word))
                        .fuzziness(Integer.toString(edits))
                        .prefixLength(1));
            case Condition.Between(Field field, long least, long most) ->
                query.range(range ->
                        range.field(field.key()).gte(JsonData.of(least)).lte(JsonData.of(most)));
            case Condition.Any(List<Condition> alternatives) ->
                alternatives.isEmpty()
                        ? query.matchNone(none -> none)
                        : query.bool(any -> any.should(queries(alternatives)));
            case Condition.All(List<Condition> scored, List<Condition> filters, List<Condition> excluded) ->
                query.bool(all ->
                        all.must(queries(scored)).filter(queries(filters)).mustNot(queries(excluded)));
        });
    }

    private static List<Query> queries(List<Condition> conditions) {
        return conditions.stream().map(OpenSearchIndex::query).toList();
    }
}
