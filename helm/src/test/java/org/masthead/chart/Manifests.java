package org.masthead.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.LabelSelector;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.batch.v1.CronJob;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.masthead.platform.json.Json;

/** Rendered objects, each checked strictly against Kubernetes' own model of its kind. */
record Manifests(List<HasMetadata> objects) {
    private static final KubernetesSerialization MODEL = new KubernetesSerialization();

    /** Fails on an unknown kind, an unknown or repeated field, and a value of the wrong type. */
    static Manifests parse(String yaml) {
        return new Manifests(Stream.of(yaml.split("(?m)^---$"))
                .filter(document -> !document.replaceAll("(?m)^#.*", "").isBlank())
                .map(Manifests::parseOne)
                .toList());
    }

    private static HasMetadata parseOne(String document) {
        JsonNode written = Chart.yaml(document);
        HasMetadata object = MODEL.unmarshal(written.toString());
        String name = object.getKind() + " " + object.getMetadata().getName();
        assertThat(object).as("the kind of %s", name).isNotInstanceOf(GenericKubernetesResource.class);
        assertNoUnknownFields(object, name);
        assertNotCoerced(written, Json.read(MODEL.asJson(object), JsonNode.class), name);
        return object;
    }

    private static void assertNoUnknownFields(Object value, String where) {
        switch (value) {
            case null -> {}
            case Collection<?> list -> list.forEach(element -> assertNoUnknownFields(element, where));
            case Map<?, ?> map -> assertNoUnknownFields(map.values(), where);
            case Object model
            when model.getClass().getName().startsWith("io.fabric8.") -> {
                for (Field field : model.getClass().getDeclaredFields()) {
                    Object inner = Modifier.isStatic(field.getModifiers()) ? null : valueOf(field, model);
                    if (field.getName().equals("additionalProperties") && inner != null) {
                        assertThat((Map<?, ?>) inner)
                                .as("unknown fields in %s", where)
                                .isEmpty();
                    }
                    assertNoUnknownFields(inner, where + "." + field.getName());
                }
            }
            default -> {}
        }
    }

    private static Object valueOf(Field field, Object model) {
        try {
            field.setAccessible(true);
            return field.get(model);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The model takes a number for a string, which an API server does not. */
    private static void assertNotCoerced(JsonNode written, JsonNode understood, String where) {
        written.properties()
                .forEach(field -> assertNotCoerced(
                        field.getValue(), understood.path(field.getKey()), where + "." + field.getKey()));
        for (int i = 0; written.isArray() && i < written.size(); i++) {
            assertNotCoerced(written.get(i), understood.path(i), where);
        }
        if (written.isValueNode()) {
            assertThat(understood.toString()).as("the type of %s", where).isEqualTo(written.toString());
        }
    }

    <T> List<T> all(Class<T> kind) {
        return objects.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    <T extends HasMetadata> T one(Class<T> kind, String name) {
        return all(kind).stream()
                .filter(object -> object.getMetadata().getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no " + kind.getSimpleName() + " " + name));
    }

    /** Every pod that these objects would make. */
    List<PodTemplateSpec> pods() {
        return objects.stream()
                .flatMap(object -> Stream.ofNullable(
                        switch (object) {
                            case Deployment deployment -> deployment.getSpec().getTemplate();
                            case StatefulSet set -> set.getSpec().getTemplate();
                            case CronJob job ->
                                job.getSpec().getJobTemplate().getSpec().getTemplate();
                            case Pod pod -> new PodTemplateSpec(pod.getMetadata(), pod.getSpec());
                            default -> null;
                        }))
                .toList();
    }

    PodTemplateSpec pod(String component) {
        return pods().stream()
                .filter(pod -> component(pod).equals(component))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no pod for " + component));
    }

    static String component(PodTemplateSpec pod) {
        return pod.getMetadata().getLabels().get("app.kubernetes.io/component");
    }

    /** A container's port, as a Service leads to it. */
    record Endpoint(String component, int port) {}

    /** Fails unless the Service has that port, and selects just one kind of pod, which has it too. */
    Endpoint behind(String serviceName, int port) {
        Service service = one(Service.class, serviceName);
        List<PodTemplateSpec> selected =
                selectedBy(new LabelSelector(List.of(), service.getSpec().getSelector()));
        assertThat(selected).as("the pods of %s", serviceName).hasSize(1);
        String target = service.getSpec().getPorts().stream()
                .filter(offered -> offered.getPort() == port)
                .map(offered -> offered.getTargetPort().getStrVal())
                .findFirst()
                .orElseThrow(() -> new AssertionError(serviceName + " has no port " + port));
        return named(selected.getFirst(), target);
    }

    static Endpoint named(PodTemplateSpec pod, String portName) {
        return pod.getSpec().getContainers().getFirst().getPorts().stream()
                .filter(port -> port.getName().equals(portName))
                .map(port -> new Endpoint(component(pod), port.getContainerPort()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(component(pod) + " has no port " + portName));
    }

    List<PodTemplateSpec> selectedBy(LabelSelector selector) {
        return pods().stream()
                .filter(pod -> matches(selector, pod.getMetadata().getLabels()))
                .toList();
    }

    /**
     * Whether the network policies let a pod connect.
     *
     * @param namespace the caller's
     * @param labels the caller's
     */
    boolean admits(String namespace, Map<String, String> labels, Endpoint callee) {
        List<NetworkPolicy> policies = all(NetworkPolicy.class).stream()
                .filter(policy -> matches(
                        policy.getSpec().getPodSelector(),
                        pod(callee.component()).getMetadata().getLabels()))
                .toList();
        return policies.isEmpty()
                || policies.stream()
                        .flatMap(policy -> policy.getSpec().getIngress().stream())
                        .filter(rule -> rule.getPorts().isEmpty()
                                || rule.getPorts().stream()
                                        .anyMatch(port -> port.getPort().getIntVal() == callee.port()))
                        .anyMatch(rule -> rule.getFrom().isEmpty()
                                || rule.getFrom().stream()
                                        .anyMatch(peer -> (peer.getNamespaceSelector() == null
                                                        ? namespace.equals(Chart.NAMESPACE)
                                                        : matches(
                                                                peer.getNamespaceSelector(),
                                                                Map.of("kubernetes.io/metadata.name", namespace)))
                                                && (peer.getPodSelector() == null
                                                        || matches(peer.getPodSelector(), labels))));
    }

    static boolean matches(LabelSelector selector, Map<String, String> labels) {
        assertThat(selector.getMatchExpressions())
                .allMatch(term -> term.getOperator().equals("In"));
        return labels.entrySet().containsAll(selector.getMatchLabels().entrySet())
                && selector.getMatchExpressions().stream()
                        .allMatch(term -> term.getValues().contains(labels.get(term.getKey())));
    }
}
