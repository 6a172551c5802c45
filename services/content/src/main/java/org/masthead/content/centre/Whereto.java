package org.masthead.content.centre;

import java.util.List;
import org.masthead.content.folders.Node;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.State;
import org.masthead.platform.url.Url;

/** The addresses of the editors' screens. */
public final class Whereto {
    /** The parameter that says which language of an item a screen is about. */
    public static final String LANGUAGE = "language";

    private Whereto() {}

    /** A folder's contents, or an item's editor. */
    public static Url node(State<?> state, Node node) {
        return node(state, node, "");
    }

    /** @param screen a path below the node's own, with its trailing slash */
    public static Url node(State<?> state, Node node, String screen) {
        return state.at((node.isFolder() ? "/folders/" : "/items/") + node.id() + "/" + screen);
    }

    public static Url item(State<?> state, Node item, String language, String screen) {
        return node(state, item, screen).with(LANGUAGE, language);
    }

    public static Url review(State<?> state, long id) {
        return state.at("/reviews/" + id + "/");
    }

    public static Url release(State<?> state, long id, String screen) {
        return state.at("/releases/" + id + "/" + screen);
    }

    /** The screen that confirms an action on some folders and items. */
    public static Url selection(State<?> state, String action, List<ObjectId> nodes) {
        return state.at("/selection/" + action + "/")
                .with("nodes", nodes.stream().map(ObjectId::toString).toArray(String[]::new));
    }

    public static Url thumbnail(State<?> state, long asset) {
        return state.at("/media/" + asset + "/file/").with("width", "320");
    }
}
