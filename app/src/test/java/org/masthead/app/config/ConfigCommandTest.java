package org.masthead.app.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.masthead.app.Main;
import org.masthead.app.testing.MastheadProcess;
import org.masthead.platform.config.Setting;
import org.masthead.platform.config.Settings;

class ConfigCommandTest {
    private static final String[] FLAGS = {
        "--port", "81",
        "--role", "gateway,renderer",
        "--data", " it's \"here\" ",
        "--set", "cache.max-size=1536KB",
        "--set", "admin.password=$ecret 'words'",
        "--set", "database.url=jdbc:postgresql://me:hush@db/site"
    };

    @TempDir
    Path folder;

    @Test
    void anExportConfiguresASecondNodeExactlyLikeTheFirst() throws IOException {
        Path file = Files.writeString(folder.resolve("node.conf"), run(FLAGS, "export", "--show-secrets"));

        String second = MastheadProcess.output(
                Map.of("MASTHEAD_SETTINGS", file.toString()), "config", "list", "--show-secrets");

        assertThat(second).isEqualTo(run(FLAGS, "list", "--show-secrets")).contains("port = 81", "$ecret 'words'");
    }

    @Test
    void anExportForTheShellSetsTheSameValues() throws IOException {
        String script = run(FLAGS, "export", "--env", "--show-secrets") + "env";
        var shell = new ProcessBuilder("sh", "-c", script).start();
        Map<String, String> environment = shell.inputReader(UTF_8)
                .lines()
                .filter(line -> line.startsWith("MASTHEAD_"))
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

        assertThat(MastheadProcess.output(environment, "config", "list", "--show-secrets"))
                .isEqualTo(run(FLAGS, "list", "--show-secrets"));
    }

    @Test
    void secretsAreMaskedUnlessAskedForAndAMaskedExportStillLoads() throws IOException {
        String export = run(FLAGS, "export");
        Path file = Files.writeString(folder.resolve("masked.conf"), export);

        assertThat(export + run(FLAGS, "list", "-v") + run(FLAGS, "get", "admin.password"))
                .doesNotContain("ecret '", "hush");
        assertThat(run(FLAGS, "get", "admin.password", "--show-secrets")).isEqualTo("$ecret 'words'\n");
        assertThat(run(new String[] {"--settings", file.toString()}, "get", "cache.max-size"))
                .isEqualTo("1536KB\n");
    }

    @Test
    void serveNamesEveryWrongSettingBeforeItStartsAnything() {
        Path data = folder.resolve("data");
        try (var serve = new MastheadProcess(
                Map.of("MASTHEAD_CACHE_MAXSIZE", "1MB"),
                "serve",
                "--data",
                data,
                "--port",
                "http",
                "--role",
                "gatway")) {
            assertThat(serve.exitCode()).isEqualTo(2);
            assertThat(serve.err())
                    .contains("3 settings are wrong", "MASTHEAD_CACHE_MAX_SIZE?", "--port", "\"gateway\"?");
        }
        assertThat(data).doesNotExist();
    }

    @Test
    void theManualListsExactlyTheDeclaredSettings() throws IOException {
        List<String> documented = Files.readAllLines(Path.of("../docs/settings.md")).stream()
                .dropWhile(line -> !line.equals("## All settings"))
                .filter(line -> line.startsWith("| `"))
                .toList();
        List<String> declared =
                AllSettings.list().stream().map(ConfigCommandTest::row).toList();

        assertThat(documented)
                .withFailMessage(() -> "The table in docs/settings.md should be:\n" + String.join("\n", declared))
                .isEqualTo(declared);
    }

    private static String row(Setting<?> setting) {
        String fallback = Settings.defaults().text(setting);
        return "| `%s` | %s | %s | %s |"
                .formatted(
                        setting.key(),
                        setting.type().name(),
                        fallback.isEmpty() ? "" : "`" + fallback + "`",
                        setting.description());
    }

    private static String run(String[] flags, String... subcommand) {
        var out = new StringWriter();
        String[] arguments = Stream.of(new String[] {"config"}, subcommand, flags)
                .flatMap(Stream::of)
                .toArray(String[]::new);
        assertThat(Main.commandLine().setOut(new PrintWriter(out, true)).execute(arguments))
                .isZero();
        return out.toString();
    }
}
