package org.masthead.app.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.masthead.platform.testing.TestVisitor.Response;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Text that tries to become more than text, and the signs that it has. All that it would make is named "evil". */
final class Hostile {
    /** What must still be legible wherever the text is shown. */
    static final String MARK = "<x-evil>";

    static final String LINE =
            "=1,\"' evil=1 >" + MARK + "</script></title></textarea>]]>--><img src=x onerror=evil()>{0}%s$1\\";
    private static final String LINES = LINE + "\r\nEVIL:1\r\n\r\n.\r\n";

    /** From the worst down. A field may refuse control characters or line ends, but must take the last. */
    static final List<String> TEXTS = List.of(LINES + "\0", LINES + "\u0001\u0085\uFFFF", LINES, LINE);

    private static final Pattern CELL = Pattern.compile("\\G\"((?:[^\"]|\"\")*+)\"(?:,|\r\n)");

    private Hostile() {}

    /** Fails unless the text is no more than text in this answer, and tells whether it is there at all. */
    static boolean isShownAsText(Response answer) {
        assertThat(answer.status()).isLessThan(500);
        assertThat(answer.headers().names()).noneMatch("evil"::equalsIgnoreCase);
        String text = answer.text();
        return switch (mediaType(answer)) {
            case "text/html" -> inHtml(text);
            case "application/atom+xml", "application/xml", "text/xml" -> inXml(text);
            case "application/json" -> answer.json().toString().contains(MARK);
            case "text/calendar" -> inCalendar(text);
            case "text/csv" -> inCsv(text.substring(1));
            default -> false;
        };
    }

    static String mediaType(Response answer) {
        return String.valueOf(answer.header("Content-Type")).replaceAll(";.*", "");
    }

    private static boolean inHtml(String html) {
        var page = Jsoup.parse(html);
        for (Element element : page.getAllElements()) {
            boolean made = element.tagName().contains("evil")
                    || (element.is("script:not([type*=json]), style")
                            && element.data().contains("evil"))
                    || element.attributes().asList().stream().anyMatch(Hostile::isMade);
            assertThat(made).as(() -> element.parent().outerHtml()).isFalse();
        }
        return page.text().contains(MARK);
    }

    private static boolean isMade(Attribute attribute) {
        return attribute.getKey().contains("evil")
                || attribute.getKey().equals("onerror")
                || (attribute.getKey().matches("href|src|action")
                        && attribute.getValue().matches("(?is)\\s*javascript:.*"));
    }

    private static boolean inXml(String xml) {
        try {
            var document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
            NodeList all = document.getElementsByTagName("*");
            for (int i = 0; i < all.getLength(); i++) {
                var element = (org.w3c.dom.Element) all.item(i);
                assertThat(element.getTagName()).doesNotContain("evil");
                assertThat(element.hasAttribute("evil")).isFalse();
                if (element.getAttribute("type").equals("html")) {
                    inHtml(element.getTextContent());
                }
            }
            return document.getDocumentElement().getTextContent().contains(MARK);
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new AssertionError("The XML is not well-formed", e);
        }
    }

    private static boolean inCalendar(String calendar) {
        String unfolded = calendar.replace("\r\n ", "");
        assertThat(unfolded.split("\r\n"))
                .allMatch(line -> line.matches("(?!EVIL)[A-Z-]+[:;]\\P{Cntrl}*"))
                .noneMatch(line -> line.contains("=1,"));
        return unfolded.contains(MARK);
    }

    private static boolean inCsv(String csv) {
        assertThat(CELL.matcher(csv).replaceAll("")).as("What is no cell").isEmpty();
        assertThat(CELL.matcher(csv).results().map(cell -> cell.group(1))).noneMatch(cell -> cell.startsWith("="));
        return csv.contains(MARK);
    }
}
