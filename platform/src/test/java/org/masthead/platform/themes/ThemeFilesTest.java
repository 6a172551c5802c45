package org.masthead.platform.themes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThemeFilesTest {
    private static final byte[] TEXT = "x".getBytes(UTF_8);

    @Test
    void anyThemeSurvivesItsOwnZip() {
        var random = new Random(7);
        for (int round = 0; round < 30; round++) {
            Map<String, byte[]> files = new HashMap<>(Map.of("conf/global.xml", TEXT));
            for (int i = random.nextInt(6); i > 0; i--) {
                byte[] content = new byte[random.nextInt(300)];
                random.nextBytes(content);
                files.put("d" + random.nextInt(3) + "/é" + i, content);
            }
            ThemeFiles theme = ThemeFiles.of(files);
            ThemeFiles again = ThemeFiles.fromZip(theme.toZip());
            assertThat(again.digest()).isEqualTo(theme.digest());
            assertThat(again.toZip()).isEqualTo(theme.toZip());
        }
    }

    @Test
    void theDigestTellsWhereANameEndsAndItsContentBegins() {
        assertThat(ThemeFiles.of(Map.of("ab", "c".getBytes(UTF_8))).digest())
                .isNotEqualTo(ThemeFiles.of(Map.of("a", "bc".getBytes(UTF_8))).digest());
    }

    @Test
    void aWrappingFolderAndArchiverJunkAreTakenOff() throws IOException {
        byte[] zip = zip(UTF_8, TEXT, "town/conf/a.xml", "town\\styles\\b.css", "town/.DS_Store", "__MACOSX/town/._a");
        assertThat(ThemeFiles.fromZip(zip).paths()).containsExactly("conf/a.xml", "styles/b.css");
    }

    @Test
    void aThemeOfStylesAloneKeepsItsFolder() throws IOException {
        assertThat(ThemeFiles.fromZip(zip(UTF_8, TEXT, "styles/b.css")).paths()).containsExactly("styles/b.css");
    }

    @Test
    void namesFromOldWindowsArchiversAreDecoded() throws IOException {
        assertThat(ThemeFiles.fromZip(zip(Charset.forName("IBM437"), TEXT, "images/grün.png"))
                        .paths())
                .containsExactly("images/grün.png");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../x", "a/../../x", "/x", "..\\x", "C:\\x"})
    void aPathThatLeavesTheZipIsRefused(String path) throws IOException {
        byte[] zip = zip(UTF_8, TEXT, path);
        assertThatThrownBy(() -> ThemeFiles.fromZip(zip)).hasMessageContaining("leads outside the theme");
    }

    @Test
    void aSmallZipOfAHugeFileIsRefused() throws IOException {
        byte[] zip = zip(UTF_8, new byte[ThemeFiles.MAX_FILE_BYTES + 1], "big.png");
        assertThatThrownBy(() -> ThemeFiles.fromZip(zip)).hasMessageContaining("big.png is larger than 16 MB");
    }

    @Test
    void aZipCutAnywhereIsRefused() throws IOException {
        byte[] zip = zip(UTF_8, TEXT, "a", "b");
        for (int length = 0; length < zip.length - 22; length++) {
            byte[] cut = Arrays.copyOf(zip, length);
            assertThatThrownBy(() -> ThemeFiles.fromZip(cut)).hasMessageContaining("cut short");
        }
    }

    @Test
    void aLinkMayNotLeaveTheFolder(@TempDir Path temp) throws IOException {
        Path theme = Files.createDirectory(temp.resolve("theme"));
        Files.createSymbolicLink(theme.resolve("b.css"), Files.write(theme.resolve("a.css"), TEXT));
        assertThat(ThemeFiles.fromFolder(theme).paths()).containsExactly("a.css", "b.css");

        Files.createSymbolicLink(theme.resolve("c.css"), Files.write(temp.resolve("outside"), TEXT));
        assertThatThrownBy(() -> ThemeFiles.fromFolder(theme)).hasMessageContaining("c.css is a link");
    }

    @Test
    void theSettingsNameTheMaster() {
        assertThat(withSettings("").masterName()).contains("foundry");
        assertThat(withSettings("<setting id='master-theme'> county </setting>").masterName())
                .contains("county");
        assertThat(withSettings("<setting id='theme-mode'>master</setting>").masterName())
                .isEmpty();
    }

    @Test
    void theMasterIsFoundInSettingsThatWereSavedInAnotherEncodingThanTheyDeclare() {
        String xml =
                "<?xml version='1.0' encoding='UTF-8'?><!-- Für --><c><setting id='master-theme'>county</setting></c>";
        for (String encoding : new String[] {"windows-1252", "UTF-16"}) {
            assertThat(ThemeFiles.of(Map.of("conf/global.xml", xml.getBytes(Charset.forName(encoding))))
                            .masterName())
                    .contains("county");
        }
    }

    @Test
    void aVersionParsesBackAndChangesWithItsMaster() {
        var one = new ThemeVersion("town", "a".repeat(64), new ThemeVersion("foundry", "b".repeat(64), null));
        var two = new ThemeVersion("town", "a".repeat(64), new ThemeVersion("foundry", "c".repeat(64), null));
        assertThat(ThemeVersion.parse(one.toString())).isEqualTo(one);
        assertThat(one.prefix("/s")).matches("/s/themes/town/v-[0-9a-f]{12}").isNotEqualTo(two.prefix("/s"));
    }

    private static ThemeFiles withSettings(String settings) {
        return ThemeFiles.of(Map.of("conf/global.xml", ("<c>" + settings + "</c>").getBytes(UTF_8)));
    }

    private static byte[] zip(Charset names, byte[] content, String... paths) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes, names)) {
            for (String path : paths) {
                zip.putNextEntry(new ZipEntry(path));
                zip.write(content);
            }
        }
        return bytes.toByteArray();
    }
}
