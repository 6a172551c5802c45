package org.masthead.platform.ids;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The kind of a stored object, as dotted words such as {@code content.item}. Further words make a subtype:
 * {@code content.item.article} is a {@code content.item}.
 */
public record ObjectType(String name) {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]{0,62}(\\.[a-z][a-z0-9-]{0,62}){1,7}");

    public ObjectType {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("\"" + name + "\" is not a type such as content.item.");
        }
    }

    public boolean isA(ObjectType other) {
        return name.equals(other.name) || name.startsWith(other.name + ".");
    }

    public ObjectId id(long key) {
        return id(Long.toString(key));
    }

    public ObjectId id(String... key) {
        return new ObjectId(this, List.of(key));
    }

    @Override
    public String toString() {
        return name;
    }
}
