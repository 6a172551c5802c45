package org.masthead.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.marcnuri.helm.Release;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class InstallTest {
    private final MockApi api = new MockApi(Stream.of(Chart.byDefault(), Chart.production())
            .flatMap(rendered -> rendered.objects().stream())
            .toList());
    private final KubernetesClient client = api.client();

    @AfterEach
    void stop() {
        client.close();
        api.close();
    }

    private Release install(String name, Path values) {
        return Chart.helm()
                .install()
                .withName(name)
                .withNamespace(Chart.NAMESPACE)
                .withValuesFile(values)
                .withKubeConfig(Chart.file(api.kubeconfig()))
                .disableOpenApiValidation()
                .call();
    }

    private Map<String, String> secretsOf(String release) {
        return client.secrets()
                .inNamespace(Chart.NAMESPACE)
                .withName(release + "-masthead")
                .require()
                .getData();
    }

    private void assertInstalled(Manifests expected) {
        assertThat(expected.objects())
                .filteredOn(object -> !(object instanceof Pod))
                .allSatisfy(object -> assertThat(client.resource(object).get()).isNotNull());
    }

    /** The mock keeps no release for `helm upgrade` to find, so the chart is installed again over its own objects. */
    @Test
    void secretsAreGeneratedOnceAndKept() {
        Release release = install(Chart.RELEASE, Chart.file("{}"));
        assertThat(release.getStatus()).isEqualTo("deployed");
        assertInstalled(Chart.byDefault());
        assertThat(release.getOutput())
                .contains("port-forward service/town-masthead 8080:80", "meant for evaluation", "takes no backups");
        Map<String, String> first = secretsOf(Chart.RELEASE);
        assertThat(first.values()).hasSize(5).doesNotHaveDuplicates();

        // Helm patches a budget even when it has not changed, in a way that the mock does not take.
        install(Chart.RELEASE, Chart.file("defaults: {disruptionBudget: {enabled: false}}"));
        install("other", Chart.file("{}"));

        assertThat(secretsOf(Chart.RELEASE)).isEqualTo(first);
        assertThat(secretsOf("other").values()).doesNotContainAnyElementsOf(first.values());
    }

    @Test
    void theProductionExampleInstallsWithoutWarnings() {
        Release release = install(Chart.RELEASE, Chart.FOLDER.resolve("examples/production.yaml"));

        assertInstalled(Chart.production());
        assertThat(release.getOutput())
                .contains("https://www.example.org/admin/")
                .doesNotContain("WARNING");
    }
}
