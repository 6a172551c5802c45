package org.masthead.content.types;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.http.HttpMethod;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masthead.content.Api;
import org.masthead.content.Page;
import org.masthead.content.WithContent;
import org.masthead.content.core.Names;

class TypesTest extends WithContent {
    private static final String JOB = """
            key: job
            label: Job
            extends: article
            fields:
              - {name: salary, kind: number, min: 0}
              - {name: closes, kind: date, required: true}
              - {name: at, kind: time}
              - {name: remote, kind: boolean}
              - {name: grade, kind: choice, choices: [A, B], xml: "@grade"}
              - {name: team, kind: page}
              - {name: apply, kind: link}
              - {name: notesForPanel, kind: text, tree: false}
              - {name: scores, kind: file}
              - {name: people, kind: group, types: [person], tree: true}
            """;

    private Api.Answer declare(String yaml) {
        String key = yaml.lines().findFirst().orElseThrow().substring(5);
        Api.Answer known = admin.get("/types/" + key);
        return new Api.Answer(admin.send(
                HttpMethod.PUT,
                "/api/v1/types/" + key,
                yaml.getBytes(UTF_8),
                known.status() == 200 ? Map.of("If-Match", known.etag()) : Map.of()));
    }

    private String published(String type, String name, String fields) {
        String id = admin.item(type, name, Names.titleOf(name), fields).id();
        admin.publish(id).ok();
        return id;
    }

    @Test
    void everyShippedDeclarationPassesTheChecksThatASitesOwnMust() {
        ContentTypes shipped = ContentTypes.shipped();
        assertThat(shipped.all()).hasSize(13).allSatisfy(type -> DeclarationCheck.check(shipped, type));
    }

    @Test
    void aTypeAddedToARunningSiteValidatesAndShowsWhatItDeclares() {
        assertThat(declare(JOB).status()).isEqualTo(201);
        String person = published("person", "ada", "{'surname':'Okafor'}");
        String draft =
                admin.item("person", "bo", "Bo", "{'surname':'Unpublished'}").id();
        String article = admin.live("team", "Team", "");
        Api.Answer file = admin.upload("scores.txt", "Scores".getBytes(UTF_8));
        assertThat(admin.item(
                                "job",
                                "bad",
                                "Bad",
                                "{'salary':-1,'at':'25:00','remote':'yes','grade':'C','team':'/nowhere/','apply':'javascript:x'}")
                        .problem())
                .contains(
                        "salary: Expected at least 0",
                        "closes: This is required",
                        "at: Expected a time",
                        "true or false",
                        "one of A, B",
                        "team: Expected",
                        "apply: Expected");
        assertThat(admin.item("job", "bad", "Bad", Api.fill("{'closes':'2030-04-01','people':[%s]}", article))
                        .problem())
                .contains("is not of the type person");

        published(
                "job",
                "ranger",
                Api.fill(
                        "{'lead':'Outdoors','salary':31000.5,'closes':'2030-04-01','at':'17:00','remote':false,'grade':'B','team':'/team/','apply':'https://example.org/a?b=1&c',"
                                + "'notesForPanel':'Hidden','scores':%s,'people':[%s,%s]}",
                        file.id(), draft, person));
        Page page = site.page("/ranger/");
        assertThat(Stream.of(
                                "lead",
                                "salary",
                                "closes/@longDate",
                                "at/@time",
                                "remote",
                                "@grade",
                                "team",
                                "apply",
                                "people/surname",
                                "notesForPanel",
                                "scores")
                        .map(path -> page.text("//contentPanel/item/" + path)))
                .containsExactly(
                        "Outdoors",
                        "31000.5",
                        "1 April 2030",
                        "17:00",
                        "false",
                        "B",
                        "/team/",
                        "https://example.org/a?b=1&c",
                        "Okafor",
                        "",
                        "");
        assertThat(site.page(file.text("/url")).status()).isEqualTo(404);
        assertThat(page.isReachedBy(site.changesOf(() -> admin.publish(draft).ok())))
                .isTrue();

        declare(JOB.replace("kind: file}", "kind: file, tree: true}")).ok();
        assertThat(site.page(site.page("/ranger/").text("//item/scores/url")).status())
                .isEqualTo(200);
    }

