package org.masthead.renderer.theme;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.saxon.s9api.DocumentBuilder;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.WhitespaceStrippingPolicy;
import net.sf.saxon.s9api.XdmNode;
import org.masthead.platform.text.TextFile;
import org.masthead.platform.themes.ThemeProblem;
import org.masthead.platform.themes.ThemeProblem.Severity;
import org.masthead.renderer.sandbox.SafeXml;
import org.masthead.renderer.sandbox.Sandbox;

/**
 * Parses a theme's XML files when they are first asked for, and gathers what is wrong with them. An ill-formed file is
 * reported and then counts as absent. Safe for use by several threads.
 */
public final class ThemeSources {
    public static final int MAX_XML_BYTES = 2 << 20;

    private static final int MAX_PROBLEMS = 2_000;

    private record Key(Layer layer, String path) {}

    private final ThemeStack stack;
    private final Processor processor = Sandbox.newProcessor();
    private final Map<Key, Optional<ThemeDocument>> documents = new ConcurrentHashMap<>();
    private final Map<XdmNode, ThemeDocument> byRoot = new ConcurrentHashMap<>();
    private final Set<ThemeProblem> problems = Collections.synchronizedSet(new LinkedHashSet<>());

    public ThemeSources(ThemeStack stack) {
        this.stack = stack;
    }

    public ThemeStack stack() {
        return stack;
    }

    public Processor processor() {
        return processor;
    }

    public Optional<ThemeDocument> find(String path) {
        return find(path, "");
    }

    /** The file from the first layer that has it in good order. */
    public Optional<ThemeDocument> find(String path, String origin) {
        String inside = ThemeStack.normalize(ThemeStack.pathFor(path, origin));
        return stack.layersFor(origin).stream()
                .flatMap(layer -> load(layer, inside).stream())
                .findFirst();
    }

    /** Whether there is such a file, well-formed or not. */
    public boolean exists(String path, String origin) {
        String inside = ThemeStack.normalize(ThemeStack.pathFor(path, origin));
        return stack.layersFor(origin).stream().anyMatch(layer -> layer.files().contains(inside));
    }

    public Optional<ThemeDocument> load(Layer layer, String path) {
        return layer.files().contains(path)
                ? documents.computeIfAbsent(new Key(layer, path), key -> parse(layer, path))
                : Optional.empty();
    }

    public ThemeDocument documentOf(XdmNode node) {
        return Objects.requireNonNull(byRoot.get(node.getRoot()), "The node is from no file of this theme");
    }

    public void warn(XdmNode at, String message) {
        report(Severity.WARNING, at, message);
    }

    public void report(Severity severity, XdmNode at, String message) {
        ThemeDocument document = documentOf(at);
        report(severity, document.layer(), document.path(), at.getLineNumber(), message);
    }

    /** A master's errors are reported under its name; its warnings are for its own author to see. */
    public void report(Severity severity, Layer layer, String path, int line, String message) {
        if ((layer.equals(stack.own()) || severity == Severity.ERROR) && problems.size() < MAX_PROBLEMS) {
            problems.add(new ThemeProblem(severity, displayPath(layer, path), Math.max(line, 0), message));
        }
    }

    public String displayPath(Layer layer, String path) {
        return layer.equals(stack.own()) ? path : "../" + layer.name() + "/" + path;
    }

    public List<ThemeProblem> problems() {
        return new ArrayList<>(problems);
    }

    /** The address by which XSL knows a file: {@code theme:/themes/NAME/PATH}. */
    public static String systemId(Layer layer, String path) {
        try {
            return new URI("theme", null, "/themes/" + layer.name() + "/" + path, null).toASCIIString();
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private Optional<ThemeDocument> parse(Layer layer, String path) {
        byte[] xml = layer.files().read(path).orElseThrow();
        if (xml.length > MAX_XML_BYTES) {
            report(Severity.ERROR, layer, path, 0, "An XML file may be at most %d MB.".formatted(MAX_XML_BYTES >> 20));
            return Optional.empty();
        }
        DocumentBuilder builder = processor.newDocumentBuilder();
        builder.setLineNumbering(true);
        builder.setWhitespaceStrippingPolicy(WhitespaceStrippingPolicy.ALL);
        try {
            XdmNode root = builder.build(SafeXml.saved(SafeXml.newReader(), xml, systemId(layer, path)));
            if (TextFile.isGuessed(xml)) {
                report(
                        Severity.WARNING,
                        layer,
                        path,
                        0,
                        "The file is not UTF-8, and was read as Windows-1252. Save it as UTF-8.");
            }
            var document = new ThemeDocument(layer, path, Nodes.elements(root).getFirst());
            byRoot.put(root, document);
            return Optional.of(document);
        } catch (SaxonApiException | IOException e) {
            var fault = SafeXml.Fault.of(e);
            report(Severity.ERROR, layer, path, fault.line(), "Ill-formed XML: " + fault.reason());
            return Optional.empty();
        }
    }
}
