package org.masthead.content.types;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jsoup.nodes.Element;

/** The line or two that lists show for an item. */
public final class Summary {
    private static final int LENGTH = 200;
    private static final int MARKUP_READ_FIRST = 1000;
    private static final int MARKUP_READ = 8000;

    private Summary() {}

    /** The first multi-line text that lists carry; failing that, the opening of the first rich text. */
    public static String of(ContentType type, JsonNode values) {
        List<Field> filled = type.fields().stream()
                .filter(field -> field.reachesTree() && values.has(field.name()))
                .toList();
        return filled.stream()
                .filter(field -> field.list() && field.multiline())
                .map(field -> values.get(field.name()).asText())
                .findFirst()
                .or(() -> filled.stream()
                        .filter(field -> field.kind() == FieldKind.RICH_TEXT)
                        .map(field -> opening(values.get(field.name()).asText()))
                        .findFirst())
                .orElse("");
    }

    private static Element start(String html, int characters) {
        return RichText.parse(html.substring(0, Math.min(html.length(), characters)));
    }

    private static String opening(String html) {
        Element body = start(html, MARKUP_READ_FIRST);
        String paragraphs = body.select("p").text();
        if (html.length() > MARKUP_READ_FIRST && paragraphs.length() < 3 * LENGTH) {
            body = start(html, MARKUP_READ);
            paragraphs = body.select("p").text();
        }
        String text = paragraphs.isBlank() ? body.text() : paragraphs;
        if (text.codePointCount(0, text.length()) <= LENGTH) {
            return text;
        }
        int limit = text.offsetByCodePoints(0, LENGTH);
        int space = text.lastIndexOf(' ', limit);
        return text.substring(0, space > limit / 2 ? space : limit) + "…";
    }
}
