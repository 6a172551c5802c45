package org.masthead.app.theme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.masthead.app.Main;

class ThemeCommandsTest {
    private record Run(int exit, String out, String err) {}

    @TempDir
    Path temp;

    @Test
    void aMasterThatIsItselfAChildFailsTheCheckAsItWouldTheUpload() throws IOException {
        Path conf = Files.createDirectories(temp.resolve("town/conf"));
        Files.writeString(conf.resolve("global.xml"), "<c><setting id='master-theme'>default</setting></c>");

        Run check = theme("check", conf.getParent());

        assertThat(check.exit()).isOne();
        assertThat(check.err()).contains("\"default\" has a master of its own");
    }

    @Test
    void aNewThemeHasNoProblemsAndIsNeverWrittenOver() {
        Path town = temp.resolve("town");
        assertThat(theme("new", town).exit()).isZero();
        assertThat(theme("check", town, "--strict")).isEqualTo(new Run(0, "No problems found.\n", ""));
        assertThat(theme("new", town).err()).contains("exists already");
        assertThat(theme("new", temp.resolve("My Town")).err()).contains("lower-case");
    }

    @Test
    void renderPrintsUtf8WithTheGivenPrefixesAndLanguage() throws IOException {
        Path town = temp.resolve("town");
        theme("new", town, "--bare");
        Path data = Files.writeString(temp.resolve("data.xml"), """
                <bebop:page xmlns:bebop="http://www.arsdigita.com/bebop/1.0"><bebop:title>Grüße</bebop:title></bebop:page>""");

        Run run = theme("render", town, data, "--lang", "de", "--theme-prefix", "/p");

        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains(
                        "<html lang=\"de\"",
                        "<h1>Grüße</h1>",
                        "/p/styles/site.css",
                        "/themes/foundry/styles/foundry.css");
        assertThat(theme("render", town, temp.resolve("absent.xml")).err()).startsWith("There is no file");
        assertThat(theme("render", town, Files.writeString(data, "<a>")).err())
                .startsWith("The data tree is ill-formed at line 1");
    }

    @Test
    void checkFailsOnErrorsAndOnWarningsOnlyWhenStrict() throws IOException {
        Path footer =
                Files.createDirectories(temp.resolve("town/templates/parts")).resolve("site-footer.xml");
        Files.writeString(footer, "<fragment-layout>\n<foter/></fragment-layout>");
        Run warned = theme("check", temp.resolve("town"));
        assertThat(warned.out())
                .contains("templates/parts/site-footer.xml:2: warning: Unknown tag <foter>. Did you mean \"footer\"?");
        assertThat(warned.exit()).isZero();
        assertThat(theme("check", temp.resolve("town"), "--strict").exit()).isOne();

        Files.writeString(footer, "<fragment-layout>");
        assertThat(theme("check", temp.resolve("town")).exit()).isOne();
        assertThat(theme("check", temp.resolve("absent")).err()).endsWith("is not a folder.\n");
    }

    private static Run theme(Object... arguments) {
        var bytes = new ByteArrayOutputStream();
        var out = new StringWriter();
        var err = new StringWriter();
        PrintStream standard = System.out;
        System.setOut(new PrintStream(bytes, true, UTF_8));
        try {
            int exit = Main.commandLine()
                    .setOut(new PrintWriter(out, true))
                    .setErr(new PrintWriter(err, true))
                    .execute(Stream.concat(
                                    Stream.of("theme"), Stream.of(arguments).map(String::valueOf))
                            .toArray(String[]::new));
            return new Run(exit, out + bytes.toString(UTF_8), err.toString());
        } finally {
            System.setOut(standard);
        }
    }
}
