package org.masthead.search.engine;

import java.util.Collection;
import java.util.List;
import org.apache.lucene.document.LongField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;

final class LuceneQueries {
    private LuceneQueries() {}

    static Query of(Condition condition) {
        return switch (condition) {
            case Condition.Phrase(Field field, List<String> stems, float weight) ->
                new BoostQuery(new PhraseQuery(field.key(), stems.toArray(String[]::new)), weight);
            case Condition.OneOf(Field field, Collection<String> values) ->
                values.size() == 1
                        ? new ConstantScoreQuery(new TermQuery(
                                new Term(field.key(), values.iterator().next())))
                        : new TermInSetQuery(
                                field.key(), values.stream().map(BytesRef::new).toList());
            case Condition.Prefix(Field field, String start) -> new PrefixQuery(new Term(field.key(), start));
            case Condition.Similar(Field field, String word, int edits) ->
                new FuzzyQuery(new Term(field.key(), word), edits, 1);
            case Condition.Between(Field field, long least, long most) ->
                LongField.newRangeQuery(field.key(), least, most);
            case Condition.Any(List<Condition> alternatives) -> {
                var any = new BooleanQuery.Builder();
                alternatives.forEach(alternative -> any.add(of(alternative), Occur.SHOULD));
                yield any.build();
            }
            case Condition.All(List<Condition> scored, List<Condition> filters, List<Condition> excluded) -> {
                var all = new BooleanQuery.Builder();
                scored.forEach(part -> all.add(of(part), Occur.MUST));
                filters.forEach(part -> all.add(of(part), Occur.FILTER));
                excluded.forEach(part -> all.add(of(part), Occur.MUST_NOT));
                yield all.build();
            }
        };
    }
}
