package org.masthead.content.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.masthead.content.Page;
import org.masthead.content.WithContent;
import org.masthead.platform.service.Resources;
import org.masthead.platform.sites.Mount;

class OverviewsTest extends WithContent {
    private final String waste = admin.category("", "waste");
    private final String garden = admin.category(waste, "garden");
    private final String roads = admin.category("", "roads");

    private void makeUp(String category, String json, Object... values) {
        String path = "/categories/" + category + "/page";
        admin.put(path, admin.get(path).etag(), json, values).ok();
    }

    /** The page, once each of its elements that has a schema has been found valid. */
    private Page valid(String address) throws Exception {
        Page page = site.page(address);
        Source[] schemas = Stream.of("navigation", "directory", "markers", "atoz")
                .map(name -> new StreamSource(new ByteArrayInputStream(Resources.bytes("schemas/" + name + ".xsd"))))
                .toArray(Source[]::new);
        Validator validator =
                SchemaFactory.newDefaultInstance().newSchema(schemas).newValidator();
        var root = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(page.answer().ok().body().getBytes()))
                .getDocumentElement();
        for (var child = root.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child.getNodeName().matches("(nav|atoz|aplaws):.*|cms:directory")) {
                validator.validate(new DOMSource(child));
            }
        }
        return page;
    }

    @Test
    void aPageHasTheComponentsThatItsCategoryOrTemplateAsksForAndNoOthers() throws Exception {
        admin.category(waste, "glass");
        admin.live("leaves", "Leaves", "", garden);
        assertThat(valid("/topics/waste/garden/")
                        .texts("//categoryRoot | //categoryTopLevel | //categorySiblings | //categoryHierarchy"))
                .isEmpty();
        makeUp(garden, "{'layout':'widePage','components':['root','top-level','siblings','hierarchy']}");
        Page page = valid("/topics/waste/garden/");
        assertThat(Stream.of("Root", "TopLevel", "Siblings", "Hierarchy")
                        .map(name -> page.text("//category" + name + "//category/@title")))
                .containsExactly("Topics", "Waste|Roads", "Garden|Glass", "Topics|Waste|Garden|Glass|Roads");
        assertThat(page.text("/page/@class")).isEqualTo("widePage");

        admin.post(
                        "/sections/content/templates",
                        "{'type':'article','context':'public','name':'N','layout':'itemPage','components':['siblings']}")
                .ok();
        assertThat(valid("/leaves/").text("//categorySiblings/category/@title")).isEqualTo("Garden|Glass");
    }

    @Test
    void aListIsInTheOrderThatItsCategoryChooses() {
        for (String title : List.of("Mid", "zebra", "Ärger")) {
            site.clock.advance(HOUR);
            admin.live(title, title, "", roads);
        }
        makeUp(roads, "{'order':'oldest'}");
        assertThat(site.page("/topics/roads/").list("itemList")).containsExactly("Mid", "zebra", "Ärger");
        makeUp(roads, "{'order':'title'}");
        assertThat(site.page("/topics/roads/").list("itemList")).containsExactly("Ärger", "Mid", "zebra");
    }

    @Test
    void quickLinksAreInheritedAndNeverLeadToADraft() throws Exception {
        String draft = admin.article("draft", "Draft", "");
        admin.live("leaves", "Leaves", "", garden);
        makeUp(
                waste,
                "{'quickLinks':[{'title':'Soon','target':%s},{'title':'Pay','target':'https://example.org/pay'}]}",
                draft);
        Page page = valid("/leaves/");
        assertThat(page.texts("//quickLink/title")).containsExactly("Pay");
        assertThat(page.isReachedBy(site.changesOf(() -> admin.publish(draft).ok())))
                .isTrue();
        assertThat(site.page("/topics/waste/").texts("//quickLink/url"))
                .containsExactly("/draft/", "https://example.org/pay");
        assertThat(site.page("/topics/roads/").texts("//quickLink")).isEmpty();
    }

    @Test
    void theDirectoryPromotesTwoOfACategorysOwnAndOneFromBelow() throws Exception {
        List<String> items = Stream.of("a", "b", "c", "d")
                .map(name -> admin.live(name, name.toUpperCase(Locale.ROOT), ""))
                .toList();
        makeUp(
                waste,
                "{'promoted':[%s,%s,%s,%s]}",
                admin.article("draft", "Draft", ""),
                items.get(0),
                items.get(1),
                items.get(2));
        makeUp(garden, "{'promoted':[%s,%s]}", items.get(0), items.get(3));
        assertThat(valid("/directory/").texts("//directoryL1Category[1]/*/@title"))
                .containsExactly("Garden", "A", "B", "D");
        assertThat(valid("/services/").texts("/page/services")).hasSize(1);
        assertThat(valid("/sitemap/").text("//categoryHierarchy/category//category/@title"))
                .isEqualTo("Waste|Garden|Roads");

        Page ours = site.page("/services/");
        assertThat(ours.isReachedBy(site.changesOf(() -> admin.live("services/index", "Our services", ""))))
                .isTrue();
        assertThat(site.page("/services/").title()).isEqualTo("Our services");
    }

    @Test
    void theOldAddressOfACategoryLeadsToItsPage() {
        for (String address : List.of("/category.jsp", "/navigation/category.jsp", "/topics/category.jsp")) {
            assertThat(site.page(address + "?categoryID=" + number(garden)).location())
                    .isEqualTo("/topics/waste/garden/");
        }
        assertThat(site.page("/category.jsp?categoryID=999").status()).isEqualTo(404);
    }

    @Test
    void theAToZGathersTopicsPagesAndAliasesInTheLanguagesOwnOrder() throws Exception {
        Stream.of("Rätt", "“Rules”", "Rzeka", "Öl", "24 hours")
                .forEach(title -> admin.live("p" + title.hashCode(), title, ""));
        admin.article("draft", "Rough draft", "");
        for (String target : List.of("/draft/", "/topics/waste/", admin.live("tip", "The tip", ""))) {
            admin.post("/sections/content/aliases", "{'title':'Rubbish','target':%s}", target)
                    .ok();
        }
        Page english = valid("/atoz/?letter=r");
        assertThat(english.texts("//provider/*/@title"))
                .containsExactly("Roads", "Rätt", "“Rules”", "Rzeka", "Rubbish");
        assertThat(english.texts("//compoundEntry/atomicEntry/@url"))
                .containsExactlyInAnyOrder("/topics/waste/", "/tip/");
        assertThat(english.texts("//letter")).hasSize(27).endsWith("z", "#");
        assertThat(site.page("/atoz/?letter=o").texts("//atomicEntry/@title")).containsExactly("Öl");
        assertThat(site.page("/atoz/?letter=junk").status()).isEqualTo(404);

        site.mount(List.of("sv"), new Mount("/", "content", "content"));
        assertThat(valid("/atoz/?letter=ö").texts("//atomicEntry/@title")).containsExactly("Öl");
        assertThat(site.page("/atoz/?letter=r").texts("//provider[2]/*/@title"))
                .containsExactly("“Rules”", "Rzeka", "Rätt");
    }
}
