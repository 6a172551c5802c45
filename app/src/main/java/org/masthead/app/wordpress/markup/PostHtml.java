package org.masthead.app.wordpress.markup;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.masthead.app.wordpress.export.Post;

/** Converts the content of one post. */
public final class PostHtml {
    private static final List<String> ADDRESS_ATTRIBUTES = List.of("href", "src", "poster");

    private PostHtml() {}

    public static String of(Post post, Surroundings surroundings) {
        String html = Blocks.flatten(post.content().replace("\r\n", "\n"), post.metaValue("footnotes"), surroundings);
        Element body = parse(Shortcodes.expand(html, post.id(), surroundings));
        Embeds.replaceFrames(body, surroundings);
        Paragraphs.wrap(body);
        if (!Blocks.occurIn(post.content())) {
            Paragraphs.breakLines(body);
        }
        Embeds.linkBareAddresses(body);
        Tidying.tidy(body);
        rewriteAddresses(body, surroundings);
        return body.html().strip();
    }

    /** A comment has no blocks or shortcodes, and its line ends count. */
    public static String ofComment(String content) {
        Element body = parse(content.replace("\r\n", "\n"));
        Paragraphs.wrap(body);
        Paragraphs.breakLines(body);
        return body.html().strip();
    }

    /** A body that holds the markup without its comments, and prints without added spaces. */
    static Element parse(String html) {
        Document document = Jsoup.parseBodyFragment(html);
        document.outputSettings().prettyPrint(false);
        Element body = document.body();
        for (Element element : body.getAllElements()) {
            if (element.childNodes().stream().anyMatch(Comment.class::isInstance)) {
                removeComments(element);
            }
        }
        return body;
    }

    /** Joins the text on both sides, so that a "more" mark on a line of its own leaves a blank line. */
    private static void removeComments(Element element) {
        StringBuilder text = new StringBuilder();
        for (Node node : Paragraphs.detachChildren(element)) {
            if (node instanceof TextNode words) {
                text.append(words.getWholeText());
            } else if (!(node instanceof Comment)) {
                element.appendText(text.toString()).appendChild(node);
                text.setLength(0);
            }
        }
        element.appendText(text.toString());
    }

    private static void rewriteAddresses(Element body, Surroundings surroundings) {
        for (Element element : body.getAllElements()) {
            for (String attribute : ADDRESS_ATTRIBUTES) {
                if (element.hasAttr(attribute)) {
                    element.attr(
                            attribute,
                            surroundings.newAddress(element.attr(attribute).strip()));
                }
            }
        }
    }
}
