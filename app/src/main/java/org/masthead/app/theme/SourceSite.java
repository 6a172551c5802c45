package org.masthead.app.theme;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.masthead.app.cli.CommandFailure;
import org.masthead.platform.pages.DataTree;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The site whose pages {@code theme dev} shows. Every method blocks, and throws {@link CommandFailure}. */
final class SourceSite {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Set<String> FRAME = Set.of("systemInformation", "siteBanner", "categoryPath", "categoryMenu");

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(PATIENCE)
            .build();
    private final URI url;
    private final String token;

    /** @param token empty for a site that shows everybody its data trees */
    SourceSite(URI url, String token) {
        if (!String.valueOf(url.getScheme()).matches("https?") || url.getHost() == null) {
            throw new CommandFailure("--url must be an address such as http://127.0.0.1:8080, not " + url + ".");
        }
        if (!token.matches("[\\x20-\\x7e]*")) {
            throw new CommandFailure("MASTHEAD_TOKEN holds characters that no token has.");
        }
        this.url = url;
        this.token = token;
        frontPage();
    }

    String origin() {
        return url.getScheme() + "://" + url.getRawAuthority();
    }

    String contextPath() {
        return url.getRawPath().replaceFirst("/+$", "");
    }

    /** Asks for an address as a data tree. A file comes as it is. */
    HttpResponse<InputStream> get(String target, String acceptLanguage) {
        var request = HttpRequest.newBuilder(
                        URI.create(origin() + target + (target.contains("?") ? "&" : "?") + "output=xml"))
                .timeout(PATIENCE)
                .header("Accept-Language", acceptLanguage);
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        try {
            return client.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
        } catch (IOException e) {
            throw new CommandFailure("The site at " + url + " does not answer.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandFailure("Stopped while waiting for " + url + ".", e);
        }
    }

    /** A site renders its error pages itself even when asked for XML, so their tree is made here, in the same shape. */
    byte[] errorTree(int status) {
        boolean forbidden = status == 401 || status == 403;
        byte[] page = DataTree.page("error", status >= 500 ? "serverError" : forbidden ? "forbidden" : "notFound")
                .element("bebop:title", "Error " + status)
                .open("ui:error")
                .attribute("status", status)
                .toBytes();
        return DataTree.withFrame(page, frameOf(frontPage()));
    }

    private byte[] frontPage() {
        HttpResponse<InputStream> reply = get(contextPath() + "/", "*");
        try (InputStream body = reply.body()) {
            if (reply.statusCode() == 401 || reply.statusCode() == 403) {
                throw new CommandFailure("Set MASTHEAD_TOKEN to an administrator's token of the site at " + url + ".");
            }
            if (!isDataTree(reply)) {
                throw new CommandFailure("%s is not the front page of a Masthead site; it answered %d."
                        .formatted(url, reply.statusCode()));
            }
            return body.readAllBytes();
        } catch (IOException e) {
            throw new CommandFailure("The site at " + url + " broke off its answer.", e);
        }
    }

    /** A site map or an uploaded file can be XML too. */
    static boolean isDataTree(HttpResponse<?> reply) {
        return reply.statusCode() == 200
                && reply.headers().firstValue("Content-Type").orElse("").startsWith("application/xml")
                && !reply.request().uri().getPath().matches(".*\\.xml|.*/(files|cms-service|themes)/.*");
    }

    private static byte[] frameOf(byte[] page) {
        try {
            var factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            Document tree = factory.newDocumentBuilder().parse(new ByteArrayInputStream(page));
            NodeList parts = tree.getDocumentElement().getChildNodes();
            for (int i = parts.getLength() - 1; i >= 0; i--) {
                if (!FRAME.contains(String.valueOf(parts.item(i).getLocalName()))) {
                    tree.getDocumentElement().removeChild(parts.item(i));
                }
            }
            var frame = new ByteArrayOutputStream();
            var writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty("omit-xml-declaration", "yes");
            writer.transform(new DOMSource(tree), new StreamResult(frame));
            return frame.toByteArray();
        } catch (ParserConfigurationException | SAXException | IOException | TransformerException e) {
            throw new CommandFailure("The front page's data tree cannot be read: " + e.getMessage(), e);
        }
    }
}
