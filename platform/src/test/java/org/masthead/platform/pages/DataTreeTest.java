package org.masthead.platform.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.platform.testing.RandomText;

class DataTreeTest {
    private static org.w3c.dom.Element parse(byte[] xml) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getDocumentElement();
    }

    @Test
    void anyTextStaysText() throws Exception {
        var random = new Random(3);
        for (int i = 0; i < 300; i++) {
            String text = RandomText.of(random);
            var root = parse(DataTree.page("a", "b")
                    .attribute("url", text)
                    .element("bebop:title", text + "\u0001")
                    .toBytes());
            assertThat(root.getAttribute("url")).isEqualTo(text);
            assertThat(root.getTextContent()).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "]]>", "]]", "\r\n", "&lt;", "\t\n", "<![CDATA[", "𝒳…"})
    void soDoesLongText(String end) throws Exception {
        String text = "<p>Long & winding</p>".repeat(100) + end;

        for (String unfit : new String[] {"", "\u0001", "\uFFFF"}) {
            byte[] page = DataTree.page("a", "b").text(unfit + text).text(">").toBytes();
            assertThat(parse(page).getTextContent()).isEqualTo(text + ">");
        }
    }

    @Test
    void aFrameJoinsThePageEvenWhenEitherIsEmpty() throws Exception {
        byte[] frame = DataTree.page("frame", "a>b")
                .element("nav:categoryPath", "path")
                .toBytes();
        var root = parse(DataTree.withFrame(DataTree.page("forum", "threads").toBytes(), frame));
        assertThat(root.getAttribute("application")).isEqualTo("forum");
        assertThat(root.getFirstChild().getLocalName()).isEqualTo("categoryPath");
        assertThat(DataTree.withFrame(frame, DataTree.page("a", "b").toBytes())).isEqualTo(frame);
    }
}
