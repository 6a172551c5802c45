package org.masthead.app.portal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.app.portal.Board.ADMIN;
import static org.masthead.app.portal.Board.SITE;
import static org.masthead.app.portal.Board.VISITOR;
import static org.masthead.app.portal.Board.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Future;
import io.vertx.core.http.HttpMethod;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.app.testing.RunningSite;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.json.Json;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.testing.TestVisitor.Response;

/** Rights, personal workspaces, mounts, and the data tree. */
class WorkspacesTest {
    private static List<String> tabs(TestVisitor who, String path) {
        return Board.html(who.get(path)).select(".portal-tabs a").eachText();
    }

    @Test
    void viewingEditingAndAdministeringAreSeparateRights() {
        var users = new LinkedHashMap<String, TestVisitor>();
        users.put("visitor", VISITOR.with("Accept", "text/html"));
        Stream.of("outsider", "view", "edit", "administer")
                .forEach(name -> users.put(
                        name,
                        TestUser.create(SITE, "may-" + name, "may-" + name).visitor()));
        Board board = Board.of(
                "staffroom",
                "'grants':[{'group':'may-view','right':'view'},{'group':'may-edit','right':'edit'},"
                        + "{'group':'may-administer','right':'administer'}]");
        board.add("search", "");

        var found = new LinkedHashMap<String, String>();
        users.forEach((name, user) -> found.put(
                name,
                Stream.of(
                                user.get("/staffroom/"),
                                user.get(board.api()),
                                user.get("/staffroom/?mode=edit"),
                                user.post("/staffroom/?mode=edit&action=move&portlet=2&cell=2&position=1", ""),
                                user.post(board.api() + "/portlets/2/move", "{\"cell\":1}"),
                                user.get("/admin/portals/"),
                                user.get("/admin/portals/staffroom/"),
                                user.get(board.api() + "/audit"))
                        .map(response -> response.status() == 303
                                        && response.header("Location").startsWith("/login/")
                                ? "login"
                                : Integer.toString(response.status()))
                        .collect(Collectors.joining(" "))));

        assertThat(found)
                .isEqualTo(Map.of(
                        "visitor", "login 401 login login 401 login login 401",
                        "outsider", "403 403 403 403 403 403 403 403",
                        "view", "200 200 403 403 403 403 403 403",
                        "edit", "200 200 200 303 200 200 403 403",
                        "administer", "200 200 200 303 200 200 200 200"));
        assertThat(users.get("edit").get(board.api()).json().has("grants")).isFalse();
        assertThat(Board.html(users.get("view").get("/staffroom/")).select(".portal-tool"))
                .isEmpty();

        Board.open("not-theirs");
        Response taken = TestUser.submit(
                users.get("administer"),
                "/admin/portals/staffroom/",
                "details",
                "save",
                "version",
                ADMIN.get(board.api()).header("ETag").replace("\"", ""),
                "title",
                "T",
                "template",
                "not-theirs");
        assertThat(taken.text()).contains("Choose one of the options.");
    }

    @Test
    void editorsGetTheirToolsOnACachedPageAndClosingItTakesEffectAtOnce() {
        Board board = Board.open("closing");
        assertThat(board.cached().select(".portal-tool")).isEmpty();

        Response own = ADMIN.get("/closing/");
        assertThat(Board.html(own).select(".portal-tool").eachText()).containsExactly("Edit this page", "Rights");
        assertThat(own.header("Cache-Control")).isEqualTo("private, no-store");
        assertThat(board.page().select(".portal-tool")).isEmpty();

        Board.change(board.api(), workspace -> workspace.put("everyone", false)).expect(200);
        VISITOR.get("/closing/").expect(401);
    }

    @Test
    void aPersonalWorkspaceStartsFromTheTemplateAndIsItsOwnersAlone() throws Exception {
        Board template = Board.of("starter", "'everyone':false");
        template.add("links", "'links':'From the template | /'");
        Board board = Board.of("mine", "'everyone':true,'template':'starter'");
        TestVisitor ada = TestUser.create(SITE, "ada").visitor();
        TestVisitor bob = TestUser.create(SITE, "bob").visitor();
        String own = Board.html(ada.get("/mine/")).select(".tool-mine").attr("href");
        assertThat(board.cached().select(".tool-mine").attr("href")).startsWith("/login/?return=");

        VISITOR.get(own).expect(401);
        assertThat(Board.valid(ADMIN, own).getAttribute("id")).isEqualTo("start");
        TestUser.submit(ada, own, "start", "start").expect(303);
        TestUser.submit(ada, own + "&mode=edit", "addPortal", "add", "title", "Private plans")
                .expect(303);
        assertThat(ada.get(own).text()).contains("From the template", "Private plans");
        assertThat(ada.get("/mine/private-plans/?workspace=mine").expect(200).header("Cache-Control"))
                .isEqualTo("private, no-store");

        assertThat(bob.get(own).text()).contains("Make my page").doesNotContain("Private plans");
        assertThat(bob.post(board.api() + "/personal", "").expect(200).text()).doesNotContain("Private plans");
        bob.get("/mine/private-plans/?workspace=mine").expect(404);
        VISITOR.get("/mine/private-plans/").expect(404);
        JsonNode adas = ada.post(board.api() + "/personal", "").expect(200).json();
        assertThat(adas.at("/pages/1/title").asText()).isEqualTo("Private plans");
        bob.get("/api/v1/workspaces/" + adas.get("key").asText()).expect(403);
        assertThat(ADMIN.get(template.api()).json().get("pages")).hasSize(1);

        TestUser.submit(ada, own + "&mode=edit&panel=reset", "confirm", "confirm")
                .expect(303);
        assertThat(ada.get(own).text()).contains("Make my page");
    }

