package org.masthead.content.centre.browser;

import java.util.stream.Collectors;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.Whereto;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.folders.Places;
import org.masthead.content.sections.Section;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Ui;

/** The folder that a screen is about. */
public record OpenFolder(Editing editing, Node node) {
    public static final Component<OpenFolder> TRAIL =
            state -> Parts.trail(state, state.model().editing(), state.model().node());

    public static final Component<OpenFolder> CANCEL = Ui.linkButton(
            Parts.CANCEL,
            Ui.Tone.NEUTRAL,
            state -> Whereto.node(state, state.model().node()));

    public static OpenFolder of(Visitor visitor, Role role) {
        return new OpenFolder(visitor.editing(), new Nodes(visitor.editing()).folder(visitor.id(0, Ids.FOLDER), role));
    }

    public String title() {
        return String.valueOf(node.title());
    }

    public Section section() {
        return editing.catalogue().section(node.sectionId());
    }

    public boolean may(Role role) {
        return editing.rights().may(role, node);
    }

    /** A name for something new in this folder, made of its title and not taken. */
    public String nameFor(String title) {
        String words = Names.fold(title).replaceAll("['’]", "").replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-");
        String name = words.codePoints()
                .limit(80)
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .replaceAll("^-|-$", "");
        return new Places(editing, section())
                .freeName(node.path(), name.isEmpty() || name.equals(Node.INDEX) ? "page" : name);
    }
}
