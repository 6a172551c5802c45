package org.masthead.app.wordpress.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The classic editor stores no paragraph tags: a blank line parts paragraphs, and a line end is a line break. */
final class Paragraphs {
    private static final Pattern BLANK_LINE = Pattern.compile("\\n[ \\t]*+\\n\\s*+");
    private static final Set<String> BLOCKS = Set.of(("address article aside blockquote center dd details div dl dt "
                    + "fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr li main nav ol p pre section "
                    + "summary table tbody td tfoot th thead tr ul caption")
            .split(" "));
    private static final Set<String> ALWAYS_IN_PARAGRAPHS = Set.of("body", "blockquote");
    private static final String CONTAINERS = "body, blockquote, div, section, article, aside, details, li, dd, td";

    private Paragraphs() {}

    /** Wraps loose text in paragraphs. */
    static void wrap(Element body) {
        for (Element container : body.select(CONTAINERS)) {
            boolean needed = ALWAYS_IN_PARAGRAPHS.contains(container.normalName()) || hasBlankLineInText(container);
            if (needed && container.closest("pre") == null) {
                wrapChildren(container);
            }
        }
    }

    /** Turns line ends between words into line breaks. */
    static void breakLines(Element body) {
        for (Element element : body.getAllElements()) {
            boolean hasLineEnds = element.textNodes().stream()
                    .anyMatch(text -> text.getWholeText().contains("\n"));
            if (hasLineEnds && element.closest("pre, audio, video, picture") == null) {
                breakLinesIn(element);
            }
        }
    }

    private static boolean hasBlankLineInText(Element container) {
        return container.textNodes().stream()
                .anyMatch(text -> !text.isBlank()
                        && BLANK_LINE.matcher(text.getWholeText()).find());
    }

    private static void wrapChildren(Element container) {
        List<Node> run = new ArrayList<>();
        for (Node node : detachChildren(container)) {
            if (node instanceof TextNode text) {
                String[] parts = BLANK_LINE.split(text.getWholeText(), -1);
                run.add(new TextNode(parts[0]));
                for (int i = 1; i < parts.length; i++) {
                    endParagraph(run, container);
                    run.add(new TextNode(parts[i]));
                }
            } else if (isBlock(node)) {
                endParagraph(run, container);
                container.appendChild(node);
            } else {
                run.add(node);
            }
        }
        endParagraph(run, container);
    }

    private static void endParagraph(List<Node> run, Element container) {
        if (!run.stream().allMatch(Paragraphs::isBlank)) {
            if (run.getFirst() instanceof TextNode first) {
                first.text(first.getWholeText().stripLeading());
            }
            if (run.getLast() instanceof TextNode last) {
                last.text(last.getWholeText().stripTrailing());
            }
            Element paragraph = container.appendElement("p");
            run.forEach(paragraph::appendChild);
        }
        run.clear();
    }

    private static void breakLinesIn(Element element) {
        boolean inLine = false;
        boolean pendingBreak = false;
        for (Node node : detachChildren(element)) {
            List<Node> lines = node instanceof TextNode text ? lines(text) : List.of(node);
            for (int i = 0; i < lines.size(); i++) {
                Node line = lines.get(i);
                pendingBreak |= i > 0 && inLine;
                if (!isBlank(line)) {
                    inLine = !isBlock(line) && !line.nameIs("br");
                    if (pendingBreak && inLine) {
                        element.appendElement("br");
                    }
                    pendingBreak = false;
                }
                element.appendChild(line);
            }
        }
    }

    /** Each line keeps its line end, which is the space between words wherever no break takes its place. */
    private static List<Node> lines(TextNode text) {
        List<Node> lines = new ArrayList<>();
        for (String line : text.getWholeText().split("(?<=\\n)", -1)) {
            lines.add(new TextNode(line));
        }
        return lines;
    }

    static List<Node> detachChildren(Element element) {
        List<Node> children = List.copyOf(element.childNodes());
        element.empty();
        return children;
    }

    private static boolean isBlank(Node node) {
        return node instanceof TextNode text && text.isBlank();
    }

    static boolean isBlock(Node node) {
        return node instanceof Element element
                && element.stream().anyMatch(inner -> BLOCKS.contains(inner.normalName()));
    }
}
