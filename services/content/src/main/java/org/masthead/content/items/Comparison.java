package org.masthead.content.items;

import static java.util.Objects.requireNonNullElse;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.masthead.content.types.ContentType;
import org.masthead.content.types.Field;
import org.masthead.content.types.PlainText;
import org.masthead.platform.ids.ObjectId;

/** How two revisions differ, word by word. Only the fields that differ are listed. */
public record Comparison(ObjectId from, ObjectId to, List<Difference> fields) {
    /** Beyond this many words in the stretch that differs, it is shown as replaced whole: comparing costs their square. */
    private static final int MOST_WORDS = 10_000;

    private static final Pattern WORD =
            Pattern.compile("\\p{IsIdeographic}|[\\p{L}\\p{M}\\p{N}&&[^\\p{IsIdeographic}]]+|\\s+|.");

    /** @param segments all {@code same} when only formatting, a link or an image has changed */
    public record Difference(String field, String label, List<Segment> segments) {}

    public record Segment(Kind kind, String text) {}

    public enum Kind {
        SAME,
        REMOVED,
        ADDED
    }

    public static Comparison of(ContentType type, Revision from, Revision to) {
        var differences = new ArrayList<Difference>();
        if (!from.title().equals(to.title())) {
            differences.add(new Difference("title", "Title", segments(from.title(), to.title())));
        }
        for (Field field : type.fields()) {
            if (!from.fields().path(field.name()).equals(to.fields().path(field.name()))) {
                differences.add(new Difference(
                        field.name(),
                        requireNonNullElse(field.label(), field.name()),
                        segments(text(field, from), text(field, to))));
            }
        }
        return new Comparison(from.objectId(), to.objectId(), differences);
    }

    private static String text(Field field, Revision revision) {
        return PlainText.of(List.of(field), revision.fields(), _ -> true).stream()
                .map(PlainText.Passage::text)
                .collect(Collectors.joining("\n\n"));
    }

    static List<Segment> segments(String before, String after) {
        List<String> old = words(before);
        List<String> current = words(after);
        int head = sharedLength(old, current);
        int tail = sharedLength(
                old.subList(head, old.size()).reversed(),
                current.subList(head, current.size()).reversed());
        List<String> removed = old.subList(head, old.size() - tail);
        List<String> added = current.subList(head, current.size() - tail);

        var segments = new ArrayList<Segment>();
        add(segments, Kind.SAME, old.subList(0, head));
        if (removed.size() + added.size() > MOST_WORDS) {
            add(segments, Kind.REMOVED, removed);
            add(segments, Kind.ADDED, added);
        } else {
            int done = 0;
            for (AbstractDelta<String> delta : DiffUtils.diff(removed, added).getDeltas()) {
                add(segments, Kind.SAME, removed.subList(done, delta.getSource().getPosition()));
                add(segments, Kind.REMOVED, delta.getSource().getLines());
                add(segments, Kind.ADDED, delta.getTarget().getLines());
                done = delta.getSource().getPosition() + delta.getSource().size();
            }
            add(segments, Kind.SAME, removed.subList(done, removed.size()));
        }
        add(segments, Kind.SAME, old.subList(old.size() - tail, old.size()));
        return segments;
    }

    private static List<String> words(String text) {
        return WORD.matcher(text)
                .results()
                .map(java.util.regex.MatchResult::group)
                .toList();
    }

    private static int sharedLength(List<String> one, List<String> other) {
        int length = 0;
        while (length < Math.min(one.size(), other.size()) && one.get(length).equals(other.get(length))) {
            length++;
        }
        return length;
    }

    private static void add(List<Segment> segments, Kind kind, List<String> words) {
        if (!words.isEmpty()) {
            String before = !segments.isEmpty() && segments.getLast().kind() == kind
                    ? segments.removeLast().text()
                    : "";
            segments.add(new Segment(kind, before + String.join("", words)));
        }
    }
}
