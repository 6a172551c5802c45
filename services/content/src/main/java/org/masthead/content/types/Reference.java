package org.masthead.content.types;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.masthead.content.core.Target;

/**
 * Something that a field points at.
 *
 * @param path the field's place in the request, for messages
 * @param shown whether the field reaches the data tree
 */
public record Reference(Target target, Field field, String path, boolean shown) {
    /** Everything that stored values point at. Values that no longer fit the declaration are passed over. */
    public static List<Reference> in(List<Field> fields, JsonNode values) {
        var found = new ArrayList<Reference>();
        collect(fields, values, "fields", true, found);
        return found;
    }

    private static void collect(
            List<Field> fields, JsonNode values, String parent, boolean visible, List<Reference> found) {
        for (Field field : fields) {
            JsonNode value = values.path(field.name());
            String path = parent + "." + field.name();
            boolean shown = visible && field.reachesTree();
            Consumer<String> add = text ->
                    Target.parse(text).ifPresent(target -> found.add(new Reference(target, field, path, shown)));
            switch (field.kind()) {
                case PAGE, LINK, IMAGE, FILE -> add.accept(value.asText());
                case GROUP -> value.forEach(member -> add.accept(member.asText()));
                case RICH_TEXT -> addressesIn(value.asText()).forEach(add);
                case PARTS -> {
                    for (int i = 0; i < value.size(); i++) {
                        collect(field.partFields(), value.path(i), path + "[" + i + "]", shown, found);
                    }
                }
                default -> {}
            }
        }
    }

    /** A quick test that spares parsing: false if the rich text certainly has no stored target. */
    public static boolean mayBeIn(String html) {
        return html.contains("=\"content.");
    }

    private static Stream<String> addressesIn(String html) {
        return mayBeIn(html)
                ? RichText.parse(html).getAllElements().stream()
                        .flatMap(element -> RichText.ADDRESS_ATTRIBUTES.stream().map(element::attr))
                : Stream.empty();
    }
}
