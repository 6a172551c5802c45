package org.masthead.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.masthead.platform.json.Json;

class AlertRulesTest {
    private static final Path CASES = Path.of("src/test/resources/alerts-test.yaml");

    private final List<String> names =
            Queries.alerts().stream().map(alert -> alert.get("alert").asText()).toList();

    private static String run(String... command) throws Exception {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private static String promtool(String verb, Path file) throws Exception {
        return run(run("../scripts/find-promtool").lines().toList().getLast(), verb, "rules", file.toString());
    }

    @Test
    void eachAlertFiresWhenItShouldAndNotBefore() throws Exception {
        assertThat(promtool("check", Queries.ALERTS)).contains(names.size() + " rules found");
        assertThat(promtool("test", CASES)).contains("SUCCESS");
        assertThat(Chart.yaml(Chart.read(CASES)).findValuesAsText("alertname")).hasSameElementsAs(names);
    }

    @Test
    void eachAlertLinksToItsEntryInTheRunbook() {
        assertThat(Pattern.compile("(?m)^## (\\w+)$")
                        .matcher(Chart.read(Path.of("../docs/runbook.md")))
                        .results())
                .map(heading -> heading.group(1))
                .containsExactlyElementsOf(names);
        assertThat(Queries.alerts())
                .map(alert -> alert.at("/annotations/runbook_url").asText())
                .containsExactlyElementsOf(names.stream()
                        .map(name -> "docs/runbook.md#" + name.toLowerCase(Locale.ROOT))
                        .toList());
    }

    @Test
    void prometheusUnderstandsEveryPanel() throws Exception {
        var rules = Queries.ofPanels().stream()
                .map(query -> Map.of(
                        "record", "panel", "expr", query.expression(), "labels", Map.of("of", "" + query.hashCode())))
                .distinct()
                .toList();
        Path file = Chart.file(Json.text(Map.of("groups", List.of(Map.of("name", "panels", "rules", rules)))));

        assertThat(rules).hasSizeGreaterThan(40);
        assertThat(promtool("check", file)).contains(rules.size() + " rules found");
    }
}
