package org.masthead.renderer.engine;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import net.sf.saxon.s9api.BuildingContentHandler;
import net.sf.saxon.s9api.DocumentBuilder;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.WhitespaceStrippingPolicy;
import net.sf.saxon.s9api.XdmNode;
import org.masthead.renderer.sandbox.SafeXml;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Parses data trees. */
public final class DataTrees {
    /** Making a parser costs more than parsing a page. It is renewed now and then, as it remembers every name. */
    private static final ThreadLocal<DataTrees> PARSERS = ThreadLocal.withInitial(DataTrees::new);

    private static final int USES_OF_A_PARSER = 1_000;

    /** A blank caption means "none", while an empty one means "use the file's name". */
    private static final WhitespaceStrippingPolicy BLANKS = WhitespaceStrippingPolicy.makeCustomPolicy(
            name -> !name.getLocalName().equals("caption"));

    private final XMLReader reader = SafeXml.newReader();
    private int uses;

    private DataTrees() {}

    /** Throws {@link InvalidDataTreeException}. */
    public static XdmNode parse(Processor processor, byte[] xml) {
        DataTrees parser = PARSERS.get();
        if (++parser.uses == USES_OF_A_PARSER) {
            PARSERS.remove();
        }
        DocumentBuilder builder = processor.newDocumentBuilder();
        builder.setWhitespaceStrippingPolicy(BLANKS);
        try {
            BuildingContentHandler tree = builder.newBuildingContentHandler();
            parser.reader.setContentHandler(tree);
            parser.reader.parse(new InputSource(new ByteArrayInputStream(xml)));
            return tree.getDocumentNode();
        } catch (SaxonApiException | SAXException | IOException e) {
            throw new InvalidDataTreeException(SafeXml.Fault.of(e), e);
        } finally {
            parser.reader.setContentHandler(null);
        }
    }
}
