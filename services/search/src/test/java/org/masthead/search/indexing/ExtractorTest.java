package org.masthead.search.indexing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class ExtractorTest {
    private static final String WORDS = "Grüße aus dem Rathaus";
    private static final Extractor EXTRACTOR = new Extractor(Duration.ofMinutes(2), 96 << 20);

    @AfterAll
    static void stop() {
        EXTRACTOR.close();
    }

    @Test
    void readsEachFormat() throws IOException {
        Map<String, byte[]> files = Map.of(
                "a.pdf", pdf(),
                "a.html", ("<html><meta charset=iso-8859-1><script>hidden()</script><p>" + WORDS).getBytes(ISO_8859_1),
                "a.rtf", "{\\rtf1\\ansi{\\fonttbl{\\f0 Arial;}}\\pard Gr\\'fc\\'dfe aus dem Rathaus}".getBytes(UTF_8),
                "utf-8.txt", WORDS.getBytes(UTF_8),
                "utf-16.txt", (WORDS + "\r\n").getBytes(UTF_16),
                "windows.txt", (WORDS + "\r\n").getBytes(ISO_8859_1),
                "a.docx", word(),
                "a.odt",
                        zip("mimetype", "application/vnd.oasis.opendocument.text", "content.xml", """
                        <office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
                            xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
                        <office:body><office:text><text:p>%s</text:p></office:text></office:body></office:document-content>
                        """.formatted(
                                        WORDS)));

        assertThat(files)
                .allSatisfy((name, bytes) -> assertThat(EXTRACTOR.extract(name, bytes))
                        .as(name)
                        .isEqualTo(new Extractor.Result(WORDS, null)));
    }

    @Test
    void cutsALongTextShort() {
        assertThat(EXTRACTOR
                        .extract("long.txt", "word\n".repeat(300_000).getBytes(UTF_8))
                        .text()
                        .length())
                .isBetween(Entries.MAX_TEXT - 5, Entries.MAX_TEXT);
    }

    @Test
    void namesWhatWentWrongAndGoesOn() {
        assertThat(EXTRACTOR
                        .extract("cut.pdf", "%PDF-1.7 and no more".getBytes(UTF_8))
                        .problem())
                .contains("damaged");
        assertThat(EXTRACTOR.extract("huge.txt", new byte[100 << 20]).problem()).contains("too much memory");
        assertThat(EXTRACTOR.extract("next.txt", "The next one".getBytes(UTF_8)).text())
                .isEqualTo("The next one");
        try (var hurried = new Extractor(Duration.ofMillis(1), 96 << 20)) {
            assertThat(hurried.extract("a.txt", WORDS.getBytes(UTF_8)).problem())
                    .contains("too long");
        }
    }

    private static byte[] pdf() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var document = new PDDocument()) {
            document.addPage(new PDPage());
            try (var page = new PDPageContentStream(document, document.getPage(0))) {
                page.beginText();
                page.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), 12);
                page.showText(WORDS);
                page.endText();
            }
            document.save(bytes);
        }
        return bytes.toByteArray();
    }

    private static byte[] word() throws IOException {
        return zip(
                "[Content_Types].xml", """
                <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
                <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
                <Override PartName="/word/document.xml"
                    ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>
                """,
                "_rels/.rels", """
                <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="r1"
                    Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"
                    Target="word/document.xml"/></Relationships>
                """,
                "word/document.xml", """
                <w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
                <w:body><w:p><w:r><w:t>%s</w:t></w:r></w:p></w:body></w:document>
                """.formatted(WORDS));
    }

    private static byte[] zip(String... namesAndTexts) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
