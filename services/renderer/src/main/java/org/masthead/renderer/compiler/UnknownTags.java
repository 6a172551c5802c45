package org.masthead.renderer.compiler;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Predicates;
import net.sf.saxon.s9api.streams.Steps;
import org.masthead.platform.text.Suggestions;
import org.masthead.renderer.custom.CustomRules;
import org.masthead.renderer.theme.Nodes;
import org.masthead.renderer.theme.ThemeDocument;
import org.masthead.renderer.theme.ThemeSources;

/** Reports the elements of a layout that mean nothing where they stand. */
record UnknownTags(ThemeSources sources, TagMatcher matcher, CustomRules custom) {
    void report(ThemeDocument layout) {
        for (XdmNode element : Nodes.tree(layout.root())) {
            if (matcher.match(element).isEmpty() && !isCustom(element)) {
                sources.warn(element, explain(Nodes.name(element)));
            }
        }
    }

    private boolean isCustom(XdmNode element) {
        String name = Nodes.name(element);
        return custom.tags().contains(name)
                || (custom.mentions(name)
                        && element.select(Steps.ancestorOrSelf(Predicates.isElement()))
                                .anyMatch(custom::mayMatch));
    }

    private String explain(String name) {
        List<TagLibrary.Rule> meanings = TagLibrary.builtIn().rules(name);
        String places = meanings.stream()
                .flatMap(rule -> rule.pattern().place().stream())
                .distinct()
                .collect(Collectors.joining(", or "));
        if (ScientificTags.contains(name)) {
            return "<%s> is a tag for scientific content types, which are not supported; it counts as unknown.%s"
                    .formatted(name, places.isEmpty() ? "" : " Its other meaning works only " + places + ".");
        }
        if (!places.isEmpty()) {
            return "<%s> works only %s, in the same file; here it counts as unknown.".formatted(name, places);
        }
        Set<String> known = new HashSet<>(TagLibrary.builtIn().tagNames());
        known.addAll(custom.tags());
        return "Unknown tag <%s>.%s".formatted(name, Suggestions.didYouMean(name, known));
    }
}
