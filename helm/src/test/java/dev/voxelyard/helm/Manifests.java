package dev.voxelyard.helm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** The objects of one rendering. */
record Manifests(List<JsonNode> objects) {
    static Manifests parse(String yaml) {
        return new Manifests(Arrays.stream(yaml.split("(?m)^---$"))
                .filter(document -> document.lines().anyMatch(line -> !line.isBlank() && !line.startsWith("#")))
                .map(Chart.YAML::readTree)
                .toList());
    }

    static String name(JsonNode object) {
        return object.at("/metadata/name").asString();
    }

    static String kind(JsonNode object) {
        return object.get("kind").asString();
    }

    /** The metadata and spec of the pods that an object runs; a missing node if it runs none. */
    static JsonNode pod(JsonNode object) {
        return switch (kind(object)) {
            case "Pod" -> object;
            case "CronJob" -> object.at("/spec/jobTemplate/spec/template");
            default -> object.at("/spec/template");
        };
    }

    /** The element of a list that has a name; a missing node if none has. */
    static JsonNode named(JsonNode list, String name) {
        return list.valueStream()
                .filter(element -> element.path("name").asString("").equals(name))
                .findFirst()
                .orElseGet(MissingNode::getInstance);
    }

    List<JsonNode> all(String kind) {
        return objects.stream().filter(object -> kind(object).equals(kind)).toList();
    }

    Optional<JsonNode> find(String kind, String name) {
        return all(kind).stream().filter(object -> name(object).equals(name)).findFirst();
    }

    JsonNode get(String kind, String name) {
        return find(kind, name).orElseThrow(() -> new AssertionError("There is no " + kind + " " + name));
    }

    List<JsonNode> pods() {
        return objects.stream()
                .map(Manifests::pod)
                .filter(pod -> !pod.isMissingNode())
                .toList();
    }

    JsonNode server() {
        return get("StatefulSet", Chart.RELEASE);
    }

    JsonNode serverContainer() {
        return pod(server()).at("/spec/containers/0");
    }

    String serverSetting(String name) {
        return named(serverContainer().get("env"), name).path("value").asString(null);
    }
}
