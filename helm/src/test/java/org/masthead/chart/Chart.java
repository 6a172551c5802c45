package org.masthead.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.marcnuri.helm.Helm;
import io.fabric8.kubernetes.api.model.Secret;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.masthead.platform.json.Input;

/** The chart, as real Helm renders it for the release "town" in the namespace "web". */
final class Chart {
    static final Path FOLDER = Path.of("masthead").toAbsolutePath();
    static final String RELEASE = "town";
    static final String NAMESPACE = "web";
    static final String KUBERNETES = "v1.30.0";

    private static final Map<String, Manifests> RENDERED = new ConcurrentHashMap<>();
    private static final Path WITH_TEST;

    // This binding runs a template's `lookup` even when it only renders: against the cluster of whoever runs the tests
    // or, without a kubeconfig, against port 8080. So no call is made until it has an empty mock to look in.
    static {
        Path kubeconfig = Path.of("target", "kubeconfig").toAbsolutePath();
        assertThat(Stream.of("KUBECONFIG", "HELM_DRIVER", "HELM_KUBEAPISERVER").map(System::getenv))
                .as("Helm's variables, as helm/pom.xml sets them")
                .containsExactly(kubeconfig.toString(), "memory", null);
        try {
            Files.writeString(kubeconfig, new MockApi(List.of(new Secret())).kubeconfig());
            WITH_TEST = withTest();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Chart() {}

    static Helm helm() {
        return new Helm(FOLDER);
    }

    static Manifests byDefault() {
        return with("{}");
    }

    static Manifests production() {
        return with(read(FOLDER.resolve("examples/production.yaml")));
    }

    /** @param values as YAML */
    static Manifests with(String values) {
        return RENDERED.computeIfAbsent(values, _ -> Manifests.parse(template(WITH_TEST, RELEASE, NAMESPACE, values)));
    }

    /** This binding leaves hooks out of what it renders, so in a copy of the chart the test's pod is not one. */
    private static Path withTest() throws IOException {
        Path copy = Files.createTempDirectory(Path.of("target"), "chart").toAbsolutePath();
        PathUtils.copyDirectory(FOLDER, copy);
        Path test = copy.resolve("templates/tests/status.yaml");
        Files.writeString(test, read(test).replace("helm.sh/hook: test", ""));
        return copy;
    }

    /** @throws IllegalStateException with Helm's message */
    static String template(String release, String namespace, String values) {
        return template(FOLDER, release, namespace, values);
    }

    private static String template(Path chart, String release, String namespace, String values) {
        return new Helm(chart)
                .template()
                .withName(release)
                .withNamespace(namespace)
                .withKubeVersion(KUBERNETES)
                .withValuesFile(file(values))
                .call();
    }

    static Path file(String text) {
        try {
            return Files.writeString(Files.createTempFile(Path.of("target"), "chart", ".yaml"), text)
                    .toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** It refuses a key that is given twice. */
    static ObjectNode yaml(String text) {
        return Input.yaml(text.getBytes(UTF_8), ObjectNode.class);
    }
}
