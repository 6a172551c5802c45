package org.masthead.chart;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.marcnuri.helm.LintResult;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.batch.v1.CronJob;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRoute;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.openshift.api.model.monitoring.v1.PrometheusRule;
import io.fabric8.openshift.api.model.monitoring.v1.ServiceMonitor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.masthead.app.config.AllSettings;
import org.masthead.app.config.Role;
import org.masthead.chart.Manifests.Endpoint;
import org.masthead.platform.config.SettingsLoader;

class ChartTest {
    static final List<String> ROLES = Stream.of(Role.values())
            .map(role -> role.name().toLowerCase(Locale.ROOT))
            .toList();

    /** Whatever neither the defaults nor the production example use. */
    private static final String THE_REST = """
            commonLabels: {team: web}
            image: {tag: "7", digest: "sha256:%s", pullSecrets: [registry]}
            settings: {context-path: /web, gateway.max-pending: 1000000, gateway.proxies: 0, mail.sending: false}
            defaults:
              replicas: 3
              nodeSelector: {pool: web}
              tolerations: [{key: web, operator: Exists}]
              affinity: {podAntiAffinity: {}}
              priorityClassName: high
              podLabels: {cost: web}
              podAnnotations: {mesh: "off"}
              env: [{name: TZ, value: UTC}]
              volumes: [{name: trust, configMap: {name: trust}}]
              volumeMounts: [{name: trust, mountPath: /trust}]
            roles:
              gateway: {autoscaling: {enabled: false}}
              forum: {replicas: 1, disruptionBudget: {enabled: false}, resources: {limits: {memory: 3Gi}}}
              portal: {disruptionBudget: {maxUnavailable: 50%%}, spread: {topologyKeys: []}}
            serviceAccount: {annotations: {a: b}}
            service: {type: LoadBalancer, port: 8000, annotations: {a: b}}
            httpRoute: {enabled: true, annotations: {a: b}, parentRefs: [{name: public}], hostnames: ["*.example.org"]}
            networkPolicy: {egress: {enabled: true, rules: [{ports: [{port: 443}]}]}}
            postgresql: {bundled: {storageClass: fast}}
            opensearch: {enabled: false}
            backup: {enabled: true, storageClass: slow}
            monitoring:
              serviceMonitor: {enabled: true, labels: {release: prometheus}}
              prometheusRule: {enabled: true, labels: {release: prometheus}}
            """.formatted("0".repeat(64));

    private static final String MAINTENANCE = "{maintenance: true, backup: {enabled: true}}";

    static Stream<Manifests> installations() {
        return Stream.of(Chart.byDefault(), Chart.production(), Chart.with(THE_REST), Chart.with(MAINTENANCE));
    }

    private static Map<String, String> environment(PodTemplateSpec pod) {
        return pod.getSpec().getContainers().getFirst().getEnv().stream()
                .collect(toMap(
                        EnvVar::getName,
                        variable -> variable.getValue() != null
                                ? variable.getValue()
                                : variable.getValueFrom().getSecretKeyRef().getName() + ":"
                                        + variable.getValueFrom()
                                                .getSecretKeyRef()
                                                .getKey()));
    }

