package org.masthead.content.centre;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import org.masthead.content.items.Comparison;
import org.masthead.content.items.Revision;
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
                Parts.quiet(Words.of(
                                "The words are the same. Formatting, a link or an image has changed.",
                                "Die Wörter sind gleich. Formatierung, ein Link oder ein Bild wurde geändert."))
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
