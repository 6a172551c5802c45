package org.masthead.content.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.http.HttpMethod;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masthead.content.Api;
import org.masthead.content.ContentFixture;
import org.masthead.content.Page;
import org.masthead.content.WithContent;
import org.masthead.platform.events.Change;
import org.masthead.platform.identity.Identity;

class AccessTest extends WithContent {
    private static final Identity STAFF = ContentFixture.user(2, "staff");

    private Page page(String address, Identity who) {
        return site.page(address, who, "", Map.of());
    }

    @Test
    void aRoleHoldsInItsFolderAndBelowAndNowhereElse() {
        String inside = admin.article("parks/trees/oak", "Oak", "");
        String outside = admin.article("parks-2/elm", "Elm", "");
        admin.grant("parks", false, "staff:edit").ok();
        Api staff = site.as(STAFF);
        staff.retitle(inside, "Old oak");
        assertThat(staff.item("article", "parks/new/pond", "Pond", "{}").status())
                .isEqualTo(201);
        assertThat(List.of(
                        staff.get("/items/" + outside),
                        staff.item("article", "top", "Top", "{}"),
                        staff.publish(inside),
                        staff.get("/folders/" + admin.folder("parks") + "/access")))
                .extracting(Api.Answer::status)
                .containsOnly(403);
        assertThat(staff.get("/sections/content/items").each("/items", "title")).containsExactly("Old oak", "Pond");
    }

    @Test
    void whatShowsOnTheSiteAtOnceNeedsThePublishRole() {
        String category = admin.category("", "trees");
        String oak = admin.live("parks/oak", "Oak", "");
        admin.grant("", false, "staff:edit").ok();
        Api staff = site.as(STAFF);
        assertThat(List.of(
                        staff.edit("/items/" + oak, item -> item.put("name", "ash")),
                        staff.edit(
                                "/items/" + oak,
                                item -> item.withArray("categories").add(category)),
                        staff.edit("/folders/" + admin.folder("parks"), folder -> folder.put("title", "Closed")),
                        staff.delete("/items/" + oak)))
                .allSatisfy(
                        answer -> assertThat(answer.problem()).startsWith("403").contains("publish"));
    }

    @Test
    void aRestrictedFolderLeavesNoTraceOnPublicPagesAndIsPersonalForItsReaders() {
        String category = admin.category("", "jobs");
        Api.Answer file = admin.upload("pay.txt", "Pay scales".getBytes(UTF_8));
        String secret = admin.item("news", "staff/pay", "Pay", Api.fill("{'files':[{'file':%s}]}", file.id()), category)
                .id();
        admin.publish(secret).ok();
        admin.publish(admin.item(
                                "article",
                                "open",
                                "Open",
                                Api.fill("{'links':[{'title':'Pay rise','target':%s}]}", secret))
                        .id())
                .ok();
        List<Page> before = Stream.of("/", "/staff/", "/staff/pay/", "/topics/jobs/", "/open/")
                .map(site::page)
                .toList();

        List<Change> changes =
                site.changesOf(() -> admin.grant("staff", true, "staff:view").ok());
        assertThat(before)
                .allMatch(page -> !Collections.disjoint(
                        page.dependencies().tags(),
                        changes.stream()
                                .flatMap(change -> change.withdrawn().stream())
                                .toList()));
        for (String address : List.of("/", "/topics/jobs/", "/open/")) {
            assertThat(page(address, STAFF).answer().body().toString()).doesNotContain("Pay");
            assertThat(page(address, STAFF).dependencies().personal()).isFalse();
        }
        for (String address : List.of("/staff/", "/staff/pay/", file.text("/url"))) {
            assertThat(Stream.of(ContentFixture.VISITOR, ContentFixture.user(3, "others"), STAFF)
                            .map(who -> page(address, who).status()))
                    .containsExactly(401, 403, 200);
        }
        assertThat(page("/staff/", STAFF).list("itemList")).containsExactly("Pay");
        assertThat(page("/staff/pay/", STAFF).dependencies().personal()).isTrue();
        assertThat(site.as(STAFF).get("/items/" + secret).status()).isEqualTo(403);
    }

    @Test
    void aRestrictedFolderInsideAnotherKeepsItsOwnReadersThroughMovesAndOpening() {
        admin.live("staff/rota", "Rota", "");
        admin.live("staff/hr/cases", "Cases", "");
        String moved = admin.live("memo", "Memo", "");
        admin.grant("staff/hr", true, "hr:view").ok();
        admin.grant("staff", true, "signed-in:view").ok();
        admin.edit("/items/" + moved, item -> item.put("folder", "staff")).ok();
        assertThat(Stream.of("/staff/rota/", "/staff/memo/", "/staff/hr/cases/")
                        .map(address -> page(address, STAFF).status()))
                .containsExactly(200, 200, 403);
        assertThat(site.page("/staff/memo/").status()).isEqualTo(401);
        assertThat(page("/staff/", STAFF).list("itemList")).containsExactly("Memo", "Rota");

        admin.grant("staff", false).ok();
        assertThat(Stream.of("/staff/memo/", "/staff/hr/cases/")
                        .map(address -> site.page(address).status()))
                .containsExactly(200, 401);
    }

    @Test
    void anEditorCannotPublishAnotherSectionsUnpublishedFile() {
        admin.post("/sections", "{'key':'legal','title':'Legal'}").ok();
        String file = new Api.Answer(admin.send(
                        HttpMethod.POST,
                        "/api/v1/sections/legal/assets?name=case.txt",
                        "Secret".getBytes(UTF_8),
                        Map.of()))
                .id();
        admin.grant("", false, "staff:edit").ok();
        assertThat(site.as(STAFF)
                        .item("article", "leak", "Leak", Api.fill("{'body':%s}", "<a href=\"" + file + "\">x</a>"))
                        .problem())
                .contains("There is no " + file);
    }
}
