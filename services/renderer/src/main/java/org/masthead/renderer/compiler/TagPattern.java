package org.masthead.renderer.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmNode;
import org.masthead.renderer.theme.Nodes;

/**
 * Where a tag is recognised, such as {@code (a|b)//c/d}. A step {@code *suffix} stands for any name with that ending.
 *
 * @param steps outermost first
 */
public record TagPattern(List<Step> steps) {
    private static final Pattern STEP = Pattern.compile("(/{0,2})\\(?([^/()]+)\\)?");

    /** One step; {@code direct} if it must be a child of the step before, not just inside it. */
    public record Step(List<String> names, boolean direct) {}

    /** Reads a {@code match} attribute, whose alternatives are separated by a bar with spaces around it. */
    static List<TagPattern> parseAll(String match) {
        return Arrays.stream(match.split("\\s+\\|\\s+")).map(TagPattern::parse).toList();
    }

    private static TagPattern parse(String pattern) {
        List<Step> steps = new ArrayList<>();
        Matcher step = STEP.matcher(pattern.replaceAll("\\s", ""));
        while (step.find()) {
            steps.add(
                    new Step(List.of(step.group(2).split("\\|")), step.group(1).equals("/")));
        }
        return new TagPattern(steps);
    }

    public List<String> names() {
        return steps.getLast().names();
    }

    /** For people: {@code inside <a> or <b>}, or nothing if the tag can stand anywhere. */
    public Optional<String> place() {
        if (steps.size() == 1) {
            return Optional.empty();
        }
        List<String> outer = steps.get(steps.size() - 2).names().stream()
                .map(name -> name.startsWith("*") ? "a tag ending in " + name.substring(1) : "<" + name + ">")
                .toList();
        return Optional.of((steps.getLast().direct() ? "directly inside " : "inside ") + String.join(" or ", outer));
    }

    /**
     * The ancestor that the first step matches, or the element itself for a pattern of one step.
     *
     * @param recognised a misplaced tag opens no scope for the tags inside it
     */
    Optional<XdmNode> scopeOf(XdmNode element, Predicate<XdmNode> recognised) {
        return scopeOf(element, steps.size() - 1, recognised);
    }

    private Optional<XdmNode> scopeOf(XdmNode element, int step, Predicate<XdmNode> recognised) {
        if (step == 0) {
            return Optional.of(element);
        }
        for (XdmNode outer = element.getParent(); Nodes.isElement(outer); outer = outer.getParent()) {
            if (matches(steps.get(step - 1), outer, recognised)) {
                Optional<XdmNode> scope = scopeOf(outer, step - 1, recognised);
                if (scope.isPresent()) {
                    return scope;
                }
            }
            if (steps.get(step).direct()) {
                break;
            }
        }
        return Optional.empty();
    }

    private static boolean matches(Step step, XdmNode element, Predicate<XdmNode> recognised) {
        String name = Nodes.name(element);
        return step.names().stream()
                .anyMatch(wanted -> wanted.startsWith("*")
                        ? name.endsWith(wanted.substring(1))
                        : name.equals(wanted) && recognised.test(element));
    }
}