    @Test
    void aChangeThatWouldLoseOrMisreadStoredValuesIsRefused() {
        declare(JOB).ok();
        admin.item("job", "ranger", "Ranger", "{'closes':'2030-04-01','notesForPanel':'<script>'}")
                .ok();
        assertThat(declare(JOB.replace("kind: text, tree: false", "kind: rich-text"))
                        .problem())
                .startsWith("409")
                .contains("notesForPanel");
        assertThat(declare(JOB.replace("name: closes", "name: ends")).problem())
                .startsWith("409")
                .contains("closes");
        assertThat(declare(JOB.replace("name: remote", "name: fromHome")).status())
                .isEqualTo(200);
    }

    @Test
    void aFaultyDeclarationIsRefusedWithItsCause() {
        assertThat(declare(JOB.replace("extends: article", "extends: articel")).problem())
                .contains("Did you mean \"article\"");
        assertThat(declare(JOB.replace("extends: article", "extends: job")).problem())
                .contains("inherit from itself");
        assertThat(declare(JOB.replace("kind: time", "kind: clock")).problem()).contains("fields[2].kind", "rich-text");
        assertThat(declare(JOB.replace("@grade", "a><b").replace("name: team", "name: title"))
                        .problem())
                .contains("fields.grade: xml is", "Every item has \"title\"");
        assertThat(declare(JOB.replace("  - {name: at", "\t- {name: at")).problem())
                .contains("not well-formed at line");
    }

    @Test
    void aMultiPartArticleIsReadAPageAtATime() {
        published(
                "multi-part-article",
                "guide",
                "{'sections':[{'title':'One','text':'1'},{'title':'Two','pageBreak':true},{'title':'Three'}]}");
        Page first = site.page("/guide/");
        assertThat(first.texts("//articleSectionPanel/item/title")).containsExactly("One", "Two");
        assertThat(first.texts("//toc/section/@link"))
                .containsExactly("#section-1", "#section-2", "/guide/?page=2#section-3");
        assertThat(site.page("/guide/?page=2").texts("//articleSectionPanel/item/rank"))
                .containsExactly("3");
        assertThat(site.page("/guide/?page=all").texts("//articleSectionPanel/item"))
                .hasSize(3);
        assertThat(site.page("/guide/?page=3").status()).isEqualTo(404);
    }

    @Test
    void aTypesOwnSummaryStandsOnceInAListEntry() {
        published("multi-part-article", "guide", "{'summary':'In short'}");
        assertThat(site.page("/").texts("//simpleObjectList[@id='pageList']//attribute[@name='summary']"))
                .containsExactly("In short");
    }

    @Test
    void contactsPeopleAndAttachmentsHaveTheShapeThatThemesRead() {
        String contact = published(
                "contact",
                "office",
                "{'entries':[{'kind':'email','label':'E-mail','value':'a@example.org'}],'city':'Testbury','postalCode':'TB1'}");
        String gone = admin.article("gone", "Gone", "");
        String file = admin.upload("cv.txt", "CV".getBytes(UTF_8)).id();
        published(
                "person",
                "ada",
                Api.fill(
                        "{'surname':'Okafor','contacts':[%s],'files':[{'file':%s,'description':'A <b> & c'}],'notes':[{'text':'<p>Away</p>'}],"
                                + "'links':[{'title':'Gone','target':%s},{'title':'Office','target':%s},{'title':'Web','target':'https://example.org/'}]}",
                        contact, file, gone, contact));
        Page page = site.page("/ada/");
        assertThat(page.text("//contacts/contact[@contactType='commonContact']/contactentries[keyId='email']/value"))
                .isEqualTo("a@example.org");
        assertThat(page.texts("//contacts/contact/address/*")).containsExactly("TB1", "Testbury");
        assertThat(page.text("//fileAttachments[fileOrder=1][mimeType/mimeType='text/plain']/description"))
                .isEqualTo("A &lt;b&gt; &amp; c");
        assertThat(page.texts("//links[linkListName='NONE']/targetType"))
                .containsExactly("internalLink", "externalLink");
        assertThat(page.text("//links[linkOrder=1]/targetItem/title")).isEqualTo("Office");
        assertThat(page.text("//ca_notes[rank=1]/content")).isEqualTo("<p>Away</p>");
    }
}
