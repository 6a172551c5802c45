package org.masthead.content.centre;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Target;
import org.masthead.content.folders.Node;
import org.masthead.content.items.Comparison;
import org.masthead.content.items.Revision;
import org.masthead.content.types.ContentType;
import org.masthead.content.types.Field;
import org.masthead.content.types.Reference;
import org.masthead.content.types.RichText;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;

/** Shows what differs between two states of an item, word by word. */
public final class Differences {
    /** How many characters of unchanged text stand on each side of a change. */
    private static final int CONTEXT = 160;

    public static final Component<Comparison> VIEW = Differences::write;

    private Differences() {}

    /** Compares what editors see: links and images by their names, those inside rich text too. */
    public static Comparison between(Editing editing, Node item, Revision from, Revision to) {
        ContentType type = editing.catalogue().types().of(item);
        Titles titles = Titles.of(
                editing,
                Stream.of(from, to)
                        .flatMap(revision -> Reference.in(type.fields(), revision.fields()).stream())
                        .map(Reference::target)
                        .toList());
        UnaryOperator<Revision> readable =
                revision -> holding(revision, revision.title(), named(type.fields(), revision.fields(), titles));
        return Comparison.of(type, readable.apply(from), readable.apply(to));
    }

    private static JsonNode named(List<Field> fields, JsonNode values, Titles titles) {
        ObjectNode named = JsonNodeFactory.instance.objectNode();
        for (Field field :
                fields.stream().filter(field -> values.has(field.name())).toList()) {
            JsonNode value = values.get(field.name());
            named.set(
                    field.name(),
                    switch (field.kind()) {
                        case PAGE, LINK, IMAGE, FILE -> new TextNode(name(value.asText(), titles));
                        case GROUP ->
                            named.arrayNode()
                                    .addAll(value.valueStream()
                                            .map(id -> new TextNode(name(id.asText(), titles)))
                                            .toList());
                        case PARTS ->
                            named.arrayNode()
                                    .addAll(value.valueStream()
                                            .map(part -> named(field.partFields(), part, titles))
                                            .toList());
                        case RICH_TEXT -> {
                            Element body = RichText.parse(value.asText());
                            body.select("a[href]")
                                    .forEach(link -> link.appendText(" [" + name(link.attr("href"), titles) + "]"));
                            body.select("img")
                                    .forEach(image -> image.after(RichText.escape(
                                            "[" + name(image.attr("src"), titles) + ": " + image.attr("alt") + "]")));
                            yield new TextNode(body.html());
                        }
                        default -> value;
                    });
        }
        return named;
    }

    /** With the number, since two things may have one name. */
    private static String name(String address, Titles titles) {
        return titles.of(address)
                + Target.parse(address).map(target -> " (" + target.id() + ")").orElse("");
    }

    /** The same revision with other contents, which need not have been stored. */
    public static Revision holding(Revision revision, String title, JsonNode fields) {
        return new Revision(
                revision.id(),
                revision.variantId(),
                revision.itemId(),
                revision.language(),
                revision.number(),
                title,
                fields,
                revision.dated(),
                revision.author(),
                revision.authorName(),
                revision.createdAt());
    }

    private static void write(State<? extends Comparison> state) {
        if (state.model().fields().isEmpty()) {
            Ui.empty(Words.of("They are the same", "Sie sind gleich")).write(state);
        }
        for (Comparison.Difference difference : state.model().fields()) {
            List<Comparison.Segment> segments = difference.segments();
            DataTree tree =
                    state.tree().open("kit:difference").attribute("label", state.say(Parts.label(difference.label())));
            if (segments.stream().allMatch(segment -> segment.kind() == Comparison.Kind.SAME)) {
                Parts.quiet(Words.of("Only the formatting has changed.", "Nur die Formatierung wurde geändert."))
                        .write(state);
            } else {
                // As an attribute, since the renderer drops text that is only white space.
                segments.forEach(
                        segment -> tree.open("kit:" + segment.kind().name().toLowerCase(Locale.ROOT))
                                .attribute("text", shortened(segment))
                                .close());
            }
            tree.close();
        }
    }

    private static String shortened(Comparison.Segment segment) {
        String text = segment.text();
        int head = text.indexOf(' ', CONTEXT);
        int tail = text.lastIndexOf(' ', text.length() - CONTEXT);
        return segment.kind() == Comparison.Kind.SAME && head > 0 && tail - head > CONTEXT
                ? text.substring(0, head) + " […]" + text.substring(tail)
                : text;
    }
}
