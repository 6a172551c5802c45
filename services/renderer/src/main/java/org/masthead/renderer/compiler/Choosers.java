package org.masthead.renderer.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import org.masthead.platform.themes.ThemeProblem.Severity;
import org.masthead.renderer.compiler.Precedence.Choice;
import org.masthead.renderer.theme.Nodes;
import org.masthead.renderer.theme.ThemeDocument;
import org.masthead.renderer.theme.ThemeSources;

/**
 * Compiles {@code conf/templates.xml} into units that choose a layout. Where a theme has no entry, or its layout is
 * missing or broken, the choice passes to the master, and in the end to a built-in layout.
 */
final class Choosers {
    private static final String MAPPING = "conf/templates.xml";
    private static final List<String> ENTRIES = List.of("application", "content-item", "portlet", "default");

    private record Chooser(String kind, String style, int layer) {}

    private final ThemeSources sources;
    private final LayoutFiles files;
    private final Units units;
    private final Layouts layouts;

    Choosers(ThemeSources sources, LayoutFiles files, Units units, Layouts layouts) {
        this.sources = sources;
        this.files = files;
        this.units = units;
        this.layouts = layouts;
    }

    Unit unit(String kind, String style) {
        return unit(new Chooser(kind, style, 0));
    }

    void allMapped() {
        sources.load(sources.stack().own(), MAPPING).stream()
                .flatMap(mapping -> Nodes.tree(mapping.root()).stream())
                .filter(entry -> ENTRIES.contains(Nodes.name(entry)))
                .flatMap(entry -> files.mapped(entry, origin(entry)).stream())
                .forEach(layouts::file);
    }

    private Unit unit(Chooser chooser) {
        return units.get(chooser, scope -> compile(chooser, scope));
    }

    private void compile(Chooser chooser, Scope scope) {
        if (chooser.layer() == sources.stack().layers().size()) {
            String kind = chooser.kind().equals("portlet-item") ? "detail" : chooser.kind();
            scope.read("contentitem-tree");
            scope.read("href");
            scope.code()
                    .open("xsl:call-template", "name", "e:last-resort")
                    .empty("xsl:with-param", "name", "kind", "select", Code.literal(kind))
                    .empty("xsl:with-param", "name", "item", "select", "$contentitem-tree")
                    .empty("xsl:with-param", "name", "link", "select", "$href")
                    .close("xsl:call-template");
            return;
        }
        List<Choice> choices = sources.load(sources.stack().layers().get(chooser.layer()), MAPPING)
                .map(templates -> Precedence.of(templates.root(), chooser.kind(), chooser.style()))
                .orElse(List.of());
        declare(chooser.kind(), scope);
        scope.code().open("xsl:choose");
        Map<String, XdmNode> taken = new HashMap<>();
        for (Choice choice : choices) {
            XdmNode earlier = taken.putIfAbsent(choice.test(), choice.entry());
            if (earlier == null) {
                scope.code().open("xsl:when", "test", choice.test());
                branch(chooser, choice, scope);
                scope.code().close("xsl:when");
            } else if (keys(earlier).equals(keys(choice.entry()))) {
                sources.warn(
                        choice.entry(),
                        "The entry on line %d has the same keys, and wins.".formatted(earlier.getLineNumber()));
            }
        }
        if (!taken.containsKey(Precedence.ALWAYS)) {
            scope.code().open("xsl:when", "test", Precedence.ALWAYS);
            passOn(chooser, scope);
            scope.code().close("xsl:when");
        }
        scope.code().close("xsl:choose");
    }

    private static void declare(String kind, Scope scope) {
        if (kind.equals("portlet")) {
            scope.read("portlet-data-tree");
        } else if (!kind.equals("page")) {
            scope.read("contentitem-tree");
            String type =
                    "string(($contentitem-tree/objectType, $contentitem-tree/nav:attribute[@name = 'objectType'])[1])";
            scope.code().empty("xsl:variable", "name", "type", "select", type);
        }
    }

    private void branch(Chooser chooser, Choice choice, Scope scope) {
        boolean page = chooser.kind().equals("page");
        Optional<ThemeDocument> layout = files.mapped(choice.entry(), origin(choice.entry()));
        if (layout.isEmpty()) {
            if (page && choice.test().equals(Precedence.ALWAYS)) {
                sources.report(Severity.ERROR, choice.entry(), "The default page layout cannot be used.");
            }
            passOn(chooser, scope);
        } else if (page) {
            String path = sources.displayPath(layout.get().layer(), layout.get().path());
            String byDefault = choice.test().equals(Precedence.ALWAYS) ? "true()" : "false()";
            scope.code()
                    .empty("xsl:variable", "name", "e:layout", "select", Code.literal(path))
                    .empty("xsl:variable", "name", "e:by-default", "select", byDefault);
            scope.unit().call(layouts.file(layout.get()), scope.with("e:layout").with("e:by-default"));
        } else {
            scope.unit().call(layouts.file(layout.get()), scope);
        }
    }

    private void passOn(Chooser chooser, Scope scope) {
        scope.unit().call(unit(new Chooser(chooser.kind(), chooser.style(), chooser.layer() + 1)), scope);
    }

    /** An entry with a class and no origin borrows that of its application's plain entry. A default has none. */
    private String origin(XdmNode entry) {
        if (!Nodes.name(entry).equals("application") || entry.attribute("origin") != null) {
            return Nodes.name(entry).equals("application") ? Nodes.attribute(entry, "origin") : "";
        }
        return Nodes.elements(entry.getParent(), "application").stream()
                .filter(other -> other.attribute("class") == null
                        && Nodes.attribute(other, "name").equals(entry.attribute("name")))
                .map(other -> Nodes.attribute(other, "origin"))
                .findFirst()
                .filter(origin -> sources.exists(
                        LayoutFiles.FOLDER + entry.getStringValue().strip(), origin))
                .orElse("");
    }

    private static List<String> keys(XdmNode entry) {
        return entry.select(Steps.attribute())
                .map(attribute -> attribute.getNodeName().getLocalName())
                .filter(name -> !name.equals("origin"))
                .sorted()
                .toList();
    }
}
