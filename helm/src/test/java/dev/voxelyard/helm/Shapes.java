package dev.voxelyard.helm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.KubernetesResource;
import io.fabric8.kubernetes.api.model.LabelSelector;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.SecretKeySelector;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds an object to Kubernetes' model: no unknown kind, no misspelt field, and no value of the wrong type. */
final class Shapes {
    private static final KubernetesSerialization KUBERNETES = new KubernetesSerialization();
    private static final JsonMapper STRICT = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private Shapes() {}

    static void check(JsonNode object) {
        Object typed = switch (object.get("apiVersion").asString() + " " + Manifests.kind(object)) {
            case "monitoring.coreos.com/v1 ServiceMonitor" -> STRICT.treeToValue(object, ServiceMonitor.class);
            case "monitoring.coreos.com/v1 PrometheusRule" -> STRICT.treeToValue(object, PrometheusRule.class);
            default -> KUBERNETES.unmarshal(object.toString(), KubernetesResource.class);
        };
        assertThat(typed).as("a known kind").isNotInstanceOf(GenericKubernetesResource.class);
        requireNoStrays(typed);
        // The model makes a string of a number where it wants one, which the API server would refuse.
        assertThat(STRICT.readTree(KUBERNETES.asJson(typed))).isEqualTo(object);
    }

    /** The model takes any field that it does not know into a map, at every level. */
    private static void requireNoStrays(Object part) {
        if (part instanceof Collection<?> elements) {
            elements.forEach(Shapes::requireNoStrays);
        } else if (part instanceof Record) {
            for (RecordComponent component : part.getClass().getRecordComponents()) {
                requireNoStrays(read(component.getAccessor(), part));
            }
        } else if (part != null && part.getClass().getName().startsWith("io.fabric8.")) {
            for (Method getter : part.getClass().getDeclaredMethods()) {
                if (getter.getName().equals("getAdditionalProperties")) {
                    assertThat((Map<?, ?>) read(getter, part))
                            .as("unknown fields of " + part.getClass().getSimpleName())
                            .isEmpty();
                } else if (getter.getName().startsWith("get") && getter.getParameterCount() == 0) {
                    requireNoStrays(read(getter, part));
                }
            }
        }
    }

    private static Object read(Method getter, Object owner) {
        try {
            return getter.invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    // The model lacks the Prometheus Operator's kinds. These are the fields of them that the chart may use.

    record ServiceMonitor(String apiVersion, String kind, ObjectMeta metadata, MonitorSpec spec) {}

    record MonitorSpec(LabelSelector selector, List<Endpoint> endpoints) {}

    record Endpoint(String port, String path, String interval, Authorization authorization) {}

    record Authorization(SecretKeySelector credentials) {}

    record PrometheusRule(String apiVersion, String kind, ObjectMeta metadata, RuleSpec spec) {}

    record RuleSpec(List<Group> groups) {}

    record Group(String name, List<Rule> rules) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Rule(
            String alert,
            String expr,
            @JsonProperty("for") String patience,
            Map<String, String> labels,
            Map<String, String> annotations) {}
}
