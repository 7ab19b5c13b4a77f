package dev.voxelyard.helm;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** Enough of a Kubernetes API server for a dry run of Helm. It holds what a test puts in it. */
final class ApiServer implements AutoCloseable {
    private final Map<String, Object> served = new ConcurrentHashMap<>();
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final Path config = Files.createTempFile("kubeconfig", ".yaml");

    ApiServer() throws IOException {
        put("/version", Map.of("major", "1", "minor", "31", "gitVersion", "v" + Chart.KUBERNETES));
        put("/api", Map.of("kind", "APIVersions", "versions", List.of("v1")));
        put("/apis", Map.of("kind", "APIGroupList", "groups", List.of(group("apps"), group("networking.k8s.io"))));
        put("/api/v1", resources("v1", "Secret", "Service", "ServiceAccount", "Pod"));
        put("/apis/apps/v1", resources("apps/v1", "StatefulSet"));
        put("/apis/networking.k8s.io/v1", resources("networking.k8s.io/v1", "NetworkPolicy"));
        server.createContext("/", this::answer);
        server.start();
        Files.writeString(config, """
                apiVersion: v1
                kind: Config
                current-context: test
                clusters: [{name: test, cluster: {server: "http://127.0.0.1:%d"}}]
                contexts: [{name: test, context: {cluster: test}}]
                """.formatted(server.getAddress().getPort()));
    }

    Path config() {
        return config;
    }

    List<String> asked() {
        return List.copyOf(asked);
    }

    void put(String path, Object object) {
        served.put(path, object);
    }

    @Override
    public void close() throws IOException {
        server.stop(0);
        Files.delete(config);
    }

    private void answer(HttpExchange exchange) throws IOException {
        asked.add(exchange.getRequestURI().getPath());
        Object found = served.get(exchange.getRequestURI().getPath());
        byte[] body = JsonMapper.shared()
                .writeValueAsBytes(
                        found != null
                                ? found
                                : Map.of(
                                        "apiVersion",
                                        "v1",
                                        "kind",
                                        "Status",
                                        "status",
                                        "Failure",
                                        "reason",
                                        "NotFound",
                                        "code",
                                        404));
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(found != null ? 200 : 404, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private static Object group(String name) {
        Object version = Map.of("groupVersion", name + "/v1", "version", "v1");
        return Map.of("name", name, "versions", List.of(version), "preferredVersion", version);
    }

    private static Object resources(String groupVersion, String... kinds) {
        List<?> resources = Stream.of(kinds)
                .map(kind -> Map.of(
                        "kind",
                        kind,
                        "name",
                        kind.toLowerCase(Locale.ROOT) + "s",
                        "namespaced",
                        true,
                        "verbs",
                        List.of("get")))
                .toList();
        return Map.of("kind", "APIResourceList", "groupVersion", groupVersion, "resources", resources);
    }
}
