package org.masthead.platform.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class SettingsTest {
    public static final Setting<String> NAME = Setting.of("site.name", SettingTypes.TEXT, "Town", "A name.");
    public static final Setting<Integer> PORT = Setting.of("port", SettingTypes.PORT, 8080, "A port.");
    public static final Setting<Boolean> OPEN = Setting.of("open", SettingTypes.BOOLEAN, false, "A switch.");
    public static final Setting<Duration> WAIT = Setting.of("wait", SettingTypes.DURATION, Duration.ZERO, "A time.");
    public static final Setting<Long> SIZE = Setting.of("cache.max-size", SettingTypes.BYTES, 0L, "A size.");
    public static final Setting<Path> FOLDER = Setting.optional("folder", SettingTypes.PATH, "A folder.");
    public static final Setting<URI> DATABASE = Setting.optional("database.url", SettingTypes.ADDRESS, "An address.");
    public static final Setting<Resource> LIST = Setting.optional("word-list", SettingTypes.RESOURCE, "A file.");
    public static final Setting<Secret> PASSWORD = Setting.optional("password", SettingTypes.SECRET, "A secret.");
    public static final Setting<List<String>> HOSTS =
            Setting.of("hosts", SettingTypes.list(SettingTypes.TEXT), List.of("a"), "A list.");
    public static final Setting<ChronoUnit> UNIT =
            Setting.of("unit", SettingTypes.choice(ChronoUnit.class), ChronoUnit.DAYS, "A choice.");

    private static final List<Setting<?>> ALL = Setting.declaredIn(SettingsTest.class);

    @TempDir
    Path folder;

    @Test
    void everyValueOfEveryTypeSurvivesBeingWrittenToAFileOrTheEnvironment() throws IOException {
        var random = new Random(7);
        Path onDisk = Files.writeString(folder.resolve("some words.txt"), "");
        for (int round = 0; round < 500; round++) {
            Settings original = randomSettings(random, onDisk);
            Path file = write(ALL.stream()
                    .map(setting -> SettingsFile.line(setting.key(), original.text(setting)))
                    .collect(Collectors.joining("\n")));
            var environment = ALL.stream().collect(Collectors.toMap(Setting::variable, original::text));

            Settings fromFile = new SettingsLoader(ALL).file(file).load();
            Settings fromEnvironment =
                    new SettingsLoader(ALL).environment(environment).load();

            for (Setting<?> setting : ALL) {
                assertThat(original.origin(setting)).isNotEqualTo(Settings.DEFAULT);
                assertThat(fromFile.find(setting)).isEqualTo(original.find(setting));
                assertThat(fromEnvironment.find(setting)).isEqualTo(original.find(setting));
            }
        }
    }

    @Test
    void laterSourcesOverrideEarlierOnesAndSayWhereTheyCameFrom() throws IOException {
        Path file = write("# a comment\nport = \"1\" # quoted\nsite.name = From file\nopen = yes  # checked");
        Settings settings = new SettingsLoader(ALL)
                .file(file)
                .environment(Map.of("MASTHEAD_PORT", "2", "MASTHEAD_SITE_NAME", "From environment"))
                .set("port", "3", "--port")
                .load();

        assertThat(settings.get(PORT)).isEqualTo(3);
        assertThat(settings.get(NAME)).isEqualTo("From environment");
        assertThat(settings.get(OPEN)).isTrue();
        assertThat(Stream.of(PORT, NAME, OPEN, WAIT).map(settings::origin))
                .containsExactly("--port", "MASTHEAD_SITE_NAME", file + ":4", "default");
    }

    @Test
    void allFaultsAreReportedTogetherWithSuggestions() throws IOException {
        Path file = write("prot = 80\nwait = soon\njust words\nopen = no\nopen = yes\npassword = ********");
        var loader = new SettingsLoader(ALL)
                .file(file)
                .environment(Map.of("MASTHEAD_DATABSE_URL", "x", "MASTHEAD_TOKEN", "t"))
                .set("unit", "dais", "--set");

        assertThat(catchThrowableOfType(InvalidSettings.class, loader::load).faults())
                .satisfiesExactly(
                        fault -> assertThat(fault).contains(":1", "Did you mean \"port\"?"),
                        fault -> assertThat(fault).contains(":2", "\"soon\"", "such as 30s"),
                        fault -> assertThat(fault).contains(":3", "key = value"),
                        fault -> assertThat(fault).contains(":5", "already set on line 4"),
                        fault -> assertThat(fault).contains(":6", "--show-secrets"),
                        fault -> assertThat(fault).contains("Did you mean MASTHEAD_DATABASE_URL?"),
                        fault -> assertThat(fault).contains("Did you mean \"days\"?"));
    }

    @Test
    void aVariableThatResemblesNoSettingIsOnlyAWarning() {
        var loader = new SettingsLoader(ALL).environment(Map.of("MASTHEAD_GATEWAY_SERVICE_HOST", "x", "HOME", "y"));

        assertThat(loader.load().get(PORT)).isEqualTo(8080);
        assertThat(loader.warnings()).singleElement().asString().contains("MASTHEAD_GATEWAY_SERVICE_HOST");
    }

    @ParameterizedTest
    @CsvSource({
        "port,65536",
        "port,eighty",
        "wait,5",
        "wait,999999999999999999d",
        "cache.max-size,1.5GB",
        "open,maybe",
        "database.url,localhost:5432",
        "word-list,resource:/absent",
        "word-list,/absent"
    })
    void aValueOfTheWrongKindIsRefusedByName(String key, String text) {
        assertThatThrownBy(new SettingsLoader(ALL).set(key, text, "--set")::load)
                .hasMessageContaining(key + " cannot be \"" + text + "\"");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false"})
    void aFileIsReadHoweverWindowsSavedIt(String encoding, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "site.name = Müllabfuhr\u00a0\r\nport=81\r\n";
        Path file = Files.write(folder.resolve("windows.conf"), text.getBytes(Charset.forName(encoding)));

        Settings settings = new SettingsLoader(ALL).file(file).load();

        assertThat(settings.get(NAME)).isEqualTo("Müllabfuhr");
        assertThat(settings.get(PORT)).isEqualTo(81);
    }

    @Test
    void aFileInALegacyCodePageIsRefusedNotMisread() throws IOException {
        Path file = Files.writeString(
                folder.resolve("old.conf"), "# Für uns\nsite.name = Müll", StandardCharsets.ISO_8859_1);

        assertThatThrownBy(new SettingsLoader(ALL).file(file)::load)
                .hasMessageContainingAll("old.conf:2", "Save it as UTF-8")
                .hasMessageNotContaining("old.conf:1");
    }

    @Test
    void askingForASettingWithoutAValueNamesIt() {
        assertThatThrownBy(() -> Settings.defaults().get(DATABASE)).hasMessageContaining("MASTHEAD_DATABASE_URL");
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("masthead.conf"), text);
    }

    private static Settings randomSettings(Random random, Path onDisk) {
        var shipped = new Resource.Shipped("/org/masthead/platform/config/Setting.class");
        return Settings.defaults()
                .with(NAME, text(random))
                .with(PORT, random.nextInt(65_536))
                .with(OPEN, random.nextBoolean())
                .with(WAIT, Duration.ofMillis(random.nextLong(5000) * (random.nextBoolean() ? 1 : 60_000)))
                .with(SIZE, random.nextLong(5000) << random.nextInt(40))
                .with(FOLDER, Path.of("a " + random.nextInt() + "\\b#=/c "))
                .with(DATABASE, URI.create("postgresql://db:5432/m%20" + random.nextInt(99) + "?a=b,c#d"))
                .with(LIST, random.nextBoolean() ? shipped : new Resource.OnDisk(onDisk))
                .with(PASSWORD, new Secret(text(random) + "x" + text(random)))
                .with(
                        HOSTS,
                        Stream.generate(() -> "x" + text(random) + "x")
                                .limit(random.nextInt(4))
                                .toList())
                .with(UNIT, List.of(ChronoUnit.values()).get(random.nextInt(ChronoUnit.values().length)));
    }

    private static String text(Random random) {
        int[] alphabet = "ab \t\n\r\\,\"'#=:é語😀\u00a0\u2028".codePoints().toArray();
        var text = new StringBuilder();
        random.ints(random.nextInt(8), 0, alphabet.length).forEach(i -> text.appendCodePoint(alphabet[i]));
        return text.toString();
    }
}
