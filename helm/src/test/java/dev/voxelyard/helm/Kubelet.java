package dev.voxelyard.helm;

import dev.voxelyard.service.Voxelyard;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Runs the containers of rendered pods as processes of this machine. Each gets its own command and environment, with
 * nothing changed but hosts, ports and the paths of volumes.
 */
final class Kubelet implements AutoCloseable {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\((\\w+)\\)");

    private final Path folder;
    private final Path root;
    private final Map<String, Map<String, String>> secrets = new HashMap<>();
    private final Map<String, JsonNode> configMaps = new HashMap<>();
    private final Map<String, String> network = new HashMap<>();
    private final Map<String, Integer> ports = new HashMap<>();
    private final List<Program> started = new ArrayList<>();
    private final String path;

    /** @param tools folders that stand for the images' programs, ahead of this machine's PATH */
    Kubelet(Path folder, List<Path> tools) throws IOException {
        this.folder = folder;
        root = Files.createDirectory(folder.resolve("root"));
        path = tools.stream().map(tool -> tool + File.pathSeparator).collect(Collectors.joining())
                + System.getenv("PATH");
        route("0.0.0.0", "127.0.0.1");
    }

    void apply(Manifests manifests) {
        for (JsonNode secret : manifests.all("Secret")) {
            Map<String, String> values = new HashMap<>();
            secret.get("data")
                    .forEachEntry((key, value) -> values.put(
                            key, new String(Base64.getDecoder().decode(value.asString()), StandardCharsets.UTF_8)));
            secrets.put(Manifests.name(secret), values);
        }
        manifests.all("ConfigMap").forEach(map -> configMaps.put(Manifests.name(map), map.get("data")));
    }

    void addSecret(String name, Map<String, String> values) {
        secrets.put(name, values);
    }

    String secret(JsonNode reference) {
        return secret(reference.get("name").asString(), reference.get("key").asString());
    }

    String secret(String name, String key) {
        return Objects.requireNonNull(secrets.get(name).get(key), key);
    }

    /** Maps a host, a port or both to this machine's. */
    void route(String inCluster, Object here) {
        network.put(inCluster, here.toString());
    }

    /** The port of this machine that stands for a pod's. */
    int port(String pod, int containerPort) throws IOException {
        String key = pod + ":" + containerPort;
        while (!ports.containsKey(key)) {
            int free = SystemPostgres.freePort();
            if (!ports.containsValue(free)) {
                ports.put(key, free);
            }
        }
        return ports.get(key);
    }

    /** The working and home folder of every process. It stands for the read-only root, and must stay empty. */
    Path root() {
        return root;
    }

    Path claim(String name) {
        return folder.resolve("claims").resolve(name);
    }

    /** Runs a pod's init containers, and then starts its first container. */
    Program run(String name, JsonNode pod) throws IOException {
        for (JsonNode container : pod.at("/spec/initContainers")) {
            start(name, pod, container, command(container)).succeeded();
        }
        return exec(name, pod, command(pod.at("/spec/containers/0")));
    }

    /** Starts a command in a pod's first container. An empty one is the image's: the service. */
    Program exec(String name, JsonNode pod, List<String> command) throws IOException {
        return start(name, pod, pod.at("/spec/containers/0"), command);
    }

    Program start(String name, JsonNode pod, JsonNode container, List<String> command) throws IOException {
        Map<String, String> places = new HashMap<>(network);
        for (JsonNode port : container.path("ports")) {
            int number = port.get("containerPort").asInt();
            places.put(Integer.toString(number), Integer.toString(port(name, number)));
        }
        for (JsonNode mount : container.path("volumeMounts")) {
            JsonNode volume =
                    Manifests.named(pod.at("/spec/volumes"), mount.get("name").asString());
            places.put(mount.get("mountPath").asString(), volume(name, volume).toString());
        }
        Map<String, String> rendered = environment(name, container);
        Map<String, String> environment = new HashMap<>(Map.of("PATH", path, "HOME", root.toString()));
        rendered.forEach((variable, value) -> environment.put(variable, moved(value, places)));
        List<String> words = command.isEmpty()
                ? service()
                : command.stream()
                        .map(word -> moved(expanded(word, rendered), places))
                        .toList();
        Program program = Program.start(words, environment, root, folder);
        started.add(program);
        return program;
    }

    /** A container's variables as Kubernetes would set them. */
    Map<String, String> environment(String podName, JsonNode container) {
        Map<String, String> environment = new HashMap<>();
        for (JsonNode variable : container.path("env")) {
            JsonNode source = variable.path("valueFrom");
            String value;
            if (source.has("secretKeyRef")) {
                value = secret(source.get("secretKeyRef"));
            } else if (source.at("/fieldRef/fieldPath").asString("").equals("metadata.name")) {
                value = podName;
            } else {
                value = expanded(variable.get("value").asString(), environment);
            }
            environment.put(variable.get("name").asString(), value);
        }
        return environment;
    }

    static List<String> command(JsonNode container) {
        return container.path("command").valueStream().map(JsonNode::asString).toList();
    }

    @Override
    public void close() {
        started.forEach(Program::close);
    }

    private Path volume(String pod, JsonNode volume) throws IOException {
        Path place = Files.createDirectories(
                volume.has("persistentVolumeClaim")
                        ? claim(volume.at("/persistentVolumeClaim/claimName").asString())
                        : folder.resolve(pod).resolve(volume.get("name").asString()));
        if (volume.has("configMap")) {
            for (Map.Entry<String, JsonNode> file :
                    configMaps.get(volume.at("/configMap/name").asString()).properties()) {
                Files.writeString(place.resolve(file.getKey()), file.getValue().asString());
            }
        }
        return place;
    }

    private static String expanded(String text, Map<String, String> environment) {
        return VARIABLE.matcher(text)
                .replaceAll(use -> Matcher.quoteReplacement(environment.getOrDefault(use.group(1), use.group())));
    }

    private static String moved(String text, Map<String, String> places) {
        String any = places.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|"));
        return Pattern.compile("(?<![\\w.-])(" + any + ")(?![\\w.-])")
                .matcher(text)
                .replaceAll(place -> Matcher.quoteReplacement(places.get(place.group())));
    }

    /** The jar if this build has packaged the service, else its classes: a jar from an earlier build may be stale. */
    private static List<String> service() {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        if (Voxelyard.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath()
                .endsWith("/target/plain/voxelyard.jar")) {
            command.addAll(List.of(
                    "-jar",
                    Path.of("../service/target/voxelyard.jar").toAbsolutePath().toString()));
        } else {
            String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                    .map(entry -> Path.of(entry).toAbsolutePath().toString())
                    .collect(Collectors.joining(File.pathSeparator));
            command.addAll(List.of("-cp", classPath, Voxelyard.class.getName()));
        }
        return command;
    }
}
