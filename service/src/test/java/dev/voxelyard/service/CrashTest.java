package dev.voxelyard.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestWorld;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The service as its own process, on its embedded database. */
class CrashTest {
    private static final String TOKEN = "a-token-for-the-crash-test-only";

    private final HttpClient client = HttpClient.newHttpClient();

    @TempDir
    private Path home;

    private Process process;
    private int port;

    @AfterEach
    void stop() throws InterruptedException {
        process.destroy();
        assertThat(process.waitFor(Call.PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void everyAcknowledgedBatchIsWholeAfterAKill() throws Exception {
        start();
        Set<Integer> acknowledged = ConcurrentHashMap.newKeySet();
        AtomicInteger next = new AtomicInteger();
        List<Thread> writers = Stream.generate(() -> new Thread(() -> {
                    try {
                        for (int x = next.getAndIncrement(); x < 20_000; x = next.getAndIncrement()) {
                            String fill = TestWorld.fill(x + ",250,0", x + ",251,0", TestWorld.STONE)
                                    .replace('\'', '"');
                            if (send("POST", "/api/v1/worlds/demo/edits", "{\"edits\": [" + fill + "]}")
                                            .statusCode()
                                    == 200) {
                                acknowledged.add(x);
                            }
                        }
                    } catch (IOException | InterruptedException killed) {
                        // The writers run until the service dies under them.
                    }
                }))
                .limit(4)
                .toList();
        writers.forEach(Thread::start);
        await().atMost(Call.PATIENCE).until(() -> acknowledged.size() > 200);
        process.destroyForcibly().waitFor();
        for (Thread writer : writers) {
            writer.join();
        }

        start();
        List<String> low = row(250, next.get());
        assertThat(acknowledged.stream().map(low::get)).containsOnly(TestWorld.STONE);
        assertThat(row(251, next.get())).isEqualTo(low);
    }

    private List<String> row(int y, int lastX) throws IOException, InterruptedException {
        JsonNode box = TestWorld.json(
                send("GET", "/api/v1/worlds/demo/blocks?from=0," + y + ",0&to=" + lastX + "," + y + ",0", "")
                        .body());
        return box.get("cells")
                .valueStream()
                .map(index -> TestWorld.describe(box.get("palette").get(index.asInt())))
                .toList();
    }

    private void start() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxr-xr-x"));
        Path log = home.resolve("service.log");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Voxelyard.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(SPRING|SERVER|VOXELYARD)_.*"));
        builder.environment()
                .putAll(Map.of(
                        "SERVER_PORT", String.valueOf(port),
                        "VOXELYARD_DATA_DIR", home.resolve("data").toString(),
                        "VOXELYARD_ADMIN_TOKEN", TOKEN));
        process = builder.start();
        await().atMost(Call.PATIENCE.multipliedBy(2))
                .ignoreExceptionsInstanceOf(IOException.class)
                .until(() -> !process.isAlive()
                        || send("GET", "/actuator/health/readiness", "").statusCode() == 200);
        assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
    }

    private HttpResponse<String> send(String method, String path, String body)
            throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .version(HttpClient.Version.HTTP_1_1)
                .timeout(Call.PATIENCE)
                .header("Authorization", "Bearer " + TOKEN)
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        return client.send(request, HttpResponse.BodyHandlers.ofString());
    }
}
