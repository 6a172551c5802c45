package org.masthead.chart;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.Secret;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masthead.app.config.AllSettings;
import org.masthead.platform.config.Setting;
import org.masthead.platform.config.SettingTypes;

/** Files that are made from others. With -Dupdate it writes them, and otherwise it fails if they are out of date. */
class GeneratedFilesTest {
    private static final Path PLAIN = Path.of("../k8s");

    /** The settings that the chart gives, or that make no sense in a pod. */
    private static final String OF_THE_CHART = "data|roles|host|port|signing-secret|shutdown.delay|admin\\..*"
            + "|(internal|management)\\.(host|port)|services\\..*|database\\.(url|user|password|embedded-port)"
            + "|nats\\.(url|token|replicas)|search\\.opensearch\\..*";

    @Test
    void thePlainManifestsAreTheCharts() throws IOException {
        String rendered = Chart.template("masthead", "masthead", Chart.read(PLAIN.resolve("values.yaml")));
        String manifests = Stream.of(rendered.split("(?m)^---\\n"))
                .filter(document -> !document.isBlank())
                .map(document ->
                        "---\n" + document.replaceFirst("# Source: .*\\n", "").strip() + "\n")
                .collect(joining("", "# Made from helm/masthead with values.yaml; see docs/kubernetes.md.\n", ""));

        assertThat(Manifests.parse(manifests).all(Secret.class)).isEmpty();
        assertCurrent(PLAIN.resolve("masthead.yaml"), manifests);
    }

    @Test
    void soAreTheAlertsAndDashboards() throws IOException {
        for (Path file : Stream.concat(Stream.of(Queries.ALERTS), Queries.dashboards().stream())
                .toList()) {
            assertCurrent(PLAIN.resolve(Chart.FOLDER.relativize(file)), Chart.read(file));
        }
        assertThat(PLAIN.resolve("dashboards").toFile().list()).hasSameSizeAs(Queries.dashboards());
    }

    @Test
    void theSchemaKnowsEverySetting() throws IOException {
        Path schema = Chart.FOLDER.resolve("values.schema.json");
        assertCurrent(schema, withKeys(withKeys(Chart.read(schema), "settingKey", false), "secretSettingKey", true));
    }

    private static String withKeys(String schema, String definition, boolean secret) {
        List<String> keys = AllSettings.list().stream()
                .filter(setting -> setting.type().name().equals(SettingTypes.SECRET.name()) == secret)
                .map(Setting::key)
                .filter(key -> !key.matches(OF_THE_CHART))
                .toList();
        assertThat(schema).contains("\"" + definition + "\": {\"enum\": [");
        return schema.replaceFirst(
                "(\"" + definition + "\": \\{\"enum\": \\[)[^]]*",
                keys.stream().collect(joining("\",\n      \"", "$1\n      \"", "\"\n    ")));
    }

    private static void assertCurrent(Path file, String expected) throws IOException {
        if (Boolean.getBoolean("update")) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, expected);
        }
        assertThat(file).as("%s, which scripts/update-k8s writes", file).hasContent(expected);
    }
}
