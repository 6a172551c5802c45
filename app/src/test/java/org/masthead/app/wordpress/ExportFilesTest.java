package org.masthead.app.wordpress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.masthead.app.wordpress.Wxr.export;
import static org.masthead.app.wordpress.Wxr.post;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masthead.app.wordpress.export.BadExportException;
import org.masthead.app.wordpress.export.ExportReader;
import org.masthead.app.wordpress.export.Post;

class ExportFilesTest {
    private static final String CAFE = export(post(1, "cafe").content("Café “open”\n\nfor €2"));
    private static final String CAFE_HTML = "<p>Café “open”</p><p>for €2</p>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, UTF-8, true",
        "UTF-16LE, UTF-16, true",
        "UTF-16BE, UTF-16, true",
        "UTF-16LE, UTF-8, false",
        "UTF-16BE, UTF-8, false",
        "UTF-32LE, UTF-32, true",
        "UTF-8, UTF-16, false",
        "windows-1252, windows-1252, false",
        "windows-1252, ISO-8859-1, false"
    })
    void readsEveryEncodingAlike(String actual, String declared, boolean byteOrderMark) throws IOException {
        String text = (byteOrderMark ? "\uFEFF" : "")
                + CAFE.replace("UTF-8", declared).replace("\n", "\r\n");

        Recording result = Recording.of(save(text.getBytes(Charset.forName(actual))));

        assertThat(result.body(0)).isEqualTo(CAFE_HTML);
        assertThat(result.summary.warnings()).isEmpty();
    }

    @Test
    void readsLegacyBytesInAFileThatClaimsUtf8AndSaysSo() throws IOException {
        Recording result = Recording.of(save(CAFE.getBytes(Charset.forName("windows-1252"))));

        assertThat(result.body(0)).isEqualTo(CAFE_HTML);
        assertThat(result.summary.warnings()).singleElement().asString().contains("Windows-1252", "line 13");
    }

    @Test
    void readsAGzippedExportAndOneThatBeginsWithBlankLines() throws IOException {
        Path file = folder.resolve("export.xml.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(("\n\n" + CAFE).getBytes(UTF_8));
        }
        assertThat(Recording.of(file).body(0)).isEqualTo(CAFE_HTML);
    }

    @Test
    void knowsNamespacesByMeaningWhateverTheirPrefixOrScheme() throws IOException {
        String text = CAFE.replace("wp:", "w:")
                .replace("xmlns:wp=\"http:", "xmlns:w=\"https:")
                .replace("content:", "c:")
                .replace("xmlns:content", "xmlns:c")
                .replaceFirst("xmlns:dc=\"[^\"]*\"", "");

        Recording result = Recording.of(save(text.getBytes(UTF_8)));

        assertThat(result.body(0)).isEqualTo(CAFE_HTML);
        assertThat(result.items.getFirst().item().fields().author()).isEqualTo("Zoë Clerk");
    }

    @Test
    void mendsControlCharactersEntitiesAndCdataWithAWarningEach() {
        Recording result = Recording.of(Wxr.write(
                folder,
                post(1, "a").content("bell\7 and\013tab").raw("<title>Fish &#1;& chips &eacute;</title>"),
                post(2, "b").content("x[y[0]]> 1"),
                post(3, "c")
                        .raw("<content:encoded><![CDATA[Before<script>//<![CDATA[\nrun()//]]></script>"
                                + " after]]></content:encoded>")));

        assertThat(result.items.getFirst().item().title()).isEqualTo("Fish & chips é");
        assertThat(List.of(result.body(0), result.body(1), result.body(2)))
                .containsExactly("<p>bell and tab</p>", "<p>x[y[0]]&gt; 1</p>", "<p>Before after</p>");
        assertThat(result.summary.warnings()).hasSize(4);
    }

    @Test
    void returnsAnyTextExactlyAcrossBufferBoundaries() {
        String[] pieces = {"]", "]]>", "<![CDATA[", "&amp;", "&", "<!--", "-->", "😀", "é", "\n", "a", "</item>", " "};
        Random random = new Random(7);
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            StringBuilder text = new StringBuilder("x");
            random.ints(random.nextInt(40_000), 0, pieces.length).forEach(n -> text.append(pieces[n]));
            texts.add(text + "😀".repeat(i % 4 == 0 ? 70_000 : 1));
        }
        Path file = Wxr.write(
                folder, texts.stream().map(text -> post(1, "a").content(text)).toArray());

        List<String> read = new ArrayList<>();
        ExportReader.read(file, entry -> {
            if (entry instanceof Post post) {
                read.add(post.content());
            }
        });

        assertThat(read).isEqualTo(texts);
    }

    @Test
    void readsMoreEscapedMarkupThanTheJdkAllowsByDefault() {
        String escaped = "<excerpt:encoded>" + "&amp;".repeat(150_000) + "</excerpt:encoded>";
        assertThat(Recording.of(Wxr.write(folder, post(1, "a").raw(escaped))).items)
                .hasSize(1);
    }

    @Test
    void refusesAFileCutAnywhereBeforeItSendsAnything() throws IOException {
        String whole =
                export(post(1, "a").in("category", "roads"), post(2, "b")).strip();
        for (int length = whole.indexOf("<channel>"); length < whole.length(); length += 7) {
            Path cut = save(whole.substring(0, length).getBytes(UTF_8));
            Recording site = new Recording();

            assertThatThrownBy(() -> site.run(cut, null))
                    .isInstanceOf(BadExportException.class)
                    .hasMessageContaining("incomplete");
            assertThat(site.sources).isEmpty();
            assertThat(site.categories).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', not a WordPress export",
        "<html></html>, not a WordPress export",
        "<rss><channel><item/></channel></rss>, ordinary feed",
        "<rss><channel><wp:wxr_version>2.0</wp:wxr_version></channel></rss>, WXR 2.0"
    })
    void namesWhatIsWrongWithAFileThatIsNoExport(String text, String message) throws IOException {
        Path file = save(text.getBytes(UTF_8));
        assertThatThrownBy(() -> Recording.of(file)).hasMessageContaining(message);
    }

    @Test
    void neverLoadsAnExternalEntity() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "classified");
        String text = export(post(1, "a").raw("<title>&leak;</title>"))
                .replace("<rss ", "<!DOCTYPE rss [<!ENTITY leak SYSTEM \"" + secret.toUri() + "\">]><rss ");

        Recording result = Recording.of(save(text.getBytes(UTF_8)));

        assertThat(result.items.getFirst().item().title()).isEqualTo("&leak;");
    }

    private Path save(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("export.xml"), bytes);
    }
}
