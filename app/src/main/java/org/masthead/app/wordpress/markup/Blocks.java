package org.masthead.app.wordpress.markup;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Set;
import java.util.TreeSet;
import org.jsoup.nodes.Element;

/**
 * Removes the comments that delimit the block editor's blocks. Most blocks keep their HTML between two comments; a
 * block that is one comment alone was drawn by PHP on each request, and only some of those can be rebuilt.
 */
final class Blocks {
    private static final String OPENING = "<!-- wp:";
    private static final int MAX_REUSABLE_BLOCKS = 100;
    private static final int MAX_LENGTH = 8_000_000;
    private static final int MAX_NAMED = 5;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Surroundings surroundings;
    private final String footnotes;
    private final StringBuilder html = new StringBuilder();
    private final Set<String> leftOut = new TreeSet<>();
    private int reused;

    private Blocks(Surroundings surroundings, String footnotes) {
        this.surroundings = surroundings;
        this.footnotes = footnotes;
    }

    static boolean occurIn(String content) {
        return content.contains(OPENING);
    }

    /** @param footnotes the post's custom field of that name */
    static String flatten(String content, String footnotes, Surroundings surroundings) {
        Blocks blocks = new Blocks(surroundings, footnotes);
        blocks.append(content);
        blocks.reportLeftOut();
        return blocks.html.toString();
    }

    private void append(String content) {
        int at = 0;
        while (true) {
            int start = content.indexOf(OPENING, at);
            int end = start < 0 ? -1 : content.indexOf("-->", start);
            if (end < 0) {
                html.append(content, at, content.length());
                return;
            }
            html.append(content, at, start);
            String comment = content.substring(start + OPENING.length(), end).strip();
            if (comment.endsWith("/")) {
                String[] parts = comment.substring(0, comment.length() - 1).split("\\s+", 2);
                rebuild(parts[0], parts.length > 1 ? parts[1] : "");
            }
            at = end + "-->".length();
        }
    }

    private void rebuild(String name, String attributes) {
        switch (name) {
            case "block" -> appendReusable(parse(attributes).path("ref").asText());
            case "footnotes" -> appendFootnotes();
            case "embed" -> appendAddress(parse(attributes).path("url").asText());
            default -> leftOut.add(name);
        }
    }

    private void appendReusable(String id) {
        // The limits end a block that includes itself.
        boolean withinLimits = reused++ < MAX_REUSABLE_BLOCKS && html.length() < MAX_LENGTH;
        surroundings
                .reusableBlock(id)
                .filter(markup -> withinLimits)
                .ifPresentOrElse(this::append, () -> leftOut.add("reusable block " + id));
    }

    private void appendFootnotes() {
        Element list = PostHtml.parse("").appendElement("ol");
        for (JsonNode note : parse(footnotes)) {
            list.appendElement("li")
                    .id(note.path("id").asText())
                    .html(note.path("content").asText());
        }
        html.append("<hr>").append(list.outerHtml());
    }

    private void appendAddress(String address) {
        html.append(new Element("p").text(address).outerHtml());
    }

    private void reportLeftOut() {
        if (!leftOut.isEmpty()) {
            String more = leftOut.size() > MAX_NAMED ? " and " + (leftOut.size() - MAX_NAMED) + " more" : "";
            surroundings.warn("Left out blocks whose content is not in the export: "
                    + String.join(", ", leftOut.stream().limit(MAX_NAMED).toList()) + more + ".");
        }
    }

    private static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            return MissingNode.getInstance();
        }
    }
}
