package org.masthead.app.forum;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.dom.DOMSource;
import javax.xml.validation.SchemaFactory;
import org.masthead.app.testing.RunningSite;
import org.masthead.app.testing.TestUser;
import org.masthead.forum.ForumSettings;
import org.masthead.gateway.GatewaySettings;
import org.masthead.platform.json.Json;
import org.masthead.platform.testing.TestClock;
import org.masthead.platform.testing.TestMail;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.testing.TestVisitor.Response;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** A forum of a test's own, mounted at {@code /KEY/} of a site that these tests share, with its clock and its mail. */
record Board(String key) {
    static final int PER_MINUTE = 8;
    static final String MODERATORS = "moderators";
    static final TestClock CLOCK = new TestClock(Instant.parse("2030-01-07T12:00:00Z"));
    static final TestMail MAIL = new TestMail(0);
    static final RunningSite SITE = RunningSite.start(
            MAIL.applyTo(RunningSite.settings())
                    .with(ForumSettings.PER_MINUTE, PER_MINUTE)
                    .with(ForumSettings.ATTACHMENT_SIZE, 4096L)
                    .with(GatewaySettings.PUBLIC_DATA_TREES, true),
            CLOCK);
    static final TestVisitor ADMIN = SITE.administrator();
    static final TestVisitor GUEST = SITE.visitor();

    private static final String NAMESPACE = "http://www.arsdigita.com/forum/1.0";
    private static final AtomicInteger USERS = new AtomicInteger();

    static {
        for (String group : List.of(MODERATORS, "members")) {
            ADMIN.post("/api/v1/groups", Map.of("key", group, "title", group)).expect(201);
        }
        change("/api/v1/sites/main", site -> {
            site.put("origin", SITE.url().toString()).put("timeZone", "Europe/Berlin");
            site.putArray("languages").add("en").add("de");
        });
    }

    /** Everybody reads, users post, and the group {@link #MODERATORS} moderates. */
    static Board create(String key) {
        ADMIN.post("/api/v1/forums", Map.of("key", key, "title", "Forum " + key))
                .expect(201);
        return new Board(key).mount("/" + key + "/").rights("*", "signed-in");
    }

    static TestUser user(String... groups) {
        return TestUser.create(SITE, "user" + USERS.incrementAndGet(), groups);
    }

    static void change(String path, Consumer<ObjectNode> edit) {
        Response read = ADMIN.get(path).expect(200);
        var document = (ObjectNode) read.json();
        edit.accept(document);
        ADMIN.with("If-Match", read.header("ETag")).put(path, document).expect(200);
    }

    Board mount(String path) {
        change(
                "/api/v1/sites/main",
                site -> site.withArrayProperty("mounts")
                        .addObject()
                        .put("path", path)
                        .put("application", "forum")
                        .put("instance", key));
        return this;
    }

    Board rights(String read, String post) {
        change(
                api(""),
                forum -> forum.set(
                        "rights",
                        Json.tree(Map.of(
                                "read", List.of(read), "post", List.of(post), "moderate", List.of(MODERATORS)))));
        return this;
    }

    Board premoderated() {
        change(api(""), forum -> forum.put("premoderated", true));
        return this;
    }

    String api(String path) {
        return "/api/v1/forums/" + key + path;
    }

    String page(String path) {
        return "/" + key + path;
    }

    /** Gives the thread's first message. */
    JsonNode start(TestVisitor who, String subject, String body) {
        return who.post(api("/threads"), Map.of("subject", subject, "body", body))
                .expect(201)
                .json();
    }

    JsonNode reply(TestVisitor who, JsonNode parent, String body) {
        return who.post(api(parent, "/replies"), Map.of("body", body))
                .expect(201)
                .json();
    }

    String api(JsonNode message, String below) {
        return api("/messages/" + message.get("id").asText() + below);
    }

    String threadApi(JsonNode message) {
        return api("/threads/" + message.get("thread").asText());
    }

    String threadPage(JsonNode message) {
        return page("/threads/" + message.get("thread").asText().split(":", 2)[1] + "/");
    }

    static List<TestMail.Received> mailTo(TestUser user) {
        return MAIL.received().stream()
                .filter(mail -> mail.to().startsWith(user.name() + "@"))
                .toList();
    }

    static List<TestMail.Received> awaitMail(TestUser user, int count) {
        return await().until(() -> mailTo(user), all -> all.size() >= count);
    }

    /** The forum's part of a page's data tree, which must be as the schema says. */
    static Element xml(TestVisitor who, String target) {
        return validated(who.get(target + (target.contains("?") ? "&" : "?") + "output=xml"));
    }

    static Element validated(Response response) {
        try {
            var nodes = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(response.expect(200).body().getBytes()))
                    .getDocumentElement()
                    .getChildNodes();
            List<Element> own = IntStream.range(0, nodes.getLength())
                    .mapToObj(nodes::item)
                    .filter(node -> NAMESPACE.equals(node.getNamespaceURI()))
                    .map(Element.class::cast)
                    .toList();
            var validator = SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                    .newSchema(ForumSettings.class.getResource("/schemas/forum.xsd"))
                    .newValidator();
            for (Element element : own) {
                validator.validate(new DOMSource(element));
            }
            return own.getLast();
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(response.text(), e);
        }
    }

    static List<Element> all(Element tree, String name) {
        var nodes = tree.getElementsByTagNameNS("*", name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    static List<String> texts(Element tree, String name) {
        return all(tree, name).stream().map(Element::getTextContent).toList();
    }

    /** What each message of a page offers, such as {@code reply edit}. */
    static List<String> offers(Element tree) {
        return all(tree, "message").stream()
                .map(message -> Stream.of("reply", "edit", "delete", "approve", "reject", "dismiss", "report")
                        .filter(action -> message.hasAttribute(action + "URL"))
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
