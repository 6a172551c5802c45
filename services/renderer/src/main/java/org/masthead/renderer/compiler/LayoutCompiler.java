package org.masthead.renderer.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.saxon.s9api.Axis;
import net.sf.saxon.s9api.XdmNode;
import org.masthead.platform.themes.InvalidThemeException;
import org.masthead.platform.themes.ThemeVersion;
import org.masthead.renderer.custom.CustomRules;
import org.masthead.renderer.theme.Layer;
import org.masthead.renderer.theme.Texts;
import org.masthead.renderer.theme.ThemeSettings;
import org.masthead.renderer.theme.ThemeSources;

/** Turns the layouts that a theme can reach into XSLT. What is wrong with them goes to the {@link ThemeSources}. */
public final class LayoutCompiler {
    public static final int MAX_NODES = 100_000;

    /**
     * The XSLT for a theme.
     *
     * @param xslt a stylesheet whose template {@code e:page} renders {@code $data-tree}
     * @param layoutNodes the value of its parameter {@code e:layout-nodes}
     */
    public record Result(String xslt, List<XdmNode> layoutNodes) {}

    private final ThemeSources sources;
    private final ThemeSettings settings;
    private final CustomRules custom;
    private final EngineFunctions functions;
    private final Units units = new Units();
    private final Layouts layouts;
    private final Code out = new Code();

    private LayoutCompiler(ThemeSources sources, CustomRules custom) {
        this.sources = sources;
        this.custom = custom;
        settings = new ThemeSettings(sources);
        var texts = new Texts(sources);
        functions = new EngineFunctions(sources.processor());
        functions.defineFor(sources, settings, texts);
        var compileTime = new CompileTime(sources.processor(), new TextCode(sources, texts, settings.languages()));
        layouts = new Layouts(sources, custom, compileTime, units);
    }

    /** Blocks; throws {@link InvalidThemeException} if the layouts come to more than {@link #MAX_NODES}. */
    public static Result compile(ThemeSources sources, CustomRules custom) {
        return Precompiled.xsltOf(sources.stack())
                .map(xslt -> {
                    var functions = new EngineFunctions(sources.processor());
                    functions.defineFor(sources, new ThemeSettings(sources), new Texts(sources));
                    functions.defineUnitOf(_ -> 0);
                    return new Result(xslt, List.of());
                })
                .orElseGet(() -> compileAfresh(sources, custom));
    }

    static Result compileAfresh(ThemeSources sources, CustomRules custom) {
        return new LayoutCompiler(sources, custom).compile();
    }

    /** Goes through every layout that the theme maps, also those that no tag can reach, only to report on them. */
    public static void inspect(ThemeSources sources, CustomRules custom) {
        var compiler = new LayoutCompiler(sources, custom);
        compiler.layouts.allMapped();
        compiler.units.compileWaiting();
    }

    static void requireModest(int nodes) {
        if (nodes > MAX_NODES) {
            throw new InvalidThemeException("The layouts hold more than %d tags and texts.".formatted(MAX_NODES));
        }
    }

    private Result compile() {
        Unit page = layouts.page();
        Unit byName = units.get("process-template", this::filesByName);
        units.compileWaiting();

        openStylesheet();
        writeRuntime();
        out.open("xsl:template", "name", "e:page")
                .empty("xsl:call-template", "name", page.name())
                .close("xsl:template");
        out.open("xsl:template", "name", "e:file")
                .empty("xsl:call-template", "name", byName.name())
                .close("xsl:template");
        writeCallbacks();
        List<Unit> entries = new ArrayList<>(layouts.callbacks().values());
        entries.add(byName);
        units.write(out, customReads(), entries);
        return new Result(out.close("xsl:stylesheet").toString(), layouts.offeredNodes());
    }

    private Set<String> customReads() {
        return custom.parameters().stream()
                .filter(TagLibrary.builtIn()::isValue)
                .collect(Collectors.toSet());
    }

