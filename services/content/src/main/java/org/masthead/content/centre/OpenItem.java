package org.masthead.content.centre;

import java.time.ZoneId;
import org.masthead.content.access.Role;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.items.Revision;
import org.masthead.content.items.Revisions;
import org.masthead.content.sections.Section;
import org.masthead.content.types.ContentType;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Text;
import org.masthead.platform.url.Url;

/** The item that a screen is about, in one of its languages. */
public record OpenItem(Editing editing, Node node, Revision draft) {
    public static final Text<OpenItem> TITLE = Text.from(item -> item.draft.title());

    /** The item that the path's first argument names. It is locked if a form was posted. */
    public static OpenItem of(Visitor visitor, Role role) {
        var nodes = new Nodes(visitor.editing());
        ObjectId id = visitor.id(0, Ids.ITEM);
        Node node = visitor.interaction().isPost() ? nodes.lockedItem(id, role) : nodes.item(id, role);
        String language = visitor.interaction().state(Whereto.LANGUAGE).stream()
                .findFirst()
                .orElse(null);
        return new OpenItem(visitor.editing(), node, new Revisions(visitor.editing()).draft(node, language));
    }

    public ContentType type() {
        return editing.catalogue().types().of(node);
    }

    public Section section() {
        return editing.catalogue().section(node.sectionId());
    }

    public ZoneId zone() {
        return editing.zone(node);
    }

    public boolean may(Role role) {
        return editing.rights().may(role, node);
    }

    public Standing standing() {
        return Standing.of(editing, node).stream()
                .filter(standing -> standing.language().equals(draft.language()))
                .findFirst()
                .orElseThrow();
    }

    public Url url(State<?> state, String screen) {
        return Whereto.item(state, node, draft.language(), screen);
    }
}
