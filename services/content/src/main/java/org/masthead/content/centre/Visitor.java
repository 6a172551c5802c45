package org.masthead.content.centre;

import java.util.List;
import org.masthead.content.core.Editing;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.ScreenMap;

/**
 * A signed-in user at one screen of the content centre, inside the request's transaction.
 *
 * @param arguments the segments of the path that stood for each {@code *} of the screen's pattern
 */
public record Visitor(Editing editing, Interaction interaction, List<String> arguments) {
    /** The id that an argument names by its number. */
    public ObjectId id(int argument, ObjectType type) {
        return type.id(ScreenMap.number(arguments.get(argument)));
    }
}
