package org.masthead.renderer.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import net.sf.saxon.s9api.DocumentBuilder;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.WhitespaceStrippingPolicy;
import net.sf.saxon.s9api.XdmNode;
import org.masthead.platform.service.Resources;
import org.masthead.renderer.sandbox.SafeXml;
import org.masthead.renderer.sandbox.Sandbox;
import org.masthead.renderer.theme.Nodes;

/** The built-in tags, functions and variables, as read from the resource folder {@code tags/}. Immutable. */
public final class TagLibrary {
    private static final String FOLDER = "tags/";
    private static final TagLibrary BUILT_IN = new TagLibrary();

    /** A tag in one place; {@code body} is the {@code xsl:template} that defines it. */
    public record Rule(TagPattern pattern, XdmNode body) {}

    private final List<String> resources = new ArrayList<>();
    private final List<XdmNode> modules = new ArrayList<>();
    private final Map<String, List<Rule>> rules = new TreeMap<>();
    private final Map<String, XdmNode> macros = new HashMap<>();
    private final Map<String, XdmNode> values = new HashMap<>();
    private final List<XdmNode> runtime = new ArrayList<>();

    private TagLibrary() {
        DocumentBuilder builder = Sandbox.newProcessor().newDocumentBuilder();
        builder.setWhitespaceStrippingPolicy(WhitespaceStrippingPolicy.ALL);
        for (XdmNode include : Nodes.elements(parse(builder, FOLDER + "all.xsl"))) {
            resources.add(FOLDER + Nodes.attribute(include, "href"));
            modules.add(parse(builder, resources.getLast()));
            Nodes.elements(modules.getLast()).forEach(this::declare);
        }
        // Of two meanings of a name, the one that asks more of its place wins.
        rules.values()
                .forEach(meanings -> meanings.sort(
                        Comparator.comparingInt(rule -> -rule.pattern().steps().size())));
    }

    public static TagLibrary builtIn() {
        return BUILT_IN;
    }

    /** The root of each file. */
    List<XdmNode> modules() {
        return modules;
    }

    /** The resources that the library was read from, in the order of the manual. */
    public List<String> resources() {
        return List.copyOf(resources);
    }

    public Set<String> tagNames() {
        return Set.copyOf(rules.keySet());
    }

    public List<Rule> rules(String tag) {
        return rules.getOrDefault(tag, List.of());
    }

    XdmNode macro(String name) {
        return Objects.requireNonNull(macros.get(name), name);
    }

    boolean isValue(String name) {
        return values.containsKey(name);
    }

    /** The {@code c:value} that gives a value's type and what it is while nothing has set it. */
    XdmNode value(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    /** The declarations that every compiled stylesheet holds. */
    List<XdmNode> runtime() {
        return runtime;
    }

    private void declare(XdmNode declaration) {
        String kind = Nodes.name(declaration);
        if (kind.equals("c:macro")) {
            macros.put(Nodes.attribute(declaration, "name"), declaration);
        } else if (kind.equals("c:value")) {
            values.put(Nodes.attribute(declaration, "name"), declaration);
        } else if (declaration.attribute("match") != null && declaration.attribute("mode") == null) {
            for (TagPattern pattern : TagPattern.parseAll(Nodes.attribute(declaration, "match"))) {
                pattern.names()
                        .forEach(tag -> rules.computeIfAbsent(tag, name -> new ArrayList<>())
                                .add(new Rule(pattern, declaration)));
            }
        } else if (kind.startsWith("xsl:")) {
            runtime.add(declaration);
        }
    }

    private static XdmNode parse(DocumentBuilder builder, String file) {
        try {
            return Nodes.elements(builder.build(SafeXml.source(Resources.bytes(file), Sandbox.TRUSTED + file)))
                    .getFirst();
        } catch (SaxonApiException e) {
            throw new IllegalStateException(file + " is ill-formed", e);
        }
    }
}
