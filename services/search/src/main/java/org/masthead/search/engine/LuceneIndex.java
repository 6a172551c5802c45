package org.masthead.search.engine;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.SortedNumericSelector;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

final class LuceneIndex implements Index, Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(LuceneIndex.class);
    private static final String STORED = "stored";
    private static final String NOTE = "note";
    private static final Sort ORDER = new Sort(
            SortField.FIELD_SCORE, LongField.newSortField(Field.DATED.key(), true, SortedNumericSelector.Type.MIN));

    /** What a crash loses is fetched again, so there is no need to wait for the disk at each write. */
    private static final Duration BETWEEN_COMMITS = Duration.ofSeconds(10);

    private final IndexWriter writer;
    private final SearcherManager searchers;
    private volatile @Nullable String note;
    private long committedAt = System.nanoTime();

    private LuceneIndex(Path folder) throws IOException {
        this.writer = new IndexWriter(FSDirectory.open(folder), new IndexWriterConfig(new WhitespaceAnalyzer()));
        this.searchers = new SearcherManager(writer, null);
        writer.getLiveCommitData().forEach(entry -> note = entry.getValue());
    }

    /** An index that cannot be read starts again from nothing. */
    static LuceneIndex at(Path folder) throws IOException {
        try {
            return new LuceneIndex(folder);
        } catch (CorruptIndexException
                | IndexFormatTooOldException
                | IndexFormatTooNewException
                | NoSuchFileException e) {
            LOG.warn("The search index in {} cannot be read, and is built afresh: {}", folder, e.getMessage());
            IOUtils.rm(folder);
            return new LuceneIndex(folder);
        }
    }

    /** False after a failure, such as a full disk, that the writer cannot go on from. */
    boolean isOpen() {
        return writer.isOpen();
    }

    @Override
    public Optional<String> note() {
        return Optional.ofNullable(note);
    }

    @Override
    public synchronized void write(Map<String, List<Entry>> bySubject, String next) throws IOException {
        for (var subject : bySubject.entrySet()) {
            var term = new Term(Field.SUBJECT.key(), subject.getKey());
            if (subject.getValue().isEmpty()) {
                writer.deleteDocuments(term);
            } else {
                writer.updateDocuments(
                        term,
                        subject.getValue().stream().map(LuceneIndex::fields).toList());
            }
        }
        writer.setLiveCommitData(Map.of(NOTE, next).entrySet());
        searchers.maybeRefreshBlocking();
        note = next;
        if (System.nanoTime() - committedAt > BETWEEN_COMMITS.toNanos()) {
            writer.commit();
            committedAt = System.nanoTime();
        }
    }

    private static List<IndexableField> fields(Entry entry) {
        var fields = new ArrayList<IndexableField>();
        fields.add(new StoredField(STORED, entry.stored()));
        entry.times().forEach((field, time) -> fields.add(new LongField(field.key(), time, Store.NO)));
        entry.values().forEach((field, values) -> {
            String key = field.key();
            switch (field.kind) {
                case PROSE -> fields.add(new TextField(key, String.join(" ", values), Store.NO));
                case FACET -> values.forEach(value -> fields.add(new KeywordField(key, value, Store.NO)));
                default -> values.forEach(value -> fields.add(new StringField(key, value, Store.NO)));
            }
        });
        return fields;
    }

    @Override
    public Found search(Ask ask) throws IOException {
        Query query = LuceneQueries.of(ask.condition());
        IndexSearcher searcher = searchers.acquire();
        try {
            LuceneTally tally = LuceneTally.of(searcher, query, ask);
            var hits = new ArrayList<Hit>();
            if (ask.limit() > 0 && tally.total() > ask.offset()) {
                ScoreDoc[] best = searcher.search(query, ask.offset() + ask.limit(), ORDER).scoreDocs;
                StoredFields stored = searcher.storedFields();
                for (int i = ask.offset(); i < best.length; i++) {
                    hits.add(new Hit(stored.document(best[i].doc).get(STORED), (Float) ((FieldDoc) best[i]).fields[0]));
                }
            }
            return tally.with(hits);
        } finally {
            searchers.release(searcher);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        IOUtils.close(searchers, writer, writer.getDirectory());
    }
}