    /** {@code foundry:process-template} can name any layout, so a theme that uses it gets them all compiled. */
    private void filesByName(Scope scope) {
        if (!custom.mentions("process-template")) {
            return;
        }
        scope.read("e:file");
        for (String origin : List.of("", "master", "internal")) {
            String folder = (origin.equals("internal") ? "foundry/" : "") + LayoutFiles.FOLDER;
            sources.stack().layersFor(origin).stream()
                    .flatMap(layer -> layer.files().paths().stream())
                    .filter(path -> path.startsWith(folder) && path.endsWith(".xml"))
                    .map(path -> path.substring(folder.length()))
                    .distinct()
                    .forEach(file -> sources.find(LayoutFiles.FOLDER + file, origin)
                            .ifPresent(layout -> {
                                scope.code().open("xsl:if", "test", "$e:file = " + Code.literal(origin + ":" + file));
                                scope.unit().call(layouts.file(layout), scope);
                                scope.code().close("xsl:if");
                            }));
        }
    }

    private void openStylesheet() {
        List<String> attributes = new ArrayList<>(List.of("version", "3.0", "exclude-result-prefixes", "#all"));
        TagLibrary.builtIn().modules().stream()
                .flatMap(module -> module.axisIterator(Axis.NAMESPACE).stream())
                .collect(Collectors.toMap(
                        node -> node.getNodeName().getLocalName(), XdmNode::getStringValue, (a, b) -> a))
                .forEach((prefix, uri) -> attributes.addAll(List.of("xmlns:" + prefix, uri)));
        out.open("xsl:stylesheet", attributes.toArray(String[]::new));
    }

    private void writeRuntime() {
        Layer own = sources.stack().own();
        boolean child = sources.stack().master().isPresent();
        String master = child ? own.files().masterName().orElse(ThemeVersion.MASTER) : own.name();
        String languages = settings.languages().stream().map(Code::literal).collect(Collectors.joining(", ", "(", ")"));
        out.empty("xsl:variable", "name", "e:child-theme", "select", child ? "true()" : "false()")
                .empty("xsl:variable", "name", "e:master-name", "select", Code.literal(master))
                .empty("xsl:variable", "name", "e:languages", "as", "xs:string*", "select", languages);
        Scope scope = Scope.of(new Unit(0));
        XdmNode anyNode = sources.find(Texts.path(""), "internal").orElseThrow().root();
        var focus = new Focus(anyNode, anyNode, Texts.Reach.OWN);
        TagLibrary.builtIn()
                .runtime()
                .forEach(declaration -> layouts.expander().instruction(declaration, focus, scope));
        out.append(scope.code());
    }

    /** The rule that custom XSL falls into: it leads from a layout element to the unit compiled for it. */
    private void writeCallbacks() {
        Map<XdmNode, Integer> numbers = layouts.callbacks().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().number()));
        functions.defineUnitOf(node -> numbers.getOrDefault(node, 0));
        out.open("xsl:template", "match", "*");
        Scope.ID_AND_CLASS.forEach(name -> out.empty("xsl:param", "name", name, "select", "''"));
        out.empty("xsl:variable", "name", "unit", "select", "e:unit-of(.)").open("xsl:choose");
        out.open("xsl:when", "test", ". is $data-tree")
                .empty("xsl:call-template", "name", "e:page")
                .close("xsl:when");
        handOn(out.open("xsl:when", "test", "$unit eq 0").open("xsl:apply-templates"))
                .close("xsl:apply-templates")
                .close("xsl:when")
                .open("xsl:otherwise");
        search(layouts.callbacks().values().stream()
                .sorted(Comparator.comparingInt(Unit::number))
                .toList());
        out.close("xsl:otherwise").close("xsl:choose").close("xsl:template");
    }

    private void search(List<Unit> sorted) {
        if (sorted.size() == 1) {
            handOn(out.open("xsl:call-template", "name", sorted.getFirst().name()))
                    .close("xsl:call-template");
        } else if (sorted.size() > 1) {
            int half = sorted.size() / 2;
            out.open("xsl:choose")
                    .open("xsl:when", "test", "$unit lt " + sorted.get(half).number());
            search(sorted.subList(0, half));
            out.close("xsl:when").open("xsl:otherwise");
            search(sorted.subList(half, sorted.size()));
            out.close("xsl:otherwise").close("xsl:choose");
        }
    }

    private static Code handOn(Code call) {
        Scope.ID_AND_CLASS.forEach(name -> call.empty("xsl:with-param", "name", name, "select", "$" + name));
        return call;
    }
}
