package org.masthead.app.wordpress.export;

import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A cursor over an export's elements. Names carry WordPress's usual prefixes, whichever way the file spells, versions
 * or forgets its namespaces.
 */
final class ExportXml {
    static final int MAX_DEPTH = 100;

    private final XMLStreamReader xml;
    private final Map<String, String> usualPrefixes = new HashMap<>();
    private boolean cut;

    ExportXml(Reader text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty("jdk.xml.cdataChunkSize", 1 << 16);
        factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
        // These limits count every &amp; in the file, and without a DTD there is no other entity to fear.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        xml = factory.createXMLStreamReader(text);
    }

    /** Moves to the next child of the enclosing element; false at that element's end. */
    boolean nextChild() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                learnPrefixes();
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT) {
                return false;
            }
        }
        return false;
    }

    String name() {
        String name = xml.getLocalName();
        int colon = name.indexOf(':');
        String usual = colon < 0 ? null : usualPrefixes.get(name.substring(0, colon));
        return usual == null ? name : usual + name.substring(colon);
    }

    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value.strip();
    }

    /** Reads to the element's end and returns all the text in it, trimmed and cut at the limit. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> depth++;
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> {
                    int length = Math.min(xml.getTextLength(), ExportReader.MAX_FIELD_LENGTH - text.length());
                    cut |= length < xml.getTextLength();
                    text.append(xml.getTextCharacters(), xml.getTextStart(), length);
                }
                default -> {}
            }
        }
        return text.toString().strip();
    }

    /** Whether any text was cut since this was last asked. */
    boolean wasCut() {
        boolean was = cut;
        cut = false;
        return was;
    }

    /** Reads to the element's end and returns the text of each child by name. */
    Fields children() throws XMLStreamException {
        Fields fields = new Fields();
        while (nextChild()) {
            fields.put(name(), text());
        }
        return fields;
    }

    private void learnPrefixes() {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if ("xmlns".equals(xml.getAttributePrefix(i))) {
                String prefix = xml.getAttributeLocalName(i);
                usualPrefixes.put(prefix, usualPrefix(xml.getAttributeValue(i), prefix));
            }
        }
    }

    private static String usualPrefix(String namespace, String declared) {
        if (namespace.contains("wordpress.org/export/")) {
            return namespace.contains("excerpt") ? "excerpt" : "wp";
        }
        if (namespace.contains("purl.org/rss/1.0/modules/content")) {
            return "content";
        }
        return namespace.contains("purl.org/dc/elements") ? "dc" : declared;
    }

    /** The simple children of one element; of several with one name, the first counts. */
    static final class Fields {
        private static final int MAX_NAMES = 200;

        private final Map<String, String> values = new HashMap<>();

        void put(String name, String value) {
            if (values.size() < MAX_NAMES) {
                values.putIfAbsent(name, value);
            }
        }

        String get(String name) {
            return values.getOrDefault(name, "");
        }

        String get(String name, String otherwise) {
            return get(name).isEmpty() ? otherwise : get(name);
        }
    }
}
