package org.masthead.renderer.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import org.masthead.renderer.theme.Nodes;

/** Writes out the body of a built-in tag for one layout element, carrying out the compile-time instructions in it. */
final class Expander {
    /** Loops nested this deep can multiply beyond all reason. */
    private static final int GUARDED_LOOP_DEPTH = 3;

    private final CompileTime compileTime;
    private final Layouts layouts;

    Expander(CompileTime compileTime, Layouts layouts) {
        this.compileTime = compileTime;
        this.layouts = layouts;
    }

    void body(XdmNode parent, Focus focus, Scope scope) {
        // A tag's variables must not be seen by the tags after it.
        boolean declares = Nodes.elements(parent).stream().map(Nodes::name).anyMatch("xsl:variable"::equals);
        if (declares) {
            scope.code().open("xsl:sequence");
        }
        parent.children().forEach(instruction -> instruction(instruction, focus, scope));
        if (declares) {
            scope.code().close("xsl:sequence");
        }
    }

    void instruction(XdmNode instruction, Focus focus, Scope scope) {
        switch (Nodes.name(instruction)) {
            case "" -> {}
            case "xsl:text" -> scope.code().text(instruction.getStringValue());
            case "c:if" -> {
                if (holds(instruction, focus, scope)) {
                    body(instruction, focus, scope);
                }
            }
            case "c:choose" ->
                Nodes.elements(instruction).stream()
                        .filter(branch -> branch.attribute("test") == null || holds(branch, focus, scope))
                        .findFirst()
                        .ifPresent(branch -> body(branch, focus, scope));
            case "c:for-each" ->
                compileTime
                        .nodes(Nodes.attribute(instruction, "select"), focus, scope)
                        .forEach(node -> body(instruction, focus.on(node), scope));
            case "c:use" -> body(TagLibrary.builtIn().macro(Nodes.attribute(instruction, "macro")), focus, scope);
            case "c:children" -> children(instruction, focus, scope);
            case "c:include", "c:extend", "c:block", "c:layout", "c:warn", "c:needs" ->
                elsewhere(instruction, focus, scope);
            default -> copy(instruction, focus, scope);
        }
    }

    private boolean holds(XdmNode condition, Focus focus, Scope scope) {
        return compileTime.test(Nodes.attribute(condition, "test"), focus, scope);
    }

    private void children(XdmNode instruction, Focus focus, Scope scope) {
        String select = Objects.requireNonNullElse(instruction.attribute("select"), "node()");
        List<XdmNode> nodes = compileTime.nodes(select, focus, scope);
        if (!nodes.isEmpty()) {
            setValues(instruction, focus, scope, inner -> nodes.forEach(node -> layouts.node(node, inner)));
        }
    }

    private void elsewhere(XdmNode instruction, Focus focus, Scope scope) {
        String select = compileTime.string(given(instruction, "select"), focus, scope);
        String option = compileTime.string(given(instruction, "option"), focus, scope);
        XdmNode at = focus.node();
        switch (Nodes.name(instruction)) {
            case "c:include" -> layouts.include(at, select, option, scope);
            case "c:extend" -> layouts.extend(at, scope);
            case "c:block" -> layouts.insertBlock(select, scope);
            case "c:warn" -> layouts.sources().warn(at, select);
            case "c:needs" -> layouts.needFile(at, select, option);
            default -> setValues(instruction, focus, scope, inner -> layouts.choose(select, option, inner));
        }
    }

    private static String given(XdmNode instruction, String attribute) {
        return Objects.requireNonNullElse(instruction.attribute(attribute), "''");
    }

    private void setValues(XdmNode instruction, Focus focus, Scope scope, Consumer<Scope> content) {
        List<XdmNode> settings = attributes(instruction).stream()
                .filter(attribute -> !List.of("select", "option").contains(nameOf(attribute)))
                .toList();
        if (settings.isEmpty()) {
            content.accept(scope.handing(List.of()));
            return;
        }
        scope.code().open("xsl:sequence");
        List<String> handed = new ArrayList<>();
        Scope inner = scope;
        for (XdmNode setting : settings) {
            String name = nameOf(setting);
            String select = compileTime.substitute(setting.getStringValue(), focus, inner);
            if (Scope.ID_AND_CLASS.contains(name)) {
                scope.code().empty("xsl:variable", "name", name, "select", select);
                handed.add(name);
            } else {
                scope.code().empty("xsl:variable", "name", name, "as", Unit.type(name), "select", select);
                inner = inner.with(name);
            }
        }
        content.accept(inner.handing(handed));
        scope.code().close("xsl:sequence");
    }

    private void copy(XdmNode element, Focus focus, Scope scope) {
        String name = Nodes.name(element);
        List<String> attributes = new ArrayList<>();
        for (XdmNode attribute : attributes(element)) {
            attributes.add(nameOf(attribute));
            attributes.add(compileTime.substitute(attribute.getStringValue(), focus, scope));
        }
        scope.code().open(name, attributes.toArray(String[]::new));
        Scope inner = name.equals("xsl:for-each") ? scope.inLoop() : scope;
        element.children().forEach(child -> instruction(child, focus, inner));
        if (inner.loops() > scope.loops() && inner.loops() >= GUARDED_LOOP_DEPTH) {
            scope.code().tick();
        }
        scope.code().close(name);
    }

    private static List<XdmNode> attributes(XdmNode element) {
        return element.select(Steps.attribute()).asListOfNodes();
    }

    private static String nameOf(XdmNode attribute) {
        return attribute.getUnderlyingNode().getDisplayName();
    }
}
