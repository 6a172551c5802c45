package org.masthead.app.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.masthead.app.search.Library.awaitTitles;
import static org.masthead.app.search.Library.titles;

import io.vertx.core.http.HttpMethod;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.validation.SchemaFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.RunningSite;
import org.masthead.app.testing.TestUser;
import org.masthead.gateway.GatewaySettings;
import org.masthead.platform.testing.RandomText;
import org.masthead.platform.testing.TestClock;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.url.Percent;
import org.masthead.search.SearchService;
import org.w3c.dom.NodeList;

class SearchTest {
    private static final TestClock CLOCK = new TestClock(Instant.parse("2030-06-01T12:00:00Z"));
    private static final RunningSite SITE =
            RunningSite.start(RunningSite.settings().with(GatewaySettings.PUBLIC_DATA_TREES, true), CLOCK);
    private static final Library LIBRARY = new Library(SITE);
    private static final TestVisitor API = SITE.administrator();
    private static final TestVisitor VISITOR = SITE.visitor();

    @AfterAll
    static void stop() {
        SITE.close();
    }

    @Test
    void visitorsFindWhatIsPublishedAndEditorsTheDraft() {
        String id = LIBRARY.page("", "otters", "Otters", "<p>Sightings by the weir</p>");
        LIBRARY.change(
                "/api/v1/items/" + id,
                item -> item.withObjectProperty("fields").put("body", "<p>Sightings at the millpond</p>"));

        awaitTitles(API, "millpond&drafts=true", "Otters");
        assertThat(titles(API, "weir&drafts=true")).isEmpty();
        assertThat(titles(VISITOR, "weir")).containsExactly("Otters");
        assertThat(titles(API, "millpond")).isEmpty();
        VISITOR.get("/api/v1/search?terms=millpond&drafts=true").expect(401);

        CLOCK.advance(Duration.ofSeconds(1));
        LIBRARY.publish(id);
        awaitTitles(VISITOR, "millpond", "Otters");
        assertThat(titles(VISITOR, "weir")).isEmpty();
    }

    @Test
    void aPageComesAndGoesByTheClockAlone() {
        Instant from = CLOCK.instant().plusSeconds(60);
        String id = LIBRARY.draft("", "comet", "Comet", Map.of());
        API.post("/api/v1/items/" + id + "/publish", Map.of("from", from, "until", from.plusSeconds(60)))
                .expect(200);
        LIBRARY.page("", "comet-after", "Meteor", "");
        awaitTitles(VISITOR, "meteor", "Meteor");

        assertThat(titles(VISITOR, "comet")).isEmpty();
        CLOCK.set(from.plusMillis(1));
        assertThat(titles(VISITOR, "comet")).containsExactly("Comet");
        CLOCK.set(from.plusSeconds(60));
        assertThat(titles(VISITOR, "comet")).isEmpty();
    }

    @Test
    void readersAndEditorsFindOnlyWhatTheirRolesAllow() {
        TestVisitor reader = TestUser.create(SITE, "reader", "staff").visitor();
        TestVisitor editor = TestUser.create(SITE, "editor", "parks").visitor();
        LIBRARY.grant(LIBRARY.folder("staff"), true, "staff", "view");
        LIBRARY.grant(LIBRARY.folder("parks"), false, "parks", "edit");
        LIBRARY.page("staff/pay", "scales", "Walrus scales", "");
        LIBRARY.draft("parks/north", "pond", "Walrus pond", Map.of());
        LIBRARY.draft("parks-old", "pond", "Walrus ditch", Map.of());
        awaitTitles(API, "walrus&drafts=true", "Walrus scales", "Walrus pond", "Walrus ditch");

        assertThat(titles(reader, "walrus")).containsExactly("Walrus scales");
        assertThat(titles(reader, "walrus&drafts=true")).isEmpty();
        assertThat(titles(editor, "walrus&drafts=true")).containsExactly("Walrus pond");
        assertThat(reader.get("/search/suggestions.json?terms=wal").text()).contains("Walrus scales");
        assertThat(reader.get("/search/?terms=walrus").text()).contains("Walrus scales");
        for (String target :
                List.of("/search/?terms=walrus", "/search/?terms=walrsu", "/search/suggestions.json?terms=wal")) {
            assertThat(VISITOR.get(target).expect(200).text()).doesNotContain("scales", "Did you mean");
        }
        editor.get("/api/v1/search/misses").expect(403);
        editor.get("/admin/search/synonyms/").expect(403);
        editor.get("/admin/search/index/").expect(403);
    }

    @Test
    void anItemIsFoundByTheTextOfItsFilesInTheirLatestVersion() {
        String file = Library.id(API.send(
                HttpMethod.POST,
                "/api/v1/sections/content/assets?name=report.html",
                "<p>Dredging the harbour".getBytes(UTF_8)));
        LIBRARY.publish(LIBRARY.draft("", "report", "Annual report", Map.of("files", List.of(Map.of("file", file)))));
        awaitTitles(VISITOR, "dredged", "Annual report");

        API.with("If-Match", API.get("/api/v1/assets/" + file).header("ETag"))
                .send(
                        HttpMethod.PUT,
                        "/api/v1/assets/" + file + "/content",
                        "<p>Painting the lighthouse".getBytes(UTF_8))
                .expect(200);

        assertThat(titles(VISITOR, "dredged")).isEmpty();
        awaitTitles(VISITOR, "lighthouse", "Annual report");
    }

