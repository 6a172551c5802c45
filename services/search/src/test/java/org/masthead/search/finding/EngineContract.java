package org.masthead.search.finding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masthead.platform.search.DocumentSource;
import org.masthead.platform.search.DocumentSource.Subject;
import org.masthead.platform.search.SearchDocument;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMap;
import org.masthead.platform.testing.RandomText;
import org.masthead.search.curation.Curation;
import org.masthead.search.curation.Rules;
import org.masthead.search.engine.Condition;
import org.masthead.search.engine.Engine;
import org.masthead.search.engine.Field;
import org.masthead.search.engine.Index;
import org.masthead.search.indexing.Entries;
import org.masthead.search.indexing.Indexer;
import org.masthead.search.indexing.Progress;
import org.masthead.search.indexing.Stored;
import org.masthead.search.text.TypedQuery;

/** What every engine must do, from a source's documents to a page of results. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class EngineContract {
    private static final Instant NOW = Instant.parse("2030-06-01T12:00:00Z");
    private static final Site SITE = new Site(
            "main",
            "Main",
            List.of(),
            null,
            "default",
            List.of("en"),
            ZoneOffset.UTC,
            List.of(new Mount("/", "content", "content")));
    private static final Rules RULES = new Rules(
            1,
            List.of(new Curation.Synonyms(Curation.SYNONYMS.id(1), List.of("bins", "refuse collection"))),
            List.of(
                    new Curation.Promotion(Curation.PROMOTION.id(1), "swimming", "leisure"),
                    new Curation.Promotion(Curation.PROMOTION.id(2), "swimming", "secret")));

    private Engine engine;
    private Index index;

    abstract Engine start(Path folder) throws Exception;

    @BeforeAll
    void fill(@TempDir Path folder) throws Exception {
        engine = start(folder);
        index = engine.open("contract-1");
        var subjects = new ArrayList<>(List.of(
                page("refuse", "en", "Refuse collection", "We are collecting waste weekly from the café."),
                page(
                        "mention",
                        "en",
                        "Streets",
                        "A collection of lamps. People refuse to move. Use <b>bold</b> & lamps."),
                page("leisure", "en", "Leisure centre", "Opening hours."),
                page("pool", "en", "Pool", "Swimming lessons at the leisure centre."),
                page("german", "de", "Häuser", "Die Straßen von Müller."),
                page("greek", "el", "Βιβλιοθήκες", "Οι δρόμοι της πόλης."),
                page("japanese", "ja", "お知らせ", "東京にある図書館でコンピューターを使えます。"),
                page("kyoto", "ja", "京都", "東の寺。"),
                subject(
                        "xml",
                        "en",
                        "Concert",
                        "event",
                        0,
                        Set.of("public"),
                        null,
                        "content",
                        new SearchDocument.Xml(
                                "<e><where><Venue>Town hall</Venue></where><note>By the library</note></e>"),
                        new SearchDocument.Keywords("xylophone"),
                        new SearchDocument.File("programme.pdf", "digest", 1, "/file")),
                subject(
                        "secret",
                        "en",
                        "Redundancies",
                        "page",
                        0,
                        Set.of("staff"),
                        null,
                        "content",
                        text("swimming lamps")),
                subject("expired", "en", "Fireworks", "page", 0, Set.of("public"), NOW, "content", text("lamps")),
                subject("elsewhere", "en", "Intranet", "page", 0, Set.of("public"), null, "other", text("lamps"))));
        for (int i = 0; i < 25; i++) {
            subjects.add(subject(
                    "m" + i,
                    "en",
                    "Minutes " + i,
                    i < 5 ? "news" : "page",
                    i * 3,
                    Set.of("public"),
                    null,
                    "content",
                    text("agenda")));
        }
        write(index, subjects, "filled");
    }

    @AfterAll
    void close() throws Exception {
        engine.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            collected wastes      | refuse
            CAFE                  | refuse
            the waste of the café | refuse
            haus strasse          | german
            mueller               | german
            βιβλιοθηκη δρόμος     | greek
            東京の図書館          | japanese
            ｺﾝﾋﾟｭｰﾀｰ              | japanese
            京都                  | kyoto
            leisure centre        | leisure pool
            refuse collection     | refuse mention
            "refuse collection"   | refuse
            “refuse collection    | refuse
            refuse -lamps         | refuse
            bin                   | refuse
            title:leisure         | leisure
            venue:"town hall"     | xml
            where:hall            | xml
            venue:library         |
            overture              | xml
            xylophone             | xml
            waste lamps           |
            -waste                |
            """)
    void findsTheBestFirst(String typed, String expected) {
        assertThat(ids(find(typed))).isEqualTo(expected == null ? List.of() : List.of(expected.split(" ")));
    }

    @Test
    void marksWhatWasFoundAndEscapesTheRest() {
        assertThat(find("bold lamp").results().getFirst().snippet())
                .isEqualTo(
                        "A collection of <mark>lamps</mark>. People refuse to move. Use &lt;b&gt;<mark>bold</mark>&lt;/b&gt; &amp; <mark>lamps</mark>.");
        assertThat(find("図書館").results().getFirst().snippet()).contains("ある<mark>図書館</mark>で");
        assertThat(find("xylophone").results().getFirst().snippet()).doesNotContain("xylophone");
    }

    @Test
    void countsEachFilterUnderTheOthers() {
        Results found = find(
                sight(Set.of(), List.of()),
                "agenda",
                new Search.Filters(List.of(), List.of("news"), Optional.of(Search.Period.MONTH)),
                1);

        assertThat(found.total()).isEqualTo(5);
        assertThat(found.types())
                .containsExactly(
                        new Results.Option("news", "news", 5, true), new Results.Option("page", "page", 6, false));
        assertThat(found.categories()).containsExactly(new Results.Option("about-news", "about-news", 5, false));
        assertThat(found.dates()).extracting(Results.Option::count).containsExactly(3L, 5L, 5L);
    }

    @Test
    void pagesThroughEqualsByDate() {
        assertThat(IntStream.rangeClosed(1, 4)
                        .boxed()
                        .flatMap(page ->
                                ids(find(sight(Set.of(), List.of()), "agenda", Search.Filters.NONE, page)).stream()))
                .isEqualTo(IntStream.range(0, 25).mapToObj(i -> "m" + i).toList());
    }

    @Test
    void leavesNoTraceOfWhatTheUserMayNotRead() {
        Sight staff = sight(Set.of("staff"), List.of());

        assertThat(find("lamps").total()).isEqualTo(1);
        assertThat(find("lamps").types()).extracting(Results.Option::count).containsExactly(1L);
        assertThat(find("redundancise").correction()).isNull();
        assertThat(find("swimming").promoted()).extracting(Results.Result::id).containsExactly("leisure");
        assertThat(sight(Set.of(), List.of()).top(new Condition.Prefix(Field.TITLE_WORDS, "re"), 5))
                .extracting(Stored::subject)
                .containsExactly("refuse");
        assertThat(find(staff, "lamps", Search.Filters.NONE, 1).total()).isEqualTo(2);
        assertThat(find(staff, "redundancise", Search.Filters.NONE, 1).correction())
                .isEqualTo("redundancies");
    }

    @Test
    void leavesOutWhatWasWithdrawnSinceItWasIndexed() {
        Results found = find(sight(Set.of(), List.of("mention")), "lamps", Search.Filters.NONE, 1);

        assertThat(found.total()).isZero();
        assertThat(found.types()).isEmpty();
    }

    @Test
    void correctsSpellingToAQueryThatFindsSomething() {
        assertThat(find("weekly wsate").correction()).isEqualTo("weekly waste");
        assertThat(find("lamps wsate").correction()).isNull();
    }

    @Test
    void anyTextIsAQuery() {
        var random = new Random(6);
        List<String> pieces = List.of(
                "\"",
                "-",
                ":",
                "*",
                "~",
                "\\",
                "(",
                " ",
                " AND ",
                "title:",
                "bins",
                "東京",
                "ς",
                "\uD83D",
                "\0",
                "ﷺ",
                "a".repeat(300),
                "'s",
                "ﾞ");
        for (int i = 0; i < 150; i++) {
            String typed = Stream.generate(() ->
                            random.nextInt(3) == 0 ? RandomText.of(random) : pieces.get(random.nextInt(pieces.size())))
                    .limit(random.nextInt(12))
                    .collect(Collectors.joining());
            assertThat(ids(find(typed))).as(typed).doesNotContain("secret", "expired", "elsewhere");
        }
    }

    @Test
    void replacesAllOfASubjectAndKeepsIndexesApart() throws IOException {
        Index other = engine.open("contract-2");
        assertThat(other.note()).isEmpty();
        SearchDocument one = page("a", "en", "One", "").documents().getFirst();
        write(other, List.of(new Subject("a", List.of(one, one, one)), new Subject("b", List.of(one))), "first");
        write(other, List.of(new Subject("a", List.of(one)), new Subject("b", List.of())), "second");

        assertThat(other.search(Index.Ask.top(Condition.is(Field.STEMMER, "en"), 0))
                        .total())
                .isEqualTo(1);
        assertThat(engine.open("contract-2").note()).contains("second");
        assertThat(engine.names("contract-")).containsExactlyInAnyOrder("contract-1", "contract-2");
        engine.drop("contract-2");
        assertThat(engine.names("contract-")).containsExactly("contract-1");
    }

    private static void write(Index to, List<Subject> subjects, String note) throws IOException {
        to.write(new Entries("source", Map.of("digest", "An overture")).of(subjects), note);
    }

    private static SearchDocument.Content text(String text) {
        return new SearchDocument.Text(text);
    }

    private static Subject page(String id, String language, String title, String text) {
        return subject(id, language, title, "page", 0, Set.of("public"), null, "content", text(text));
    }

    private static Subject subject(
            String id,
            String language,
            String title,
            String type,
            int daysOld,
            Set<String> readers,
            Instant until,
            String instance,
            SearchDocument.Content... content) {
        Instant dated = NOW.minus(Duration.ofDays(daysOld));
        return new Subject(
                id,
                List.of(new SearchDocument(
                        new SearchDocument.Address("content", instance, "/" + id + "/", "/admin/"),
                        title,
                        "",
                        language,
                        type,
                        new SearchDocument.Dates(dated, dated, dated),
                        List.of(),
                        List.of("about-" + type),
                        new SearchDocument.Audience(readers, dated, until, Set.of()),
                        List.of(content))));
    }

    private Sight sight(Set<String> more, List<String> withdrawn) {
        var reads = new HashSet<>(more);
        reads.add("public");
        return Sight.of(
                new Indexer.Generation(1, index, new Progress(Map.of(), Set.of("en", "de", "und"), true, 0, 0)),
                new Search.Scope(new SiteMap(1, "", List.of(SITE)), SITE, false),
                Map.of("source", new DocumentSource.Access(reads, Set.of(), false, withdrawn, false)),
                NOW);
    }

    private Results find(String typed) {
        return find(sight(Set.of(), List.of()), typed, Search.Filters.NONE, 1);
    }

    private static Results find(Sight sight, String typed, Search.Filters filters, int page) {
        var run = new RunSearch(sight, new Search(sight.scope(), TypedQuery.parse(typed), "en", filters, page), RULES);
        return run.results(run.keys().stream().collect(Collectors.toMap(key -> key, key -> key)));
    }

    private static List<String> ids(Results results) {
        return results.results().stream().map(Results.Result::id).toList();
    }
}
