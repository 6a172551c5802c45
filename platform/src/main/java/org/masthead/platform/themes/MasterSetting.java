package org.masthead.platform.themes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.text.TextFile;

/** Reads from {@code conf/global.xml} the one thing that the store must know: which master a theme needs. */
final class MasterSetting {
    private MasterSetting() {}

    static Optional<String> read(byte @Nullable [] globalXml) {
        if (globalXml == null) {
            return Optional.of(ThemeVersion.MASTER);
        }
        try {
            return scan(open(globalXml));
        } catch (XMLStreamException | IOException illFormed) {
            // The theme check reports the file with its line.
            return Optional.of(ThemeVersion.MASTER);
        }
    }

    private static Optional<String> scan(XMLStreamReader xml) throws XMLStreamException {
        String master = "";
        String mode = "";
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement() && xml.getLocalName().equals("setting")) {
                String id = xml.getAttributeValue(null, "id");
                if ("master-theme".equals(id)) {
                    master = xml.getElementText().strip();
                } else if ("theme-mode".equals(id)) {
                    mode = xml.getElementText().strip();
                }
            } else if (xml.isStartElement() && xml.getLocalName().equals("master-theme")) {
                master = xml.getElementText().strip();
            } else if (xml.isStartElement() && xml.getLocalName().equals("theme-mode")) {
                mode = xml.getElementText().strip();
            }
        }
        return mode.equals("master") ? Optional.empty() : Optional.of(master.isEmpty() ? ThemeVersion.MASTER : master);
    }

    private static XMLStreamReader open(byte[] xml) throws XMLStreamException, IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setXMLResolver((publicId, systemId, base, namespace) -> new ByteArrayInputStream(new byte[0]));
        return factory.createXMLStreamReader(new StringReader(TextFile.decode(xml, null)));
    }
}
