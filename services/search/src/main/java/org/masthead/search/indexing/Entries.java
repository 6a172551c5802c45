package org.masthead.search.indexing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.masthead.platform.json.Json;
import org.masthead.platform.search.DocumentSource;
import org.masthead.platform.search.SearchDocument;
import org.masthead.search.engine.Field;
import org.masthead.search.engine.Index;
import org.masthead.search.text.Stemmer;
import org.masthead.search.text.Token;

/**
 * Analyses a source's documents for an index.
 *
 * @param files the text of those that have been read, by digest
 */
public record Entries(String source, Map<String, String> files) {
    /** The characters of one document that are searched. */
    public static final int MAX_TEXT = 1_000_000;

    private static final int MAX_QUOTED = 100_000;

    public Map<String, List<Index.Entry>> of(List<DocumentSource.Subject> subjects) {
        var entries = new LinkedHashMap<String, List<Index.Entry>>();
        for (DocumentSource.Subject subject : subjects) {
            entries.put(
                    subject.id(),
                    subject.documents().stream()
                            .map(document -> entry(subject.id(), document))
                            .toList());
        }
        return entries;
    }

    private Index.Entry entry(String subject, SearchDocument document) {
        Stemmer stemmer = Stemmer.of(document.language());
        var quotable = new ArrayList<String>();
        var keywords = new ArrayList<>(document.authors());
        var elements = new ArrayList<String>();
        for (SearchDocument.Content content : document.content()) {
            switch (content) {
                case SearchDocument.Text(String text) -> quotable.add(text);
                case SearchDocument.Keywords(String text) -> keywords.add(text);
                case SearchDocument.File file -> {
                    keywords.add(file.name());
                    quotable.add(files.getOrDefault(file.digest(), ""));
                }
                case SearchDocument.Xml(String xml) ->
                    quotable.add(XmlText.read(
                            Token.cut(xml, MAX_TEXT),
                            (name, text) ->
                                    Token.words(text).forEach(word -> elements.add(name + ":" + stemmer.stem(word)))));
            }
        }
        String text = Token.cut(String.join("\n", quotable).strip(), MAX_TEXT);
        List<String> title = Token.words(document.title());
        List<String> words = Token.words(text.isEmpty() ? document.summary() : text);
        var stems = new ArrayList<>(stemmer.stems(words));
        stems.addAll(stemmer.stems(Token.words(Token.cut(String.join("\n", keywords), MAX_TEXT))));

        SearchDocument.Address address = document.address();
        SearchDocument.Audience audience = document.audience();
        String instance = Stored.instance(address.application(), address.instance());
        var values = new EnumMap<Field, List<String>>(Field.class);
        values.put(Field.SUBJECT, List.of(subject));
        values.put(Field.INSTANCE, List.of(instance));
        values.put(Field.ADDRESS, List.of(instance + address.path().replaceFirst("\\?.*", "")));
        values.put(Field.READERS, Sources.keys(source, audience.readers()));
        values.put(Field.EDITORS, Sources.keys(source, audience.editors()));
        values.put(Field.STEMMER, List.of(stemmer.key()));
        values.put(Field.TYPE, List.of(document.type()));
        values.put(Field.CATEGORY, document.categories());
        values.put(Field.TITLE_WORDS, title);
        values.put(
                Field.WORDS,
                Stream.concat(title.stream(), words.stream()).distinct().toList());
        values.put(Field.TITLE, stemmer.stems(title));
        values.put(Field.TEXT, stems);
        values.put(Field.ELEMENTS, elements);
        Map<Field, Long> times = Map.of(
                Field.FROM, audience.from().toEpochMilli(),
                Field.UNTIL,
                        audience.until() == null
                                ? Long.MAX_VALUE
                                : audience.until().toEpochMilli(),
                Field.DATED, document.dates().dated().toEpochMilli());
        var stored = new Stored(
                subject,
                address,
                document.title(),
                document.summary(),
                document.language(),
                document.type(),
                document.dates(),
                document.authors(),
                Token.cut(text, MAX_QUOTED));
        return new Index.Entry(values, times, Json.text(stored));
    }
}
