package org.masthead.platform.ids;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.stream.Collectors;
import org.masthead.platform.http.Problem;
import org.masthead.platform.url.Percent;

/** Names one stored object, and prints as text that parses back: {@code content.item:42}. */
public record ObjectId(ObjectType type, List<String> key) {
    public ObjectId {
        key = List.copyOf(key);
        if (key.isEmpty() || key.contains("")) {
            throw new IllegalArgumentException("An id needs a key after its type, as in content.item:42.");
        }
    }

    /** @throws IllegalArgumentException when the text is not an id */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static ObjectId parse(String text) {
        List<String> parts = List.of(text.split(":", -1));
        if (parts.size() < 2) {
            throw new IllegalArgumentException("\"" + text + "\" is not an id such as content.item:42.");
        }
        return new ObjectId(
                new ObjectType(parts.getFirst()),
                parts.stream().skip(1).map(Percent::decode).toList());
    }

    /**
     * The numeric key, for loading the object as the given type.
     *
     * @throws Problem when this is the id of anything but that type or a subtype
     */
    public long number(ObjectType expected) {
        if (!type.isA(expected)) {
            throw Problem.badRequest(this + " is not the id of a " + expected + ".");
        }
        if (key.size() != 1 || !key.getFirst().matches("[0-9]{1,18}")) {
            throw Problem.badRequest("The key of a " + expected + " is one number, which " + this + " lacks.");
        }
        return Long.parseLong(key.getFirst());
    }

    @JsonValue
    @Override
    public String toString() {
        return key.stream().map(Percent::encode).collect(Collectors.joining(":", type + ":", ""));
    }
}
