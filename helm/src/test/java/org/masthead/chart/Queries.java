package org.masthead.chart;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.masthead.platform.json.Json;

/** What the alerts and the dashboards ask of Prometheus. */
final class Queries {
    static final Path ALERTS = Chart.FOLDER.resolve("alerts.yaml");

    private Queries() {}

    /** @param text where the result's labels are used: a legend, or an alert's summary */
    record Query(String expression, String text) {}

    static List<JsonNode> alerts() {
        return Chart.yaml(Chart.read(ALERTS)).findParents("alert");
    }

    static List<Path> dashboards() {
        return Stream.of(Chart.FOLDER.resolve("dashboards").toFile().listFiles())
                .map(file -> file.toPath())
                .sorted()
                .toList();
    }

    static List<Query> ofAlerts() {
        return alerts().stream()
                .map(alert -> new Query(
                        alert.get("expr").asText(),
                        alert.at("/annotations/summary").asText()))
                .toList();
    }

    /** With Grafana's variables filled in. */
    static List<Query> ofPanels() {
        return dashboards().stream()
                .flatMap(file -> Json.read(Chart.read(file), JsonNode.class).findParents("expr").stream())
                .map(target -> new Query(
                        target.get("expr")
                                .asText()
                                .replace("$__rate_interval", "5m")
                                .replace("$job", "masthead"),
                        target.get("legendFormat").asText()))
                .toList();
    }
}