    @Test
    void synonymsAndPromotionsMendAQueryThatFoundNothing() {
        LIBRARY.page("", "refuse", "Refuse collection", "");
        LIBRARY.page("", "tip", "Recycling centre", "");
        awaitTitles(VISITOR, "recycling", "Recycling centre");
        assertThat(titles(VISITOR, "Bins")).isEmpty();
        assertThat(API.get("/api/v1/search/misses?limit=500").json().findValuesAsText("terms"))
                .contains("bins");

        String synonyms = Library.id(
                API.post("/api/v1/search/synonyms", Map.of("phrases", List.of("bins", "refuse collection"))));
        API.post("/api/v1/search/promotions", Map.of("terms", "bin", "target", "/tip"))
                .expect(201);
        API.post("/api/v1/search/promotions", Map.of("terms", "bin", "target", "/nowhere/"))
                .expect(422);

        assertThat(titles(VISITOR, "bins")).containsExactly("Refuse collection");
        assertThat(VISITOR.get("/api/v1/search?terms=bins")
                        .json()
                        .at("/promoted/0/url")
                        .asText())
                .isEqualTo("/tip/");
        API.delete("/api/v1/search/synonyms/" + synonyms).expect(204);
        assertThat(titles(VISITOR, "bins")).isEmpty();
    }

    @Test
    void searchGoesOnThroughARebuild() {
        LIBRARY.page("", "heron", "Heron", "");
        awaitTitles(VISITOR, "heron", "Heron");
        long before =
                API.get("/api/v1/search/index").json().at("/index/generation").asLong();

        API.post("/api/v1/search/index/rebuild", Map.of()).expect(202);

        await().pollInterval(Duration.ofMillis(5))
                .atMost(Duration.ofSeconds(60))
                .until(() -> {
                    boolean swapped = API.get("/api/v1/search/index")
                                    .json()
                                    .at("/index/generation")
                                    .asLong()
                            > before;
                    assertThat(titles(VISITOR, "heron")).containsExactly("Heron");
                    return swapped;
                });
    }

    @Test
    void aCategoryCountsWhatIsBelowItWhereverThatMoves() throws Exception {
        String root = API.get("/api/v1/category-trees/topics").json().get("id").asText();
        String birds =
                Library.id(API.post("/api/v1/categories", Map.of("parent", root, "name", "birds", "title", "Birds")));
        String owls =
                Library.id(API.post("/api/v1/categories", Map.of("parent", root, "name", "owls", "title", "Owls")));
        LIBRARY.page("", "tawny", "Tawny <script>", "<p>Hoots &lt;img src=x&gt;</p>", owls);
        awaitTitles(VISITOR, "hoot&category=" + owls, "Tawny <script>");

        API.with("If-Match", API.get("/api/v1/categories/" + owls).header("ETag"))
                .put("/api/v1/categories/" + owls, Map.of("parent", birds, "name", "owls", "title", "Owls"))
                .expect(200);

        awaitTitles(VISITOR, "hoot&category=" + birds, "Tawny <script>");
        Document page =
                Jsoup.parse(VISITOR.get("/search/?terms=hoot&category=" + birds).text());
        assertThat(page.select(".rows li").text()).isEqualTo("Tawny <script> Hoots <img src=x> Article");
        assertThat(page.select("label:has([checked])").text()).isEqualTo("Birds 1");
        assertValid("hoot&date=week&category=" + birds, 2);
        assertValid("hoto", 2);
        assertValid("", 1);
    }

    @Test
    void nothingThatIsTypedBreaksThePage() {
        var random = new Random(6);
        for (int i = 0; i < 60; i++) {
            String query = Stream.of("terms", "category", "type", "date", "page", "lang")
                    .filter(name -> name.equals("terms") || random.nextInt(4) == 0)
                    .map(name -> name + "=" + Percent.encode(RandomText.of(random))
                            + (random.nextInt(5) == 0 ? "%00%22%ff" : ""))
                    .collect(Collectors.joining("&"));
            assertThat(VISITOR.get("/search/?" + query).expect(200).text())
                    .as(query)
                    .doesNotContain("unavailable");
            VISITOR.get("/search/suggestions.json?" + query).expect(200);
        }
    }

    @Test
    void anOldAddressBelowSearchStillLeadsToItsPage() {
        String id = LIBRARY.page("", "looking", "Looking", "");
        API.put("/api/v1/sections/content/redirects", Map.of("from", "/search/old/", "to", id));

        assertThat(VISITOR.get("/search/old/").expect(301).header("Location")).isEqualTo("/looking/");
        VISITOR.get("/search/other/").expect(404);
    }

    private static void assertValid(String query, int elements) throws Exception {
        byte[] xml = VISITOR.get("/search/?output=xml&terms=" + query)
                .expect(200)
                .body()
                .getBytes();
        NodeList children = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getDocumentElement()
                .getChildNodes();
        var own = IntStream.range(0, children.getLength())
                .mapToObj(children::item)
                .filter(node -> "search".equals(node.getPrefix()))
                .toList();
        assertThat(own).hasSize(elements);
        for (var node : own) {
            SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                    .newSchema(SearchService.class.getResource("/schemas/search.xsd"))
                    .newValidator()
                    .validate(new DOMSource(node));
        }
    }
}
