package org.masthead.content.core;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;

/**
 * A link's target inside the installation, as it is stored: an id, then perhaps a query or a fragment. It follows
 * the object wherever that moves.
 */
public record Target(ObjectType type, long id, String suffix) {
    private static final Pattern FORM =
            Pattern.compile("(content\\.(?:item|folder|category|asset)):([0-9]{1,18})([?#]\\S{0,500})?");

    public static Optional<Target> parse(String text) {
        Matcher matcher = FORM.matcher(text);
        return matcher.matches()
                ? Optional.of(new Target(
                        new ObjectType(matcher.group(1)),
                        Long.parseLong(matcher.group(2)),
                        requireNonNullElse(matcher.group(3), "")))
                : Optional.empty();
    }

    public static Target of(ObjectType type, long id) {
        return new Target(type, id, "");
    }

    public boolean is(ObjectType other) {
        return type.equals(other);
    }

    public ObjectId objectId() {
        return type.id(id);
    }

    @Override
    public String toString() {
        return objectId() + suffix;
    }
}
