package org.masthead.renderer.sandbox;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.sax.SAXSource;
import org.masthead.platform.text.TextFile;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** XML parsers that expand internal entities, within limits, and load nothing external. */
public final class SafeXml {
    public static final int MAX_DEPTH = 200;

    private static final int MAX_ENTITY_USES = 20_000;
    // The JDK counts every &lt; towards this, and rich text is full of them.
    private static final int MAX_ENTITY_CHARACTERS = 8_000_000;

    private SafeXml() {}

    public static SAXSource source(byte[] xml, String systemId) {
        return source(newReader(), xml, systemId);
    }

    public static SAXSource source(XMLReader reader, byte[] xml, String systemId) {
        var input = new InputSource(new ByteArrayInputStream(xml));
        input.setSystemId(systemId);
        return new SAXSource(reader, input);
    }

    /** A theme's file, which an editor may have saved in another encoding than it declares. */
    public static SAXSource saved(XMLReader reader, byte[] xml, String systemId) throws IOException {
        var input = new InputSource(new StringReader(TextFile.decode(xml, null)));
        input.setSystemId(systemId);
        return new SAXSource(reader, input);
    }

    /** XML that the engine wrote, which nests several levels for each level of a layout. */
    public static SAXSource generated(String xml, String systemId) {
        var input = new InputSource(new StringReader(xml));
        input.setSystemId(systemId);
        return new SAXSource(newReader(MAX_DEPTH * 20), input);
    }

    public static XMLReader newReader() {
        return newReader(MAX_DEPTH);
    }

    private static XMLReader newReader(int maxDepth) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            XMLReader reader = factory.newSAXParser().getXMLReader();
            reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            reader.setProperty("jdk.xml.maxElementDepth", maxDepth);
            reader.setProperty("jdk.xml.entityExpansionLimit", MAX_ENTITY_USES);
            reader.setProperty("jdk.xml.totalEntitySizeLimit", MAX_ENTITY_CHARACTERS);
            reader.setProperty("jdk.xml.maxGeneralEntitySizeLimit", MAX_ENTITY_CHARACTERS);
            // Without a handler the parser also prints each error.
            reader.setErrorHandler(new DefaultHandler());
            return reader;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser lacks a feature", e);
        }
    }

    /** Where and why parsing failed; the line is 0 if the parser gave none. */
    public record Fault(int line, String reason) {
        public static Fault of(Throwable failure) {
            Throwable cause = failure;
            while (!(cause instanceof SAXParseException) && cause.getCause() != null) {
                cause = cause.getCause();
            }
            int line = cause instanceof SAXParseException parse ? Math.max(parse.getLineNumber(), 0) : 0;
            String reason = String.valueOf(cause.getMessage());
            return new Fault(
                    line,
                    reason.contains("UTF-8 sequence")
                            ? "The file is not UTF-8. Save it as UTF-8, or name its encoding in the XML declaration."
                            : reason);
        }
    }
}
