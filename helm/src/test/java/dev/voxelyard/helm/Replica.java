package dev.voxelyard.helm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A running pod of the StatefulSet. */
record Replica(Program program, JsonNode container, int port, String adminToken) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Replica start(Kubelet kubelet, Manifests manifests, int ordinal) throws IOException {
        String name = Manifests.name(manifests.server()) + "-" + ordinal;
        JsonNode container = manifests.serverContainer();
        int port = Manifests.named(container.get("ports"), "http")
                .get("containerPort")
                .asInt();
        return new Replica(
                kubelet.run(name, Manifests.pod(manifests.server())),
                container,
                kubelet.port(name, port),
                kubelet.environment(name, container).get("VOXELYARD_ADMIN_TOKEN"));
    }

    void awaitReady() throws IOException {
        program.awaitThat(() -> probe("startup") == 200 && probe("readiness") == 200);
    }

    /** The status that one of the container's probes gets. */
    int probe(String kind) throws IOException, InterruptedException {
        return send(request(container.get(kind + "Probe").at("/httpGet/path").asString()))
                .statusCode();
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Program.PATIENCE);
    }

    HttpRequest.Builder request(String path, String token) {
        return request(path).header("Authorization", "Bearer " + token);
    }

    static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    static String ok(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = send(request);
        assertThat(response.statusCode()).as(response.body()).isBetween(200, 299);
        return response.body();
    }

    /** Calls the API as admin, with a body that is written with single quotes. */
    JsonNode call(String method, String path, String body) throws IOException, InterruptedException {
        return JsonMapper.shared()
                .readTree(ok(request("/api/v1/" + path, adminToken)
                        .header("Content-Type", "application/json")
                        .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')))));
    }
}
