package org.masthead.search.indexing;

import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.masthead.search.text.Token;

/** The words of an XML document. It is read leniently, and nothing that it refers to is fetched or expanded. */
final class XmlText {
    private static final int MAX_DEPTH = 8;
    private static final int MAX_NAME = 40;

    private XmlText() {}

    /** Gives all the text, and tells of each element below the root: its local name in lower case, and all text in it. */
    static String read(String xml, BiConsumer<String, String> elements) {
        var all = new StringBuilder();
        for (Element root : Jsoup.parse(xml, "", Parser.xmlParser()).children()) {
            all.append(textOf(root));
            root.traverse((node, depth) -> {
                if (depth > 0 && depth <= MAX_DEPTH && node instanceof Element element) {
                    String name =
                            element.normalName().substring(element.normalName().indexOf(':') + 1);
                    elements.accept(Token.cut(name, MAX_NAME), textOf(element));
                }
            });
        }
        return all.toString();
    }

    private static String textOf(Element element) {
        return element.nodeStream(org.jsoup.nodes.TextNode.class)
                .map(text -> text.getWholeText().strip())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
