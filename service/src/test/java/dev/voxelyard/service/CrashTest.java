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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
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
    private static final List<String> PLACES = List.of("", "'block': [-1, 1, 0], ", "'block': [1, 1, 0], ");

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
    void afterAKillEveryAcknowledgedBatchIsWholeAndNoItemHasDoubledOrVanished() throws Exception {
        writeChestPack();
        start();
        stockTheVault();
        Set<Integer> acknowledged = ConcurrentHashMap.newKeySet();
        AtomicInteger next = new AtomicInteger();
        AtomicInteger itemsMoved = new AtomicInteger();
        Random random = new Random(7);
        Step fillOne = () -> {
            int x = next.getAndIncrement();
            String fill = TestWorld.fill(x + ",250,0", x + ",251,0", TestWorld.STONE);
            if (send("POST", "/api/v1/worlds/demo/edits", "{'edits': [" + fill + "]}")
                            .statusCode()
                    == 200) {
                acknowledged.add(x);
            }
        };
        Step moveSome = () -> {
            String from = "{" + PLACES.get(random.nextInt(3)) + "'slot': " + random.nextInt(2) + "}";
            String to = "{" + PLACES.get(random.nextInt(3)) + "'slot': " + random.nextInt(2) + "}";
            String move = "{'from': " + from + ", 'to': " + to + ", 'count': " + random.nextInt(1, 40) + "}";
            itemsMoved.addAndGet(
                    vault("POST", "/players/0/move-items", move).path("moved").asInt(0));
        };
        List<Thread> writers = Stream.of(fillOne, fillOne, fillOne, fillOne, moveSome, moveSome, moveSome)
                .map(CrashTest::repeating)
                .toList();
        writers.forEach(Thread::start);
        await().atMost(Call.PATIENCE).until(() -> acknowledged.size() > 200 && itemsMoved.get() > 1000);

        process.destroyForcibly().waitFor();
        for (Thread writer : writers) {
            writer.join();
        }

        start();
        List<String> low = row(250, next.get());
        assertThat(acknowledged.stream().map(low::get)).containsOnly(TestWorld.STONE);
        assertThat(row(251, next.get())).isEqualTo(low);
        Map<String, Integer> totals = new HashMap<>();
        for (String holder : List.of("/players/0", "/blocks/-1/1/0", "/blocks/1/1/0")) {
            vault("GET", holder, "")
                    .get("inventory")
                    .forEach(slot -> totals.merge(
                            slot.get("item").asString(), slot.get("count").asInt(), Integer::sum));
        }
        assertThat(totals).isEqualTo(Map.of("base:sand.item", 64, "base:stone.item", 50, "core:empty", 0));
        assertThat(vault("GET", "/blocks/1/1/0", "").get("revision").asInt()).isGreaterThan(25);
    }

    private static Thread repeating(Step step) {
        return new Thread(() -> {
            try {
                for (int round = 0; round < 5000; round++) {
                    step.run();
                }
            } catch (IOException | InterruptedException killed) {
                // The writers run until the service dies under them.
            }
        });
    }

    private void writeChestPack() throws IOException {
        Path blocks = Files.createDirectories(home.resolve("packs/vault/blocks"));
        Files.writeString(
                blocks.resolveSibling("package.json"), "{\"id\": \"vault\", \"title\": \"Vault\", \"version\": \"1\"}");
        Files.writeString(blocks.resolve("chest.json"), "{\"inventory-size\": 2}");
    }

    /** A player with all the items, between two chests that lie in different columns. */
    private void stockTheVault() throws IOException, InterruptedException {
        send("POST", "/api/v1/worlds", "{'name': 'vault', 'packs': ['base', 'vault'], 'generator': 'empty'}");
        vault("PUT", "/blocks/-1/1/0", "{'block': 'vault:chest'}");
        vault("PUT", "/blocks/1/1/0", "{'block': 'vault:chest'}");
        vault("POST", "/players", "{'name': 'ada', 'pos': [0.5, 1, 0.5]}");
        vault("PATCH", "/players/0/inventory", """
                {'slots': [{'slot': 0, 'item': 'base:sand.item', 'count': 64},
                           {'slot': 1, 'item': 'base:stone.item', 'count': 50}]}""");
    }

    private JsonNode vault(String method, String path, String body) throws IOException, InterruptedException {
        HttpResponse<String> response = send(method, "/api/v1/worlds/vault" + path, body);
        assertThat(response.statusCode()).as(response.body()).isLessThan(300);
        return TestWorld.json(response.body());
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
                        "VOXELYARD_PACKS_DIR", home.resolve("packs").toString(),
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
                .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')))
                .build();
        return client.send(request, HttpResponse.BodyHandlers.ofString());
    }

    private interface Step {
        void run() throws IOException, InterruptedException;
    }
}
