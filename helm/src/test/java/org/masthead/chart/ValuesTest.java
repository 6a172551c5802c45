package org.masthead.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    private static final String FREE = "(?i).*(labels|annotations|nodeSelector|namespaceSelector)";

    @Test
    void aMistypedKeyIsRefusedAtEveryLevel() {
        ObjectNode values = Chart.yaml(Chart.read(Chart.FOLDER.resolve("values.yaml")));
        var typos = new ArrayList<String>();
        mistype(values, typos);

        assertThat(typos).hasSizeGreaterThan(60);
        assertThatThrownBy(() -> Chart.template("a", "b", values.toString()))
                .message()
                .contains(typos);
    }

    /** Adds a key of its own to every object whose keys are not the operator's to choose. */
    private static void mistype(JsonNode node, List<String> typos) {
        for (var property : node.properties()) {
            if (!property.getKey().matches(FREE)) {
                mistype(property.getValue(), typos);
            }
        }
        if (node instanceof ObjectNode object) {
            typos.add("typo" + typos.size() + "x");
            object.put(typos.getLast(), "1");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "settings: {cache.maxsize: 1GB}                           | cache.maxsize",
                "settings: {mail.password: plain}                         | mail.password",
                "settings: {management.port: 1}                           | management.port",
                "secretSettings: {mail.password: {name: smtp}}            | key",
                "defaults: {replicas: two}                                | replicas",
                "defaults: {resources: {limits: {memory: 1GB}}}           | memory",
                "roles: {importer: {replicas: 2}}                         | importer",
                "roles: {content: {autoscaling: {enabled: true}}}         | autoscaling",
                "roles: {gateway: {autoscaling: {minReplicas: 9}}}        | more than maxReplicas",
                "postgresql: {url: \"postgresql://db/site\"}              | set postgresql.passwordSecret.name",
                "postgresql: {url: \"postgresql://me:secret@db/site\"}    | postgresql/url",
                "nats: {streamReplicas: 3}                                | only with outside servers",
                "ingress: {enabled: true}                                 | at least one of ingress.hosts",
                "httpRoute: {enabled: true}                               | at least one of httpRoute.parentRefs"
            })
    void aValueThatCannotWorkIsRefusedByName(String values, String message) {
        assertThatThrownBy(() -> Chart.template("a", "b", values)).hasMessageContaining(message);
    }
}
