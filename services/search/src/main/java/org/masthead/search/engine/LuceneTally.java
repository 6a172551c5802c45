package org.masthead.search.engine;

import java.io.IOException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** Counts the matches of a query: in all, by the values of facets, and by period. */
final class LuceneTally {
    /** Each segment's facet values by ordinal, as far as they are known. A common word would look up thousands. */
    private static final Map<IndexReader.CacheKey, Map<Field, String[]>> NAMES =
            Collections.synchronizedMap(new WeakHashMap<>());

    private final Index.Ask ask;
    private final Map<Field, Map<String, Long>> facets = new EnumMap<>(Field.class);
    private final long[] periods;
    private long total;

    private LuceneTally(Index.Ask ask) {
        this.ask = ask;
        this.periods = new long[ask.periods().size()];
        ask.facets().forEach(field -> facets.put(field, new HashMap<>()));
    }

    static LuceneTally of(IndexSearcher searcher, Query query, Index.Ask ask) throws IOException {
        var tally = new LuceneTally(ask);
        Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
        for (LeafReaderContext segment : searcher.getIndexReader().leaves()) {
            Scorer scorer = weight.scorer(segment);
            if (scorer != null) {
                tally.add(
                        segment.reader(),
                        matches(scorer.iterator(), segment.reader().getLiveDocs()));
            }
        }
        return tally;
    }

    private static int[] matches(DocIdSetIterator documents, @Nullable Bits live) throws IOException {
        IntStream.Builder matches = IntStream.builder();
        for (int doc = documents.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = documents.nextDoc()) {
            if (live == null || live.get(doc)) {
                matches.add(doc);
            }
        }
        return matches.build().toArray();
    }

    private void add(LeafReader segment, int[] matches) throws IOException {
        total += matches.length;
        for (var facet : facets.entrySet()) {
            count(segment, facet.getKey(), matches, facet.getValue());
        }
        for (int i = 0; i < periods.length; i++) {
            Condition.Between period = ask.periods().get(i);
            SortedNumericDocValues times =
                    DocValues.getSortedNumeric(segment, period.field().key());
            for (int doc : matches) {
                if (times.advanceExact(doc)) {
                    long time = times.nextValue();
                    periods[i] += time >= period.least() && time <= period.most() ? 1 : 0;
                }
            }
        }
    }

    private static void count(LeafReader segment, Field facet, int[] matches, Map<String, Long> byValue)
            throws IOException {
        SortedSetDocValues values = DocValues.getSortedSet(segment, facet.key());
        int[] counts = new int[(int) values.getValueCount()];
        String[] names = NAMES.computeIfAbsent(segment.getCoreCacheHelper().getKey(), _ -> new ConcurrentHashMap<>())
                .computeIfAbsent(facet, _ -> new String[counts.length]);
        for (int doc : matches) {
            for (int left = values.advanceExact(doc) ? values.docValueCount() : 0; left > 0; left--) {
                counts[(int) values.nextOrd()]++;
            }
        }
        for (int ordinal = 0; ordinal < counts.length; ordinal++) {
            if (counts[ordinal] > 0) {
                if (names[ordinal] == null) {
                    names[ordinal] = values.lookupOrd(ordinal).utf8ToString();
                }
                byValue.merge(names[ordinal], (long) counts[ordinal], Long::sum);
            }
        }
    }

    long total() {
        return total;
    }

    Index.Found with(List<Index.Hit> hits) {
        facets.replaceAll((_, counts) -> counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .limit(Index.FACET_VALUES)
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        return new Index.Found(
                total, hits, facets, LongStream.of(periods).boxed().toList());
    }
}
