package dev.voxelyard.benchmarks.pressure;

import dev.voxelyard.benchmarks.rig.Child;
import dev.voxelyard.benchmarks.rig.Loopback;
import dev.voxelyard.benchmarks.rig.ServiceProcess;
import dev.voxelyard.protocol.client.RestRequest;
import dev.voxelyard.protocol.client.VoxelyardClient;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.FileSystemUtils;

/** A service with the default limits and a heap of 512 MB, which ends at its first {@link OutOfMemoryError}. */
final class SmallService implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(5);

    private static final int POLL_MILLIS = 100;

    private final Path folder = Files.createTempDirectory("voxelyard-pressure");
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ServiceProcess process;
    private final VoxelyardClient admin;

    SmallService(List<String> javaOptions) throws IOException, InterruptedException {
        List<String> options = new ArrayList<>(List.of("-Xmx512m", "-XX:+ExitOnOutOfMemoryError"));
        options.addAll(javaOptions);
        // What is unused stays for two minutes by default, which would hide a leak behind a cache.
        Map<String, String> settings = Map.of(
                "VOXELYARD_DEMO_WORLD",
                "false",
                "VOXELYARD_WORLDS_IDLE_TIME",
                "1s",
                "VOXELYARD_WORLDS_CHECKPOINT_INTERVAL",
                "5s");
        process = ServiceProcess.start(folder, Loopback.freePort(), options, settings)
                .awaitReady();
        admin = VoxelyardClient.builder(process.url())
                .token(process.adminToken())
                .timeout(PATIENCE)
                .build();
    }

    /** A client that repeats what is refused for now. */
    VoxelyardClient admin() {
        return admin;
    }

    ServiceProcess process() {
        return process;
    }

    /** Creates a world, and gives the path of its routes. */
    String world(String name, String generator) {
        admin.send(RestRequest.post("/worlds").json(Map.of("name", name, "generator", generator, "seed", 1)));
        return "/worlds/" + name;
    }

    void fill(String world, List<Integer> from, List<Integer> to, String block) {
        Map<String, Object> fill = Map.of("op", "fill", "from", from, "to", to, "block", block);
        admin.send(RestRequest.post(world + "/edits").json(Map.of("edits", List.of(fill))));
    }

    HttpRequest.Builder anonymous(String path) {
        return HttpRequest.newBuilder(URI.create(process.url() + path)).timeout(PATIENCE);
    }

    HttpRequest get(String path) {
        return asAdmin("/api/v1" + path).build();
    }

    HttpRequest post(String path, String json) {
        return post(path, json.getBytes(StandardCharsets.UTF_8));
    }

    HttpRequest post(String path, byte[] body) {
        return asAdmin("/api/v1" + path)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
    }

    /** Sends a request once. The body of a success is read and dropped. */
    HttpResponse<String> send(HttpRequest request) throws IOException, InterruptedException {
        return http.send(
                request,
                head -> head.statusCode() < 400
                        ? HttpResponse.BodySubscribers.replacing("")
                        : HttpResponse.BodySubscribers.ofString(StandardCharsets.UTF_8));
    }

    double gauge(String name) throws IOException, InterruptedException {
        String metrics = http.send(asAdmin("/actuator/prometheus").build(), HttpResponse.BodyHandlers.ofString())
                .body();
        return Double.parseDouble(find("(?m)^voxelyard_" + name + "\\S* (\\S+)$", metrics));
    }

    void awaitAtMost(String gauge, double most) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (double now = gauge(gauge); now > most; now = gauge(gauge)) {
            require(System.nanoTime() - deadline < 0, gauge + " stays at " + now);
            Thread.sleep(POLL_MILLIS);
        }
    }

    /** Collects the garbage first. The resident size is 0 where there is no {@code /proc}. */
    Memory memory() throws IOException, InterruptedException {
        String pid = Long.toString(process.child().process().pid());
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        String histogram = Child.run(List.of(jcmd, pid, "GC.class_histogram"), Map.of(), folder.resolve("jcmd.log"));
        Path status = Path.of("/proc", pid, "status");
        long resident = Files.exists(status) ? Long.parseLong(find("VmRSS:\\s+(\\d+)", Files.readString(status))) : 0;
        return new Memory(Long.parseLong(find("Total\\s+\\d+\\s+(\\d+)", histogram)) >> 20, resident >> 10);
    }

    void require(boolean holds, String otherwise) {
        if (!holds) {
            throw process.child().failure(otherwise);
        }
    }

    @Override
    public void close() throws IOException {
        boolean lived = process.child().process().isAlive();
        IllegalStateException death = process.child().failure("The service died");
        process.close();
        FileSystemUtils.deleteRecursively(folder);
        if (!lived) {
            throw death;
        }
    }

    private HttpRequest.Builder asAdmin(String path) {
        return anonymous(path).header("Authorization", "Bearer " + process.adminToken());
    }

    private String find(String pattern, String text) {
        Matcher match = Pattern.compile(pattern).matcher(text);
        require(match.find(), "Nothing matches " + pattern);
        return match.group(1);
    }

    /** In MiB. */
    record Memory(long live, long resident) {}
}
