package dev.voxelyard.helm;

import static dev.voxelyard.helm.Manifests.kind;
import static dev.voxelyard.helm.Manifests.name;
import static dev.voxelyard.helm.Manifests.named;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Checks that what one object says of another holds. Objects that the operator brings have names that begin with
 * {@code own-}; all others must be in the rendering.
 */
record References(Manifests manifests) {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\((\\w+)\\)");

    void check() {
        assertThat(manifests.objects())
                .extracting(object -> kind(object) + " " + name(object))
                .doesNotHaveDuplicates();
        manifests.pods().forEach(this::checkPod);
        for (JsonNode object : manifests.objects()) {
            JsonNode spec = object.path("spec");
            assertThat(object.at("/metadata/namespace").asString()).isEqualTo(Chart.NAMESPACE);
            // Kubernetes adds 11 characters to the names of these two, and the result must fit a label.
            int longest = Set.of("StatefulSet", "CronJob").contains(kind(object)) ? 52 : 63;
            assertThat(name(object)).matches("[a-z]([-a-z0-9]*[a-z0-9])?").hasSizeLessThanOrEqualTo(longest);
            switch (kind(object)) {
                case "StatefulSet", "Deployment" -> checkWorkload(object);
                case "Service" -> checkService(spec);
                case "Ingress" -> checkBackend(spec.at("/rules/0/http/paths/0/backend/service"));
                case "PodDisruptionBudget" -> onePod(spec.at("/selector/matchLabels"));
                case "NetworkPolicy" ->
                    spec.findValues("podSelector").forEach(selector -> onePod(selector.get("matchLabels")));
                case "ServiceMonitor" -> checkMonitor(spec);
                default -> {}
            }
        }
    }

    /** Whether the policies let one pod of the release call a port of another. */
    boolean mayCall(JsonNode from, JsonNode to, int port) {
        return allows(to, "ingress", "from", from, port) && allows(from, "egress", "to", to, port);
    }

    private boolean allows(JsonNode pod, String direction, String side, JsonNode peer, int port) {
        List<JsonNode> rules = manifests.all("NetworkPolicy").stream()
                .map(policy -> policy.get("spec"))
                .filter(spec -> selects(spec.at("/podSelector/matchLabels"), pod))
                .flatMap(spec -> spec.path(direction).valueStream())
                .toList();
        return rules.isEmpty()
                || rules.stream()
                        .filter(rule -> rule.findValues("port").stream().anyMatch(open -> open.asInt() == port))
                        .anyMatch(rule -> !rule.has(side)
                                || rule.get(side).findValues("podSelector").stream()
                                        .anyMatch(selector -> selects(selector.get("matchLabels"), peer)));
    }

    private void checkWorkload(JsonNode workload) {
        JsonNode pod = Manifests.pod(workload);
        assertThat(onePod(workload.at("/spec/selector/matchLabels"))).isSameAs(pod);
        if (kind(workload).equals("StatefulSet")) {
            JsonNode service =
                    manifests.get("Service", workload.at("/spec/serviceName").asString());
            assertThat(service.at("/spec/clusterIP").asString()).isEqualTo("None");
            assertThat(onePod(service.at("/spec/selector"))).isSameAs(pod);
        }
    }

    private void checkService(JsonNode spec) {
        JsonNode ports = onePod(spec.get("selector")).at("/spec/containers/0/ports");
        spec.path("ports").forEach(port -> requireNamed(ports, port.get("targetPort")));
    }

    private void checkBackend(JsonNode backend) {
        requireNamed(
                manifests.get("Service", backend.get("name").asString()).at("/spec/ports"), backend.at("/port/name"));
    }

    private void checkMonitor(JsonNode spec) {
        // With two, each replica would be scraped and counted twice.
        List<JsonNode> services = manifests.all("Service").stream()
                .filter(service -> selects(spec.at("/selector/matchLabels"), service))
                .toList();
        assertThat(services).hasSize(1);
        requireNamed(services.get(0).at("/spec/ports"), spec.at("/endpoints/0/port"));
        requireKey(spec.at("/endpoints/0/authorization/credentials"));
        manifests
                .all("PrometheusRule")
                .forEach(rules -> assertThat(rules.findValuesAsString("expr"))
                        .allMatch(query -> query.contains("service=\"" + name(services.get(0)) + "\"")));
    }

    private void checkPod(JsonNode pod) {
        JsonNode spec = pod.get("spec");
        if (!spec.path("serviceAccountName").asString("default").equals("default")) {
            require("ServiceAccount", spec.get("serviceAccountName"));
        }
        spec.findValues("secretKeyRef").forEach(this::requireKey);
        spec.findValues("secretName").forEach(name -> require("Secret", name));
        spec.findValues("claimName").forEach(name -> require("PersistentVolumeClaim", name));
        spec.findValues("configMap").forEach(source -> require("ConfigMap", source.get("name")));
        spec.findValues("labelSelector")
                .forEach(selector ->
                        assertThat(onePod(selector.get("matchLabels"))).isSameAs(pod));
        assertThat(spec.findValues("volumeMounts").stream()
                        .flatMap(JsonNode::valueStream)
                        .map(mount -> mount.get("name").asString()))
                .containsExactlyInAnyOrderElementsOf(volumesOf(pod));
        for (JsonNode container : spec.findParents("image")) {
            container.findValues("httpGet").forEach(probe -> requireNamed(container.get("ports"), probe.get("port")));
            Set<String> defined = new HashSet<>();
            for (JsonNode variable : container.path("env")) {
                // Kubernetes expands only what came earlier, and leaves the rest as it is.
                VARIABLE.matcher(variable.path("value").asString(""))
                        .results()
                        .forEach(use -> assertThat(defined).contains(use.group(1)));
                assertThat(defined.add(variable.get("name").asString()))
                        .as("%s is set once", variable)
                        .isTrue();
            }
        }
    }

    private List<String> volumesOf(JsonNode pod) {
        Stream<String> claimed = manifests.all("StatefulSet").stream()
                .filter(set -> Manifests.pod(set).equals(pod))
                .flatMap(set -> set.at("/spec/volumeClaimTemplates").valueStream())
                .map(Manifests::name);
        return Stream.concat(
                        claimed,
                        pod.at("/spec/volumes")
                                .valueStream()
                                .map(volume -> volume.get("name").asString()))
                .toList();
    }

    private void requireKey(JsonNode reference) {
        require("Secret", reference.get("name"));
        manifests
                .find("Secret", reference.get("name").asString())
                .ifPresent(secret -> assertThat(secret.get("data").propertyNames())
                        .contains(reference.get("key").asString()));
    }

    private void require(String kind, JsonNode name) {
        if (!name.asString().startsWith("own-")) {
            manifests.get(kind, name.asString());
        }
    }

    private static void requireNamed(JsonNode list, JsonNode name) {
        assertThat(named(list, name.asString()).isMissingNode())
                .as("%s is missing from %s", name, list)
                .isFalse();
    }

    private JsonNode onePod(JsonNode selector) {
        List<JsonNode> selected =
                manifests.pods().stream().filter(pod -> selects(selector, pod)).toList();
        assertThat(selected).as("the pods of %s", selector).hasSize(1);
        return selected.get(0);
    }

    private static boolean selects(JsonNode selector, JsonNode object) {
        return object.at("/metadata/labels").properties().containsAll(selector.properties());
    }
}
