package org.masthead.search.finding;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.masthead.platform.search.DocumentSource;
import org.masthead.platform.search.SearchDocument;
import org.masthead.search.engine.Condition;
import org.masthead.search.engine.Field;
import org.masthead.search.engine.Index;
import org.masthead.search.indexing.Indexer;
import org.masthead.search.indexing.Sources;
import org.masthead.search.indexing.Stored;

/** An index as one user may see it at one instant. Every question to an engine goes through one of these. Blocks. */
record Sight(
        Index index,
        Set<String> stemmers,
        Search.Scope scope,
        Instant now,
        List<Condition> permitted,
        List<Condition> withdrawn) {

    /** @param access by source; the documents of one that is missing stay unseen */
    static Sight of(
            Indexer.Generation generation, Search.Scope scope, Map<String, DocumentSource.Access> access, Instant now) {
        var keys = new ArrayList<String>();
        var withdrawn = new ArrayList<String>();
        access.forEach((source, granted) -> {
            keys.addAll(Sources.keys(source, scope.drafts() ? granted.edits() : granted.reads()));
            withdrawn.addAll(granted.withdrawn());
        });
        List<Condition> permitted = scope.drafts()
                ? List.of(new Condition.OneOf(Field.EDITORS, keys))
                : List.of(
                        new Condition.OneOf(Field.READERS, keys),
                        new Condition.OneOf(
                                Field.INSTANCE,
                                scope.site().mounts().stream()
                                        .map(mount -> Stored.instance(mount.application(), mount.instance()))
                                        .toList()),
                        new Condition.Between(Field.FROM, Long.MIN_VALUE, now.toEpochMilli()),
                        new Condition.Between(Field.UNTIL, now.toEpochMilli() + 1, Long.MAX_VALUE));
        return new Sight(
                generation.index(),
                generation.progress().stemmers(),
                scope,
                now,
                permitted,
                withdrawn.isEmpty() ? List.of() : List.of(new Condition.OneOf(Field.SUBJECT, withdrawn)));
    }

    Index.Found search(Index.Ask ask) {
        try {
            var seen = new Condition.All(List.of(ask.condition()), permitted, withdrawn);
            return index.search(new Index.Ask(seen, ask.offset(), ask.limit(), ask.facets(), ask.periods()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Stored> top(Condition condition, int limit) {
        return search(Index.Ask.top(condition, limit)).hits().stream()
                .map(Stored::of)
                .toList();
    }

    String url(Stored document) {
        SearchDocument.Address address = document.address();
        return scope.drafts()
                ? scope.siteMap().contextPath() + address.editPath()
                : scope.siteMap()
                                .prefix(scope.site(), address.application(), address.instance())
                                .orElseThrow()
                        + address.path();
    }

    Results.Suggestion suggestion(Stored document) {
        return new Results.Suggestion(document.subject(), document.title(), url(document));
    }
}
