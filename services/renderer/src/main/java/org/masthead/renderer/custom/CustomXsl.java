package org.masthead.renderer.custom;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.transform.Source;
import net.sf.saxon.lib.NamespaceConstant;
import net.sf.saxon.s9api.XdmNode;
import org.masthead.platform.themes.ThemeProblem.Severity;
import org.masthead.renderer.sandbox.SafeXml;
import org.masthead.renderer.theme.Layer;
import org.masthead.renderer.theme.Nodes;
import org.masthead.renderer.theme.ThemeDocument;
import org.masthead.renderer.theme.ThemeSources;

/**
 * The XSL modules that a theme and its masters bring. Whatever cannot be used is left out by the declaration: an
 * import of a missing or ill-formed file, or a rule that does not compile. The rest goes on working.
 */
public final class CustomXsl {
    private final ThemeSources sources;
    private final List<String> roots = new ArrayList<>();
    private final Map<String, ThemeDocument> modules = new LinkedHashMap<>();
    private final Map<ThemeDocument, Set<Integer>> dropped = new HashMap<>();

    private CustomXsl(ThemeSources sources) {
        this.sources = sources;
    }

    public static CustomXsl none(ThemeSources sources) {
        return new CustomXsl(sources);
    }

    public static CustomXsl load(ThemeSources sources) {
        var custom = new CustomXsl(sources);
        for (Layer layer : sources.stack().layers().reversed()) {
            sources.load(layer, "start.xsl")
                    .or(() -> sources.load(layer, "user/user.xsl"))
                    .filter(custom::add)
                    .ifPresent(root -> custom.roots.add(systemId(root)));
        }
        return custom;
    }

    /** What the compiled stylesheet imports, lowest precedence first. */
    public List<String> imports() {
        return declarations().allMatch(CustomXsl::isImport) ? List.of() : roots;
    }

    public List<ThemeDocument> modules() {
        return List.copyOf(modules.values());
    }

    public CustomRules rules() {
        return new CustomRules(declarations().toList());
    }

    public Optional<ThemeDocument> module(String systemId) {
        return ThemeAddresses.resolve(sources.stack(), systemId)
                .map(file -> modules.get(ThemeSources.systemId(file.layer(), file.path())));
    }

    /** A module as Saxon is to compile it. */
    public Source source(ThemeDocument module) {
        byte[] xml = module.layer().files().read(module.path()).orElseThrow();
        try {
            return SafeXml.saved(new ModuleFilter(droppedFrom(module)), xml, systemId(module));
        } catch (IOException e) {
            throw new UncheckedIOException("A module that was read once cannot be read again", e);
        }
    }

    /** Leaves out the declaration that holds a line. False if there is none, or it was left out before. */
    public boolean dropDeclarationAt(ThemeDocument module, int line) {
        List<XdmNode> declarations = Nodes.elements(module.root());
        for (int i = declarations.size() - 1; i >= 0; i--) {
            if (declarations.get(i).getLineNumber() <= line) {
                return droppedFrom(module).add(i);
            }
        }
        return false;
    }

    private Stream<XdmNode> declarations() {
        return modules.values().stream().flatMap(module -> {
            List<XdmNode> all = Nodes.elements(module.root());
            return Stream.iterate(0, i -> i < all.size(), i -> i + 1)
                    .filter(i -> !droppedFrom(module).contains(i))
                    .map(all::get)
                    .filter(CustomXsl::isXsl);
        });
    }

    private boolean add(ThemeDocument module) {
        if (!isXsl(module.root())) {
            sources.report(Severity.ERROR, module.root(), "The root element must be xsl:stylesheet.");
            return false;
        }
        if (modules.putIfAbsent(systemId(module), module) == null) {
            List<XdmNode> declarations = Nodes.elements(module.root());
            for (int i = 0; i < declarations.size(); i++) {
                if (isImport(declarations.get(i)) && !follow(module, declarations.get(i))) {
                    droppedFrom(module).add(i);
                }
            }
        }
        return true;
    }

    private boolean follow(ThemeDocument from, XdmNode declaration) {
        String href = Nodes.attribute(declaration, "href").strip();
        if (href.endsWith("/start.xsl") && (href.startsWith("/") || href.startsWith("..") || href.contains("://"))) {
            // The engine, or a master. Both are imported already, whatever address they had on the old server.
            return false;
        }
        Optional<ThemeAddresses.File> file = locate(from, href);
        if (file.isEmpty()) {
            sources.warn(declaration, "The theme has no file %s to import.".formatted(href));
        }
        return file.flatMap(found -> sources.load(found.layer(), found.path()))
                .filter(this::add)
                .isPresent();
    }

    private Optional<ThemeAddresses.File> locate(ThemeDocument from, String href) {
        try {
            URI address = URI.create(systemId(from)).resolve(href.replace(" ", "%20"));
            return ThemeAddresses.resolve(sources.stack(), address.toString());
        } catch (IllegalArgumentException notAnAddress) {
            return Optional.empty();
        }
    }

    private Set<Integer> droppedFrom(ThemeDocument module) {
        return dropped.computeIfAbsent(module, key -> new HashSet<>());
    }

    private static String systemId(ThemeDocument module) {
        return ThemeSources.systemId(module.layer(), module.path());
    }

    private static boolean isImport(XdmNode declaration) {
        return is(declaration, "import") || is(declaration, "include");
    }

    static boolean is(XdmNode element, String instruction) {
        return isXsl(element) && element.getNodeName().getLocalName().equals(instruction);
    }

    private static boolean isXsl(XdmNode element) {
        return element.getNodeName().getNamespaceUri().toString().equals(NamespaceConstant.XSLT);
    }
}
