package org.masthead.app.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.RunningSite;

class OpenApiTest {
    private final RunningSite site = RunningSite.shared();
    private final JsonNode description =
            site.visitor().get("/api/v1/openapi.json").expect(200).json();

    private static String shape(String method, String path) {
        return method.toUpperCase(Locale.ROOT) + " " + path.replaceAll(":\\w+|\\{\\w+}", "_");
    }

    @Test
    void describesEveryRouteOfTheApiAndNoOther() {
        List<String> described = description.get("paths").properties().stream()
                .flatMap(path -> path.getValue().properties().stream()
                        .filter(operation -> !operation.getKey().equals("parameters"))
                        .map(operation -> shape(operation.getKey(), path.getKey())))
                .filter(route -> !route.endsWith("/openapi.json"))
                .toList();
        assertThat(site.installation().node().routes().stream()
                        .filter(route -> route.path().startsWith("/api/v1/")
                                && !route.path().endsWith("/openapi.json"))
                        .map(route -> shape(route.method(), route.path())))
                .containsExactlyInAnyOrderElementsOf(described);
    }

    @Test
    void everyReferenceLeadsSomewhereAndEveryOperationHasItsOwnId() {
        assertThat(description.findValuesAsText("$ref"))
                .isNotEmpty()
                .allSatisfy(
                        target -> assertThat(description.at(target.substring(1)).isObject())
                                .as(target)
                                .isTrue());
        assertThat(description.findValuesAsText("operationId")).doesNotHaveDuplicates();
    }

    @Test
    void anItemIsAsItsSchemaSays() {
        JsonNode item = site.administrator()
                .post(
                        "/api/v1/sections/content/items",
                        Map.of("type", "article", "name", "described", "language", "en", "title", "Described"))
                .expect(201)
                .json();
        JsonNode schema = description.at("/components/schemas/Item");
        assertThat(item.properties())
                .allSatisfy(property -> assertThat(schema.get("properties").has(property.getKey()))
                        .isTrue());
        assertThat(schema.get("required"))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(item.has(name.asText())).isTrue());
        assertThat(description.at("/components/schemas/ItemInput/required"))
                .hasToString("[\"type\",\"name\",\"language\",\"title\"]");
    }
}
