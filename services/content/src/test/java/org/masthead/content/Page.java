package org.masthead.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.json.Json;
import org.masthead.platform.pages.Dependencies;
import org.w3c.dom.NodeList;

/** What the gateway gets for a page. Paths are XPath, with names written without their prefixes. */
public record Page(ServiceClient.Answer answer) {
    public int status() {
        return answer.status();
    }

    public String header(String name) {
        return answer.headers().get(name);
    }

    public String location() {
        return header("Location");
    }

    public Dependencies dependencies() {
        return Json.read(header(Dependencies.HEADER), Dependencies.class);
    }

    /** Whether the gateway would drop this page on hearing of these changes. */
    public boolean isReachedBy(List<Change> changes) {
        Set<String> tags = dependencies().tags();
        return changes.stream()
                .anyMatch(change -> !Collections.disjoint(tags, change.changed())
                        || !Collections.disjoint(tags, change.withdrawn()));
    }

    public String title() {
        return text("/page/title");
    }

    public String body() {
        return text("//item/textAsset/content");
    }

    /** The titles in the list with that id. */
    public List<String> list(String id) {
        return texts("//simpleObjectList[@id='" + id + "']//item/attribute[@name='title']");
    }

    public List<String> menu() {
        return texts("//categoryMenu/category//category/@title");
    }

    public List<String> breadcrumbs() {
        return texts("//categoryPath/category/@title");
    }

    public String text(String path) {
        return String.join("|", texts(path));
    }

    public List<String> texts(String path) {
        try {
            String xml = answer.ok().body().toString().replaceAll("(</?)[a-z]+:", "$1");
            var document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
            var nodes = (NodeList)
                    XPathFactory.newDefaultInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(i -> nodes.item(i).getTextContent())
                    .toList();
        } catch (Exception e) {
            throw new AssertionError("Cannot read " + path + " from " + answer.status() + " " + answer.body(), e);
        }
    }
}
