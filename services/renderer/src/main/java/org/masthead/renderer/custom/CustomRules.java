package org.masthead.renderer.custom;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.Axis;
import net.sf.saxon.s9api.XdmNode;
import org.masthead.renderer.theme.Nodes;

/**
 * What the layout compiler must leave open for custom XSL. Every answer errs towards yes: an element that a rule only
 * might match is offered to it at run time, and the built-in tag takes over if the rule declines.
 */
public final class CustomRules {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}._-]*");
    private static final Pattern LITERAL = Pattern.compile("'[^']*'|\"[^\"]*\"");
    private static final Pattern PREDICATE = Pattern.compile("\\[[^\\[\\]]*]");
    private static final Pattern NO_LAYOUT_NODE =
            Pattern.compile("|@.*|attribute.*|comment\\(.*|processing-instruction.*|[\\w.-]+:[\\w.*-]+");
    private static final Pattern LEAVES_SUBTREE = Pattern.compile(
            "\\.\\.|ancestor|parent|preceding|following|\\w\\((?!\\))|root\\(|\\$(?!data-tree)|(^|[(,|])\\s*/");
    private static final Set<String> UNNAMED_MODE = Set.of("", "#default", "#all", "#unnamed");

    private final Set<String> tags = new HashSet<>();
    private final Set<String> parameters = new HashSet<>();
    private final Set<String> words = new HashSet<>();
    private boolean anyElement;
    private boolean anyText;
    private boolean leavesSubtree;

    CustomRules(List<XdmNode> declarations) {
        declarations.stream().flatMap(node -> Nodes.tree(node).stream()).forEach(this::read);
    }

    public boolean mayMatch(XdmNode layoutNode) {
        return Nodes.isElement(layoutNode) ? anyElement || tags.contains(Nodes.name(layoutNode)) : anyText;
    }

    /** The element names that rules match. */
    public Set<String> tags() {
        return tags;
    }

    /** The names of all parameters, among them the tunnel parameters that rules read. */
    public Set<String> parameters() {
        return parameters;
    }

    /** Whether a name occurs in any attribute: a tag's children, say, or a named template of the engine. */
    public boolean mentions(String name) {
        return words.contains(name);
    }

    /** Whether a rule may apply templates to a layout element that is not inside the one it matched. */
    public boolean reachesEverywhere() {
        return leavesSubtree;
    }

    private void read(XdmNode element) {
        element.axisIterator(Axis.ATTRIBUTE)
                .forEachRemaining(attribute ->
                        NAME.matcher(attribute.getStringValue()).results().forEach(word -> words.add(word.group())));
        if (CustomXsl.is(element, "param")) {
            parameters.add(Nodes.attribute(element, "name").strip());
        } else if (CustomXsl.is(element, "apply-templates") || CustomXsl.is(element, "for-each")) {
            leavesSubtree |= LEAVES_SUBTREE.matcher(bare(element, "select")).find();
        } else if (CustomXsl.is(element, "template")
                && Arrays.stream(Nodes.attribute(element, "mode").strip().split("\\s+"))
                        .anyMatch(UNNAMED_MODE::contains)) {
            Arrays.stream(bare(element, "match").split("\\||\\sunion\\s")).forEach(this::readPattern);
        }
    }

    private void readPattern(String pattern) {
        String last = pattern.substring(pattern.lastIndexOf('/') + 1).strip();
        if (NAME.matcher(last).matches()) {
            tags.add(last);
        } else if (last.equals("text()")) {
            anyText = true;
        } else if (!NO_LAYOUT_NODE.matcher(last).matches()) {
            anyElement = true;
            anyText |= last.equals("node()") || last.equals(".");
        }
    }

    /** An expression without its strings and predicates. */
    private static String bare(XdmNode element, String attribute) {
        String expression = LITERAL.matcher(Nodes.attribute(element, attribute)).replaceAll("");
        for (int depth = 0; depth < 20; depth++) {
            expression = PREDICATE.matcher(expression).replaceAll("");
        }
        return expression;
    }
}
