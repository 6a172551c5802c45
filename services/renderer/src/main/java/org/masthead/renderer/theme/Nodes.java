package org.masthead.renderer.theme;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.streams.Predicates;
import net.sf.saxon.s9api.streams.Steps;

/** Short ways to read theme XML. */
public final class Nodes {
    private static final Set<String> TRUE = Set.of("true", "TRUE", "yes", "YES", "t", "T", "y", "Y");

    private Nodes() {}

    /** The format's own reading of a boolean. */
    public static boolean isTrue(String value) {
        return TRUE.contains(value);
    }

    public static boolean isElement(XdmNode node) {
        return node.getNodeKind() == XdmNodeKind.ELEMENT;
    }

    /** An element's name as written, and empty for any other node. */
    public static String name(XdmNode node) {
        return isElement(node) ? node.getUnderlyingNode().getDisplayName() : "";
    }

    /** An attribute's value, empty if it is absent. */
    public static String attribute(XdmNode element, String name) {
        return Objects.requireNonNullElse(element.attribute(name), "");
    }

    public static List<XdmNode> elements(XdmNode parent) {
        return parent.select(Steps.child(Predicates.isElement())).asListOfNodes();
    }

    /** The elements at the end of a path of child names. */
    public static List<XdmNode> elements(XdmNode parent, String... path) {
        List<XdmNode> found = List.of(parent);
        for (String name : path) {
            List<XdmNode> next = new ArrayList<>();
            found.forEach(node -> node.children(name).forEach(next::add));
            found = next;
        }
        return found;
    }

    /** The element and all elements inside it, in document order. */
    public static List<XdmNode> tree(XdmNode element) {
        return element.select(Steps.descendantOrSelf(Predicates.isElement())).asListOfNodes();
    }
}
