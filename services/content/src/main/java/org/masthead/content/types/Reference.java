package org.masthead.content.types;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.masthead.content.core.Target;
import org.masthead.platform.text.SafeHtml;

/**
 * Something that a field points at.
 *
 * @param path the field's place in the request, for messages
 * @param shown whether the field reaches the data tree
 */
public record Reference(Target target, Field field, String path, boolean shown) {
    private static final Pattern SITE_PATH = Pattern.compile("/(?!/)\\S{0,400}");

    /** An address as it is stored: a {@link Target}, or anything else that a link may hold. */
    private record Address(String text, Field field, String path, boolean shown) {}

    /** Every object that stored values point at. */
    public static List<Reference> in(List<Field> fields, JsonNode values) {
        return addresses(fields, values).stream()
                .flatMap(address -> Target.parse(address.text())
                        .map(target -> new Reference(target, address.field(), address.path(), address.shown()))
                        .stream())
                .toList();
    }

    /**
     * The ids that stored values point at, and the paths on the site that named no object when they were written, each
     * with whether visitors are shown it.
     */
    public static Map<String, Boolean> targets(List<Field> fields, JsonNode values) {
        var targets = new HashMap<String, Boolean>();
        for (Address address : addresses(fields, values)) {
            Target.parse(address.text())
                    .map(target -> target.objectId().toString())
                    .or(() -> Optional.of(address.text()).filter(SITE_PATH.asMatchPredicate()))
                    .ifPresent(target -> targets.merge(target, address.shown(), Boolean::logicalOr));
        }
        return targets;
    }

    /** A quick test that spares parsing: false if the rich text certainly has no stored target. */
    public static boolean mayBeIn(String html) {
        return html.contains("=\"content.");
    }

    private static List<Address> addresses(List<Field> fields, JsonNode values) {
        var found = new ArrayList<Address>();
        collect(fields, values, "fields", true, found);
        return found;
    }

    private static void collect(
            List<Field> fields, JsonNode values, String parent, boolean visible, List<Address> found) {
        for (Field field : fields) {
            JsonNode value = values.path(field.name());
            String path = parent + "." + field.name();
            boolean shown = visible && field.reachesTree();
            Consumer<String> add = text -> found.add(new Address(text, field, path, shown));
            switch (field.kind()) {
                case PAGE, LINK, IMAGE, FILE -> add.accept(value.asText());
                case GROUP -> value.forEach(member -> add.accept(member.asText()));
                case RICH_TEXT -> SafeHtml.addressesIn(value.asText()).forEach(add);
                case PARTS -> {
                    for (int i = 0; i < value.size(); i++) {
                        collect(field.partFields(), value.path(i), path + "[" + i + "]", shown, found);
                    }
                }
                default -> {}
            }
        }
    }
}
