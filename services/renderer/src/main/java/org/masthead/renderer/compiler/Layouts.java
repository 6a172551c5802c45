package org.masthead.renderer.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import org.masthead.renderer.custom.CustomRules;
import org.masthead.renderer.theme.Nodes;
import org.masthead.renderer.theme.Texts.Reach;
import org.masthead.renderer.theme.ThemeDocument;
import org.masthead.renderer.theme.ThemeSources;

/** Compiles layout files and their elements: in place where it can, and as calls where it must. */
final class Layouts {
    /** A tag may render its children more than once. Without a limit, nesting such tags would double the code. */
    private static final int MOST_COPIES = 2;

    private static final int NODES_PER_TICK = 100;

    private record Block(String name) {}

    private final ThemeSources sources;
    private final CustomRules custom;
    private final Units units;
    private final LayoutFiles files;
    private final Choosers choosers;
    private final Expander expander;
    private final TagMatcher matcher = new TagMatcher();
    private final Set<ThemeDocument> reached = new LinkedHashSet<>();
    private final Set<XdmNode> open = new HashSet<>();
    private final Map<XdmNode, Integer> copies = new HashMap<>();
    private final Map<XdmNode, Integer> offered = new LinkedHashMap<>();
    private final Map<XdmNode, Unit> callbacks = new LinkedHashMap<>();
    private int compiledNodes;

    Layouts(ThemeSources sources, CustomRules custom, CompileTime compileTime, Units units) {
        this.sources = sources;
        this.custom = custom;
        this.units = units;
        files = new LayoutFiles(sources);
        choosers = new Choosers(sources, files, units, this);
        expander = new Expander(compileTime, this);
    }

    ThemeSources sources() {
        return sources;
    }

    Expander expander() {
        return expander;
    }

    Unit page() {
        return choosers.unit("page", "");
    }

    void allMapped() {
        choosers.allMapped();
    }

    /** The nodes offered to custom XSL, in the order of their numbers. */
    List<XdmNode> offeredNodes() {
        return new ArrayList<>(offered.keySet());
    }

    /** The elements that custom XSL may apply templates to, each with its built-in meaning. */
    Map<XdmNode, Unit> callbacks() {
        return callbacks;
    }

    Unit file(ThemeDocument layout) {
        if (reached.add(layout)) {
            if (layout.layer().equals(sources.stack().own())) {
                new UnknownTags(sources, matcher, custom).report(layout);
            }
            if (custom.reachesEverywhere()) {
                allowCallbacks(layout.root());
            }
        }
        return units.get(layout, scope -> {
            scope.unit().guard();
            node(layout.root(), scope);
        });
    }

    void node(XdmNode node, Scope scope) {
        if (!Nodes.isElement(node) && node.getNodeKind() != XdmNodeKind.TEXT) {
            return;
        }
        if (++compiledNodes % NODES_PER_TICK == 0) {
            scope.code().tick();
            LayoutCompiler.requireModest(compiledNodes);
        }
        if (custom.mayMatch(node)) {
            allowCallbacks(node);
            scope.unit().applyTemplates(offered.computeIfAbsent(node, key -> offered.size() + 1), scope);
        } else if (!Nodes.isElement(node)) {
            scope.code().text(node.getStringValue());
        } else if (open.contains(node) || copies.merge(node, 1, Integer::sum) > MOST_COPIES) {
            scope.unit().call(unitOf(node), scope);
        } else {
            builtIn(node, scope);
        }
    }

    void include(XdmNode at, String file, String origin, Scope scope) {
        files.fragment(at, file, origin).ifPresent(fragment -> scope.unit().call(file(fragment), scope));
    }

    void extend(XdmNode page, Scope scope) {
        ThemeDocument layout = sources.documentOf(page);
        files.base(layout).ifPresent(base -> {
            String extender = Integer.toString(file(layout).number());
            scope.code().open("xsl:sequence").empty("xsl:variable", "name", "e:extender", "select", extender);
            scope.unit().call(file(base), scope.with("e:extender"));
            scope.code().close("xsl:sequence");
        });
    }

    void insertBlock(String name, Scope scope) {
        scope.unit().call(units.getLast(new Block(name), inner -> blocks(name, inner)), scope);
    }

    void choose(String kind, String style, Scope scope) {
        scope.unit().call(choosers.unit(kind, style), scope);
    }

    void needFile(XdmNode at, String path, String origin) {
        files.needStatic(at, path, origin);
    }

    private void blocks(String name, Scope scope) {
        scope.read("e:extender");
        for (ThemeDocument page : List.copyOf(reached)) {
            for (XdmNode block : Nodes.elements(page.root(), "block")) {
                if (page.root().attribute("extends") != null && name.equals(block.attribute("name"))) {
                    scope.code()
                            .open(
                                    "xsl:if",
                                    "test",
                                    "$e:extender = " + file(page).number());
                    block.children().forEach(child -> node(child, scope));
                    scope.code().close("xsl:if");
                }
            }
        }
    }

    private void builtIn(XdmNode element, Scope scope) {
        Optional<TagMatcher.Match> match = matcher.match(element);
        open.add(element);
        if (match.isPresent()) {
            boolean own =
                    sources.documentOf(element).layer().equals(sources.stack().own());
            var focus = new Focus(element, match.get().scope(), own ? Reach.OWN : Reach.INHERITED);
            expander.body(match.get().body(), focus, scope);
        } else {
            element.children().forEach(child -> node(child, scope));
        }
        open.remove(element);
    }

    private Unit unitOf(XdmNode element) {
        Unit unit = units.get(element, scope -> {
            scope.unit().guard();
            builtIn(element, scope.handing(Scope.ID_AND_CLASS));
        });
        unit.takeIdAndClass();
        return unit;
    }

    private void allowCallbacks(XdmNode node) {
        if (Nodes.isElement(node) && !callbacks.containsKey(node)) {
            // The element's own unit comes last: it is the least likely to run, so it should not get the inlined copy.
            List<XdmNode> tree = Nodes.tree(node);
            tree.subList(1, tree.size()).forEach(element -> callbacks.put(element, unitOf(element)));
            callbacks.put(node, unitOf(node));
        }
    }
}
