package org.masthead.renderer.compiler;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import net.sf.saxon.s9api.XdmNode;
import org.masthead.renderer.theme.Nodes;

/** Finds what a layout element means where it stands. */
final class TagMatcher {
    record Match(XdmNode body, XdmNode scope) {}

    private final Map<XdmNode, Optional<Match>> known = new HashMap<>();

    /** Empty for an unknown tag, and for a known one out of its place. */
    Optional<Match> match(XdmNode element) {
        if (!known.containsKey(element)) {
            known.put(element, search(element));
        }
        return known.getOrDefault(element, Optional.empty());
    }

    private Optional<Match> search(XdmNode element) {
        if (!element.getNodeName().getNamespaceUri().isEmpty()) {
            return Optional.empty();
        }
        for (TagLibrary.Rule rule : TagLibrary.builtIn().rules(Nodes.name(element))) {
            Optional<XdmNode> scope =
                    rule.pattern().scopeOf(element, outer -> match(outer).isPresent());
            if (scope.isPresent()) {
                return Optional.of(new Match(rule.body(), scope.get()));
            }
        }
        return Optional.empty();
    }
}
