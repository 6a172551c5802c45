package org.masthead.chart;

import static java.util.stream.Collectors.groupingBy;

import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.server.mock.KubernetesMixedDispatcher;
import io.fabric8.kubernetes.client.server.mock.KubernetesMockServer;
import io.fabric8.mockwebserver.Context;
import io.fabric8.mockwebserver.MockWebServer;
import io.fabric8.mockwebserver.ServerRequest;
import io.fabric8.mockwebserver.ServerResponse;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.masthead.platform.json.Json;

/** A mock of Kubernetes' API server on loopback, which stores objects and runs none. */
final class MockApi implements AutoCloseable {
    private static final Logger REQUESTS = Logger.getLogger(MockWebServer.class.getName());

    private final KubernetesMockServer server;

    /** @param examples an object of each kind that it is to know */
    MockApi(List<HasMetadata> examples) {
        REQUESTS.setLevel(Level.WARNING);
        Map<ServerRequest, Queue<ServerResponse>> stubs = new HashMap<>();
        server = new KubernetesMockServer(
                new Context(), new MockWebServer(), stubs, new KubernetesMixedDispatcher(stubs), false);
        server.init(InetAddress.getLoopbackAddress(), 0);

        Map<String, List<HasMetadata>> groups = examples.stream().collect(groupingBy(HasMetadata::getApiVersion));
        stub("/version", Map.of("major", "1", "minor", "30", "gitVersion", Chart.KUBERNETES));
        stub("/api", Map.of("kind", "APIVersions", "versions", List.of("v1")));
        var named =
                groups.keySet().stream().filter(group -> group.contains("/")).map(MockApi::group);
        stub("/apis", Map.of("kind", "APIGroupList", "groups", named.toList()));
        groups.forEach((group, objects) -> {
            var resources = objects.stream().map(MockApi::resource).distinct().toList();
            stub(
                    (group.contains("/") ? "/apis/" : "/api/") + group,
                    Map.of("kind", "APIResourceList", "groupVersion", group, "resources", resources));
        });
    }

    private static Map<String, Object> group(String apiVersion) {
        var version = Map.of("groupVersion", apiVersion, "version", apiVersion.split("/")[1]);
        return Map.of("name", apiVersion.split("/")[0], "versions", List.of(version), "preferredVersion", version);
    }

    private static Map<String, Object> resource(HasMetadata object) {
        return Map.of(
                "name", object.getPlural(), "kind", object.getKind(), "namespaced", true, "verbs", List.of("get"));
    }

    private void stub(String path, Object answer) {
        for (String query : List.of("", "?timeout=32s")) {
            server.expect()
                    .get()
                    .withPath(path + query)
                    .andReturn(200, Json.text(answer))
                    .always();
        }
    }

    String kubeconfig() {
        return """
                apiVersion: v1
                kind: Config
                clusters: [{name: mock, cluster: {server: "http://127.0.0.1:%d"}}]
                contexts: [{name: mock, context: {cluster: mock, namespace: web}}]
                current-context: mock
                """.formatted(server.getPort());
    }

    /** Close it. */
    KubernetesClient client() {
        return server.createClient();
    }

    @Override
    public void close() {
        server.destroy();
    }
}
