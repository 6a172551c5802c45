package org.masthead.content.types;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** An item's words without markup, field by field. */
public final class PlainText {
    /** @param path such as {@code sections[0].text} */
    public record Passage(String path, String label, Field field, String text) {}

    private PlainText() {}

    /** In the order of the declaration. A field that is not wanted is left out with all its parts. */
    public static List<Passage> of(List<Field> fields, JsonNode values, Predicate<Field> wanted) {
        var passages = new ArrayList<Passage>();
        collect(fields, values, "", wanted, passages);
        return passages;
    }

    private static void collect(
            List<Field> fields, JsonNode values, String parent, Predicate<Field> wanted, List<Passage> passages) {
        for (Field field : fields) {
            JsonNode value = values.path(field.name());
            if (value.isMissingNode() || !wanted.test(field)) {
                continue;
            }
            String path = parent + field.name();
            if (field.kind() == FieldKind.PARTS) {
                for (int i = 0; i < value.size(); i++) {
                    collect(field.partFields(), value.get(i), path + "[" + i + "].", wanted, passages);
                }
            } else {
                passages.add(
                        new Passage(path, requireNonNullElse(field.label(), field.name()), field, text(field, value)));
            }
        }
    }

    private static String text(Field field, JsonNode value) {
        return switch (field.kind()) {
            case RICH_TEXT -> paragraphs(value.asText());
            case GROUP -> value.valueStream().map(JsonNode::asText).collect(Collectors.joining(" "));
            default -> value.asText();
        };
    }

    private static String paragraphs(String html) {
        var text = new StringBuilder();
        RichText.parse(html).traverse(new org.jsoup.select.NodeVisitor() {
            @Override
            public void head(org.jsoup.nodes.Node node, int depth) {
                if (node instanceof TextNode words) {
                    text.append(words.text());
                } else {
                    tail(node, depth);
                }
            }

            @Override
            public void tail(org.jsoup.nodes.Node node, int depth) {
                if (node instanceof Element element && (element.isBlock() || element.nameIs("br"))) {
                    text.append('\n');
                }
            }
        });
        return text.toString()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n\n"));
    }
}
