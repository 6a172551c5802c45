package org.masthead.renderer.compiler;

import net.sf.saxon.s9api.XdmNode;
import org.masthead.renderer.theme.Texts.Reach;

/**
 * What a tag's compile-time expressions see.
 *
 * @param node the layout element, or what a {@code c:for-each} moved on to
 * @param outer the ancestor that the tag's pattern starts with
 */
record Focus(XdmNode node, XdmNode outer, Reach reach) {
    Focus on(XdmNode other) {
        return new Focus(other, outer, reach);
    }
}