    @Test
    void helmFindsNothingWrong() {
        LintResult result = Chart.helm().lint().strict().call();
        assertThat(result.isFailed()).as("%s", result.getMessages()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "automountServiceAccountToken: | automountServiceAcountToken: | unknown fields",
                "value: \"8081\"               | value: 8081                  | the type of",
                "kind: Deployment              | kind: Deploymnet             | the kind of",
                "progressDeadlineSeconds:      | minReadySeconds:             | Duplicate"
            })
    void theStrictCheckNoticesAFault(String right, String wrong, String message) {
        String broken = Chart.template("a", "b", "{}").replace(right, wrong);
        assertThatThrownBy(() -> Manifests.parse(broken)).hasMessageContaining(message);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("installations")
    void everyPodIsRestrictedAndBounded(Manifests rendered) {
        assertThat(rendered.pods()).hasSizeGreaterThan(ROLES.size()).allSatisfy(pod -> {
            PodSpec spec = pod.getSpec();
            assertThat(spec.getSecurityContext().getRunAsNonRoot()).isTrue();
            assertThat(spec.getSecurityContext().getRunAsUser()).isPositive();
            assertThat(spec.getSecurityContext().getSeccompProfile().getType()).isEqualTo("RuntimeDefault");
            assertThat(spec.getAutomountServiceAccountToken()).isFalse();
            assertThat(spec.getEnableServiceLinks()).isFalse();
            var volumes = new ArrayList<>(List.of("data"));
            spec.getVolumes().forEach(volume -> volumes.add(volume.getName()));
            for (Container container : Stream.concat(spec.getInitContainers().stream(), spec.getContainers().stream())
                    .toList()) {
                assertThat(container.getSecurityContext().getReadOnlyRootFilesystem())
                        .isTrue();
                assertThat(container.getSecurityContext().getAllowPrivilegeEscalation())
                        .isFalse();
                assertThat(container.getSecurityContext().getCapabilities().getDrop())
                        .containsExactly("ALL");
                assertThat(container.getResources().getRequests()).containsKeys("cpu", "memory");
                assertThat(container.getResources().getLimits()).containsKey("memory");
                assertThat(container.getVolumeMounts()).allMatch(mount -> volumes.contains(mount.getName()));
            }
        });
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("installations")
    void everyRoleRunsAloneWithSettingsThatMastheadAccepts(Manifests rendered) {
        for (Role role : Role.values()) {
            String name = role.name().toLowerCase(Locale.ROOT);
            PodTemplateSpec pod = rendered.pod(name);
            Deployment deployment = rendered.one(Deployment.class, "town-masthead-" + name);
            assertThat(rendered.selectedBy(deployment.getSpec().getSelector())).containsExactly(pod);
            assertThat(pod.getSpec().getContainers().getFirst().getArgs()).containsExactly("serve", "--role", name);
            assertThat(rendered.one(Service.class, "town-masthead-" + name)
                            .getSpec()
                            .getClusterIP())
                    .isEqualTo("None");

            Map<String, String> environment = environment(pod);
            var loader = new SettingsLoader(AllSettings.list()).environment(environment);
            loader.load();
            assertThat(loader.warnings()).isEmpty();
            assertThat(environment.containsKey("MASTHEAD_DATABASE_PASSWORD"))
                    .as(name)
                    .isEqualTo(role.needsDatabase());
            assertThat(environment.containsKey("MASTHEAD_ADMIN_TOKEN")).as(name).isEqualTo(role == Role.ACCOUNTS);
            assertThat(environment.keySet())
                    .filteredOn(key -> key.startsWith("MASTHEAD_SERVICES_"))
                    .hasSize(ROLES.size() - 1);
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("installations")
    void everyAddressThatAPodIsGivenLeadsSomewhereAndIsOpenToIt(Manifests rendered) {
        for (PodTemplateSpec pod : rendered.pods()) {
            String given = environment(pod) + " "
                    + pod.getSpec().getContainers().getFirst().getArgs();
            assertThat(LocalCluster.SERVICE.matcher(given).results()).allSatisfy(address -> {
                Endpoint callee = rendered.behind(address.group(1), Integer.parseInt(address.group(2)));
                assertThat(rendered.admits(Chart.NAMESPACE, pod.getMetadata().getLabels(), callee))
                        .as("%s to %s", Manifests.component(pod), callee)
                        .isTrue();
            });
        }
    }

    @Test
    void othersReachOnlyTheGatewayAndPrometheusOnlyTheMetrics() {
        Manifests rendered = Chart.byDefault();
        var front = new Endpoint("gateway", 8080);
        Map<String, String> otherRelease =
                new HashMap<>(rendered.pod("content").getMetadata().getLabels());
        otherRelease.put("app.kubernetes.io/instance", "other");
        assertThat(openTo(rendered, Chart.NAMESPACE, otherRelease)).containsExactly(front);
        assertThat(openTo(rendered, "monitoring", Map.of()))
                .hasSize(ROLES.size() + 1)
                .allMatch(open -> open.equals(front) || open.port() == 9090);
        assertThat(openTo(
                        rendered,
                        Chart.NAMESPACE,
                        rendered.pod("renderer").getMetadata().getLabels()))
                .extracting(Endpoint::component)
                .doesNotContain("postgresql", "opensearch");

        assertThat(openTo(Chart.production(), "elsewhere", Map.of())).isEmpty();
        assertThat(openTo(Chart.production(), "ingress", Map.of())).containsExactly(front);
    }

    private static List<Endpoint> openTo(Manifests rendered, String namespace, Map<String, String> labels) {
        return rendered.pods().stream()
                .flatMap(pod -> pod.getSpec().getContainers().getFirst().getPorts().stream()
                        .map(port -> Manifests.named(pod, port.getName())))
                .filter(endpoint -> rendered.admits(namespace, labels, endpoint))
                .toList();
    }

    @Test
    void theIngressAndTheRouteLeadToTheGatewayAlone() {
        var backend = Chart.production()
                .one(Ingress.class, "town-masthead")
                .getSpec()
                .getRules()
                .getFirst()
                .getHttp()
                .getPaths()
                .getFirst()
                .getBackend()
                .getService();
        assertThat(Chart.production()
                        .one(Service.class, backend.getName())
                        .getSpec()
                        .getPorts())
                .singleElement()
                .satisfies(port -> {
                    assertThat(port.getName()).isEqualTo(backend.getPort().getName());
                    assertThat(Chart.production().behind(backend.getName(), port.getPort()))
                            .isEqualTo(new Endpoint("gateway", 8080));
                });
        assertThat(environment(Chart.production().pod("gateway"))).containsEntry("MASTHEAD_GATEWAY_PROXIES", "1");
        assertThat(environment(Chart.byDefault().pod("gateway"))).containsEntry("MASTHEAD_GATEWAY_PROXIES", "0");

        var rule = Chart.with(THE_REST)
                .one(HTTPRoute.class, "town-masthead")
                .getSpec()
                .getRules()
                .getFirst();
        var target = rule.getBackendRefs().getFirst();
        assertThat(Chart.with(THE_REST).behind(target.getName(), target.getPort()))
                .isEqualTo(new Endpoint("gateway", 8080));
        assertThat(rule.getMatches().getFirst().getPath().getValue()).isEqualTo("/web");
    }

    @Test
    void inProductionNothingIsBundledOrGenerated() {
        Manifests rendered = Chart.production();
        assertThat(Chart.byDefault().all(StatefulSet.class)).hasSize(3);
        assertThat(rendered.all(StatefulSet.class)).isEmpty();
        assertThat(rendered.all(Secret.class)).isEmpty();
        assertThat(environment(rendered.pod("search")))
                .containsEntry("MASTHEAD_DATABASE_PASSWORD", "masthead-database:password")
                .containsEntry("MASTHEAD_NATS_TOKEN", "masthead-nats:token")
                .containsEntry("MASTHEAD_NATS_REPLICAS", "3")
                .containsEntry("MASTHEAD_SEARCH_OPENSEARCH_CREDENTIALS", "masthead-opensearch:credentials")
                .containsEntry("MASTHEAD_SIGNING_SECRET", "masthead:signing-secret")
                .containsEntry("MASTHEAD_MAIL_PASSWORD", "smtp:password");
        assertThat(environment(rendered.pod("renderer"))).doesNotContainKey("MASTHEAD_MAIL_PASSWORD");
        assertThat(rendered.all(HorizontalPodAutoscaler.class))
                .map(scaler -> rendered.one(
                        Deployment.class, scaler.getSpec().getScaleTargetRef().getName()))
                .allMatch(scaled -> scaled.getSpec().getReplicas() == null)
                .extracting(scaled -> scaled.getMetadata().getName())
                .containsExactly("town-masthead-gateway", "town-masthead-renderer");
    }

    @Test
    void aRolesOwnValuesComeBeforeTheDefaults() {
        Manifests rendered = Chart.with(THE_REST);
        assertThat(Stream.of("gateway", "content", "forum", "importer"))
                .map(role -> rendered.one(Deployment.class, "town-masthead-" + role)
                        .getSpec()
                        .getReplicas())
                .containsExactly(3, 3, 1, 1);
        var resources =
                rendered.pod("forum").getSpec().getContainers().getFirst().getResources();
        assertThat(resources.getLimits().get("memory")).hasToString("3Gi");
        assertThat(resources.getRequests().get("memory")).hasToString("256Mi");
        assertThat(rendered.pod("portal").getSpec().getTopologySpreadConstraints())
                .isEmpty();
        assertThat(rendered.pod("forum").getSpec().getTopologySpreadConstraints())
                .hasSize(2);
        assertThat(rendered.all(PodDisruptionBudget.class))
                .flatMap(budget -> rendered.selectedBy(budget.getSpec().getSelector()))
                .map(Manifests::component)
                .hasSize(ROLES.size() - 1)
                .doesNotContain("forum");
        assertThat(environment(rendered.pod("gateway")))
                .containsEntry("MASTHEAD_GATEWAY_MAX_PENDING", "1000000")
                .containsEntry("MASTHEAD_GATEWAY_PROXIES", "0");
        assertThat(environment(rendered.pod("search"))).doesNotContainKey("MASTHEAD_SEARCH_OPENSEARCH_URL");
    }

    @Test
    void maintenanceLeavesOnlyAPodToRestoreIn() {
        Manifests rendered = Chart.with(MAINTENANCE);
        assertThat(rendered.all(Deployment.class))
                .filteredOn(deployment -> deployment.getSpec().getReplicas() > 0)
                .extracting(deployment -> deployment.getMetadata().getName())
                .containsExactly("town-masthead-maintenance");
        assertThat(rendered.all(HorizontalPodAutoscaler.class)).isEmpty();
        assertThat(rendered.one(CronJob.class, "town-masthead-backup").getSpec().getSuspend())
                .isTrue();
        assertThat(environment(rendered.pod("maintenance"))).isEqualTo(environment(rendered.pod("backup")));
    }

    @Test
    void prometheusScrapesEveryRoleAndAlertsOnThisReleaseAlone() {
        Manifests rendered = Chart.production();
        var monitor = rendered.one(ServiceMonitor.class, "town-masthead").getSpec();
        assertThat(rendered.all(Service.class))
                .filteredOn(service -> Manifests.matches(
                        monitor.getSelector(), service.getMetadata().getLabels()))
                .map(service ->
                        rendered.behind(service.getMetadata().getName(), 9090).component())
                .containsExactlyInAnyOrderElementsOf(ROLES);
        String job =
                monitor.getEndpoints().getFirst().getRelabelings().getFirst().getReplacement();
        assertThat(rendered.one(PrometheusRule.class, "town-masthead").getSpec().getGroups())
                .flatMap(group -> group.getRules())
                .hasSameSizeAs(Queries.alerts())
                .allSatisfy(rule -> {
                    assertThat(rule.getExpr().getStrVal())
                            .containsAnyOf("job=\"" + job + "\"", "namespace=\"web\", cronjob=\"town-masthead-backup\"")
                            .doesNotContain("=\"masthead");
                    assertThat(rule.getAnnotations().get("runbook_url")).startsWith("https://intranet.example.org/");
                });
        assertThat(rendered.one(ConfigMap.class, "town-masthead-dashboards").getData())
                .hasSize(3)
                .allSatisfy((name, json) -> assertThat(json)
                        .isEqualToIgnoringWhitespace(Chart.read(Chart.FOLDER.resolve("dashboards/" + name))));
    }

    @Test
    void theLongestReleaseNameStillGivesValidNames() {
        assertThat(Manifests.parse(Chart.template("r".repeat(53), "123", MAINTENANCE))
                        .objects())
                .extracting(object -> object.getMetadata().getName())
                .allMatch(name -> name.matches("[a-z][a-z0-9-]{0,50}[a-z0-9]"));
    }
}