    @Test
    void pagesAreAddedRenamedMovedAndDeletedThroughTheActionsOfTheDataTree() throws Exception {
        Board board = Board.open("tabs");
        int second = board.addPage("Größe");
        board.addPage("Third");
        var details = (org.w3c.dom.Element) Board.valid(ADMIN, "/tabs/")
                .getElementsByTagName("portal:portalDetails")
                .item(2);
        assertThat(details.hasAttribute("moveRightAction")).isFalse();

        ADMIN.get(details.getAttribute("moveLeftAction")).expect(303);
        assertThat(tabs(VISITOR, "/tabs/")).containsExactly("Start", "Größe", "Third");
        ADMIN.post(details.getAttribute("moveLeftAction"), "").expect(303);
        assertThat(tabs(VISITOR, "/tabs/gr%C3%B6%C3%9Fe/")).containsExactly("Start", "Third", "Größe");

        String page = board.api() + "/pages/" + second;
        String renamed = json("{'title':'First','position':1}");
        ADMIN.put(page, renamed).expect(428);
        ADMIN.with("If-Match", "\"1\"").put(page, renamed).expect(412);
        ADMIN.with("If-Match", ADMIN.get(board.api()).header("ETag"))
                .put(page, renamed)
                .expect(200);
        assertThat(tabs(VISITOR, "/tabs/")).containsExactly("First", "Start", "Third");

        assertThat(ADMIN.post(details.getAttribute("deleteAction"), "")
                        .expect(200)
                        .text())
                .contains("deleted for good");
        Board.cached("/tabs/third/");
        TestUser.submit(ADMIN, details.getAttribute("deleteAction"), "confirm", "confirm")
                .expect(303);
        VISITOR.get("/tabs/third/").expect(404);
        assertThat(ADMIN.delete(board.api()).expect(409).text()).contains("mounts this workspace");
    }

    @Test
    void editorsWhoWorkAtOnceLoseNothing() {
        Board board = Board.open("busy");
        List<Future<Response>> added = IntStream.range(0, 12)
                .mapToObj(n -> ADMIN.start(
                        HttpMethod.POST,
                        board.api() + "/pages/1/portlets",
                        json("{'type':'search'}").getBytes(UTF_8)))
                .toList();

        assertThat(added.stream()
                        .map(reply -> reply.await().expect(201).json().get("id").asInt()))
                .doesNotHaveDuplicates();
        assertThat(board.page().select(".type-search")).hasSize(12);
    }

    @Test
    void anExactMountTakesTheFrontPageAndLeavesTheSectionAllElse() {
        String item = Board.publish("article", "below", "'fields':{}");
        ADMIN.put("/api/v1/sections/content/redirects", Map.of("from", "/?p=12", "to", item));
        Board board = Board.open("front");
        board.add("links", "'links':'Below | /below/'");
        board.addPage("More");
        TestUser.submit(ADMIN, "/admin/portals/front/", "mount", "mount", "path", "/")
                .expect(303);

        assertThat(Board.cached("/").select(".portal-tabs a").eachAttr("href")).containsExactly("/", "/?tab=more");
        assertThat(Board.html(VISITOR.get("/?tab=more"))
                        .select("[aria-current=page]")
                        .text())
                .contains("More");
        assertThat(Board.html(VISITOR.get("/front/?lang=de"))
                        .select(".portal-tabs a")
                        .eachAttr("href"))
                .containsExactly("/front/?lang=de", "/front/more/?lang=de");
        VISITOR.get("/?tab=none").expect(404);
        assertThat(VISITOR.get("/?p=12").expect(301).header("Location")).isEqualTo("/below/");
        assertThat(Board.html(VISITOR.get("/below/")).select("h1").text()).isEqualTo("below");
        assertThat(VISITOR.get("/sitemap.xml").expect(200).text()).contains("/below/");

        String preview = ADMIN.post("/api/v1/previews", "{}")
                .expect(201)
                .json()
                .get("url")
                .asText();
        Document previewed = Board.html(VISITOR.get(preview));
        assertThat(previewed.select(".preview")).hasSize(1);
        assertThat(previewed.select(".type-links a").attr("href")).isEqualTo(preview + "below/");
        VISITOR.get("/preview/" + "x".repeat(preview.length() - 10) + "/").expect(404);

        Response refusal = Board.change(
                "/api/v1/sites/main",
                site -> site.withArrayProperty("mounts").add(Json.tree(new Mount("/x/", "content", "content", true))));
        assertThat(refusal.expect(422).text()).contains("Only a portal can be an exact mount.");
    }

    @Test
    void theMasterThemeShowsAndEditsEveryTypeToo() {
        Board board = Board.open("plain");
        board.add("html", "'html':'<p>Some text</p>'");
        board.add("links", "'links':'A link | /'");
        board.add("search", "");

        Document page = Board.html(ADMIN.get("/plain/?theme-preview=foundry"));
        assertThat(page.select("#content .portlet").eachText())
                .containsExactly("Text Some text", "Links A link", "Search Search");
        assertThat(Board.html(ADMIN.get("/plain/?mode=edit&theme-preview=foundry"))
                        .select("#content .portlet-tools"))
                .hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/portal/",
                "/portal/at-home/?mode=edit",
                "/?mode=edit&panel=add&cell=1",
                "/?mode=edit&panel=add&cell=1&type=category",
                "/portal/?mode=edit&panel=page"
            })
    void theDemosDataTreesAreAsTheSchemaSays(String target) throws Exception {
        org.w3c.dom.Element workspace = Board.valid(RunningSite.demo().administrator(), target);

        assertThat(workspace.getElementsByTagName("bebop:portlet").getLength()).isGreaterThan(2);
        assertThat(workspace.getElementsByTagName("portlet:placeholder").getLength())
                .isZero();
    }
}
