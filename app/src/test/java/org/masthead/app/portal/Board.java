package org.masthead.app.portal;

import static java.util.Objects.requireNonNull;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.validation.SchemaFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.masthead.app.testing.RunningSite;
import org.masthead.platform.json.Json;
import org.masthead.platform.outbound.OutboundSettings;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.testing.TestClock;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.testing.TestVisitor.Response;
import org.masthead.portal.PortalService;
import org.masthead.portal.PortalSettings;

/** A workspace that is mounted at {@code /KEY/}, on the one site that the portal's tests share. */
record Board(String key) {
    static final TestClock CLOCK = new TestClock(Instant.parse("2031-03-10T12:00:00Z"));
    static final RunningSite SITE = RunningSite.start(
            RunningSite.settings()
                    .with(OutboundSettings.ALLOWED_HOSTS, List.of("127.0.0.1"))
                    .with(PortalSettings.PORTLET_TIME, Duration.ofSeconds(4)),
            CLOCK);
    static final TestVisitor ADMIN = SITE.administrator();
    static final TestVisitor VISITOR = SITE.visitor();

    static {
        changeSite(site -> site.put("timeZone", "Europe/Berlin")
                .putArray("languages")
                .add("en")
                .add("de"));
    }

    /** JSON with single quotes. */
    static String json(String text, Object... values) {
        return text.replace('\'', '"').formatted(values);
    }

    static Board open(String key) {
        return of(key, "'everyone':true");
    }

    static Board of(String key, String properties) {
        ADMIN.post("/api/v1/workspaces", json("{'key':'%s','title':'Start'," + properties + "}", key))
                .expect(201);
        var board = new Board(key);
        board.mount(board.path(), false);
        return board;
    }

    static void changeSite(Consumer<ObjectNode> edit) {
        change("/api/v1/sites/main", edit).expect(200);
    }

    /** Reads a document as the administrator, and sends it back changed. */
    static Response change(String target, Consumer<ObjectNode> edit) {
        Response read = ADMIN.get(target).expect(200);
        var document = (ObjectNode) read.json();
        edit.accept(document);
        return ADMIN.with("If-Match", read.header("ETag")).put(target, document);
    }

    /** Gives the id of an item that is live. */
    static String publish(String type, String name, String more) {
        String id = draft(type, name, more);
        ADMIN.post("/api/v1/items/" + id + "/publish", "{}").expect(200);
        return id;
    }

    static String draft(String type, String name, String more) {
        String body = json("{'type':'%s','name':'%2$s','language':'en','title':'%2$s'," + more + "}", type, name);
        return ADMIN.post("/api/v1/sections/content/items", body)
                .expect(201)
                .json()
                .get("id")
                .asText();
    }

    void mount(String path, boolean exact) {
        changeSite(site -> site.withArrayProperty("mounts").add(Json.tree(new Mount(path, "portal", key, exact))));
    }

    String path() {
        return "/" + key + "/";
    }

    String api() {
        return "/api/v1/workspaces/" + key;
    }

    /** Adds a portlet to the first page, and gives its id. */
    int add(String type, String settings) {
        return add(1, json("{'type':'%s','settings':{" + settings + "}}", type));
    }

    int add(int page, String portlet) {
        return ADMIN.post(api() + "/pages/" + page + "/portlets", json(portlet.replace("%", "%%")))
                .expect(201)
                .json()
                .get("id")
                .asInt();
    }

    int addPage(String title) {
        return ADMIN.post(api() + "/pages", Map.of("title", title))
                .expect(201)
                .json()
                .get("id")
                .asInt();
    }

    static Document html(Response response) {
        return Jsoup.parse(response.expect(200).text());
    }

    /** What a visitor gets, once it is in the cache. */
    Document cached() {
        return cached(path());
    }

    static Document cached(String path) {
        return html(await().pollDelay(Duration.ZERO)
                .until(() -> VISITOR.get(path), page -> page.cache().equals("HIT")));
    }

    /** What a visitor gets at once. */
    Document page() {
        return html(VISITOR.get(path()));
    }

    /** Fails unless the page's data tree is as the schema says, and gives its {@code portal:workspace}. */
    static org.w3c.dom.Element valid(TestVisitor administrator, String target) throws Exception {
        Response tree = administrator
                .get(target + (target.contains("?") ? "&" : "?") + "output=xml")
                .expect(200);
        var workspace = (org.w3c.dom.Element) DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(tree.body().getBytes()))
                .getElementsByTagName("portal:workspace")
                .item(0);
        SchemaFactory.newDefaultInstance()
                .newSchema(PortalService.class.getResource("/schemas/portal.xsd"))
                .newValidator()
                .validate(new DOMSource(requireNonNull(workspace)));
        return workspace;
    }
}
