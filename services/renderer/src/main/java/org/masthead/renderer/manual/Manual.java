package org.masthead.renderer.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import org.masthead.platform.service.Resources;
import org.masthead.renderer.compiler.TagLibrary;
import org.masthead.renderer.custom.CustomXsl;
import org.masthead.renderer.sandbox.Budget;
import org.masthead.renderer.sandbox.Limits;
import org.masthead.renderer.sandbox.SafeXml;
import org.masthead.renderer.sandbox.Sandbox;
import org.masthead.renderer.theme.Nodes;
import org.masthead.renderer.theme.ThemeDocument;
import org.masthead.renderer.theme.ThemeSources;
import org.masthead.renderer.theme.ThemeStack;

/** A theme's manual, made from the {@code foundry:doc} elements in its own XSL and in the built-in tags. */
public final class Manual {
    private static final String ARRANGEMENT = "doc/foundry-documentation.xml";
    private static final String STYLESHEET = "manual/manual.xsl";

    private final ThemeSources sources;
    private final Processor processor;

    private Manual(ThemeStack stack) {
        // A master of a site's own need not bring a manual.
        sources = new ThemeSources(new ThemeStack(Stream.concat(stack.layers().stream(), stack.internal().stream())
                .distinct()
                .toList()));
        processor = sources.processor();
    }

    /** One page of HTML that needs no other file. Blocks. */
    public static byte[] of(ThemeStack stack) {
        try {
            return new Manual(stack).render();
        } catch (SaxonApiException e) {
            throw new IllegalStateException("The manual could not be made: " + e.getMessage(), e);
        }
    }

    private byte[] render() throws SaxonApiException {
        XdmNode arrangement = sources.find(ARRANGEMENT).orElseThrow().root();
        Xslt30Transformer transformer = processor
                .newXsltCompiler()
                .compile(SafeXml.source(Resources.bytes(STYLESHEET), Sandbox.TRUSTED + STYLESHEET))
                .load30();
        transformer.setStylesheetParameters(Map.of(
                new QName("theme"), new XdmAtomicValue(sources.stack().own().name()),
                new QName("css"), new XdmAtomicValue(new String(Resources.bytes("manual/manual.css"), UTF_8)),
                new QName("modules"), new XdmValue(modules()),
                new QName("pages"), pages(arrangement)));
        return Budget.run(Limits.DEFAULT, budget -> {
            ByteArrayOutputStream html = budget.output();
            transformer.applyTemplates(arrangement, transformer.newSerializer(html));
            return html.toByteArray();
        });
    }

    /** The theme's own come first: they are what its author is looking for, and they outrank the others. */
    private List<XdmNode> modules() throws SaxonApiException {
        List<XdmNode> modules = new ArrayList<>();
        for (ThemeDocument module : CustomXsl.load(sources).modules()) {
            modules.add(withBlanks(module));
        }
        for (String resource : TagLibrary.builtIn().resources()) {
            modules.add(parse(Resources.bytes(resource), Sandbox.TRUSTED + resource));
        }
        return modules;
    }

    private XdmMap pages(XdmNode arrangement) throws SaxonApiException {
        var pages = new XdmMap();
        for (XdmNode part : Nodes.tree(arrangement)) {
            String name = Nodes.attribute(part, "static");
            Optional<ThemeDocument> page =
                    sources.find("doc/" + name).or(() -> sources.find("doc/static-texts/" + name));
            if (page.isPresent()) {
                pages = pages.put(new XdmAtomicValue(name), withBlanks(page.get()));
            }
        }
        return pages;
    }

    /** In prose, the space between two elements matters. */
    private XdmNode withBlanks(ThemeDocument file) throws SaxonApiException {
        byte[] xml = file.layer().files().read(file.path()).orElseThrow();
        try {
            return processor
                    .newDocumentBuilder()
                    .build(SafeXml.saved(SafeXml.newReader(), xml, ThemeSources.systemId(file.layer(), file.path())));
        } catch (IOException e) {
            throw new SaxonApiException(e);
        }
    }

    private XdmNode parse(byte[] xml, String systemId) throws SaxonApiException {
        return processor.newDocumentBuilder().build(SafeXml.source(xml, systemId));
    }
}
