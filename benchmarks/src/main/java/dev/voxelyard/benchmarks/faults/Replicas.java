package dev.voxelyard.benchmarks.faults;

import dev.voxelyard.benchmarks.rig.Child;
import dev.voxelyard.benchmarks.rig.Loopback;
import dev.voxelyard.benchmarks.rig.ServiceProcess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Three service processes with the default cluster settings, and the load balancer that clients reach them by. */
final class Replicas implements AutoCloseable {
    static final int COUNT = 3;

    /** A run is mostly the starting of JVMs, which these flags shorten. */
    private static final List<String> JAVA_OPTIONS = List.of(
            "-Xms256m",
            "-Xmx512m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:MetaspaceSize=256m",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote");

    private static final Duration LOOK_TIMEOUT = Duration.ofSeconds(30);
    private static final Duration PROBE_TIMEOUT = Duration.ofSeconds(3);
    private static final int RESTART_STATUS = 75;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Path folder;
    private final Map<String, String> database;
    private final boolean sharesClasses;
    private final List<Integer> ports =
            Stream.generate(Loopback::freePort).distinct().limit(2 * COUNT).toList();
    private final AtomicReferenceArray<ServiceProcess> processes = new AtomicReferenceArray<>(COUNT);
    /** A process gets calls once it has been ready, and still does while it stops. */
    private final Set<ServiceProcess> inRotation = ConcurrentHashMap.newKeySet();

    private int exits;

    /** With {@code sharesClasses}, replica 0 saves the classes that it has loaded as it stops, for all later starts. */
    Replicas(Path folder, Map<String, String> database, boolean sharesClasses) {
        this.sharesClasses = sharesClasses;
        this.folder = folder;
        this.database = database;
    }

    void start(int replica) throws IOException {
        Path classes = folder.resolve("classes.jsa");
        List<String> options = new ArrayList<>(JAVA_OPTIONS);
        if (Files.exists(classes)) {
            options.add("-XX:SharedArchiveFile=" + classes);
        } else if (sharesClasses && replica == 0) {
            options.add("-XX:ArchiveClassesAtExit=" + classes);
        }
        Map<String, String> settings = new HashMap<>(database);
        settings.put("VOXELYARD_DEMO_WORLD", "false");
        settings.put("VOXELYARD_CLUSTER_ADDRESS", clusterAddress(replica));
        settings.put(
                "VOXELYARD_CLUSTER_SEEDS",
                IntStream.range(0, COUNT).mapToObj(this::clusterAddress).collect(Collectors.joining(",")));
        processes.set(
                replica,
                ServiceProcess.start(folder.resolve("replica-" + replica), ports.get(replica), options, settings));
    }

    /** Sends SIGTERM, and waits for the exit. */
    void stop(int replica) {
        processes.get(replica).close();
    }

    void kill(int replica) {
        processes.get(replica).child().process().destroyForcibly();
        stop(replica);
    }

    /** Returns when the load balancer has noticed, as its probe times out. */
    void freeze(int replica) throws InterruptedException {
        signal(replica, "STOP");
        Thread.sleep(PROBE_TIMEOUT.toMillis());
        inRotation.remove(processes.get(replica));
    }

    /** It gets calls at once, while it still takes itself for an owner. */
    void thaw(int replica) throws InterruptedException {
        inRotation.add(processes.get(replica));
        signal(replica, "CONT");
    }

    /** Whether every replica sees all three as full members. */
    boolean areWhole() throws InterruptedException {
        IntStream.range(0, COUNT).forEach(this::restartIfAsked);
        boolean whole = true;
        for (int replica = 0; replica < COUNT && whole; replica++) {
            ServiceProcess process = processes.get(replica);
            if (!inRotation.contains(process)) {
                inRotation.add(process.awaitReady());
            }
            whole = view(replica)
                            .path("members")
                            .valueStream()
                            .filter(member -> member.get("status").asString().equals("up")
                                    && member.get("reachable").asBoolean())
                            .count()
                    == COUNT;
        }
        return whole;
    }

    /** The replica that has a world open. */
    Optional<Integer> ownerOf(String world) throws InterruptedException {
        for (int replica = 0; replica < COUNT; replica++) {
            if (view(replica)
                    .path("worlds")
                    .valueStream()
                    .anyMatch(open -> open.asString().equals(world))) {
                return Optional.of(replica);
            }
        }
        return Optional.empty();
    }

    /** The replica whose turn it is, or the next one that takes calls. */
    int pick(int turn) {
        return IntStream.range(turn, turn + COUNT)
                .map(next -> next % COUNT)
                .filter(replica -> inRotation.contains(processes.get(replica)))
                .findFirst()
                .orElse(turn % COUNT);
    }

    /** How often a downed replica has exited to be restarted, for want of rejoining by itself. */
    int exits() {
        return exits;
    }

    boolean sharesClasses() {
        return sharesClasses;
    }

    HttpClient http() {
        return http;
    }

    ServiceProcess process(int replica) {
        return processes.get(replica);
    }

    /** A request as admin. */
    HttpRequest.Builder request(int replica, String path, Duration timeout) {
        ServiceProcess process = processes.get(replica);
        return HttpRequest.newBuilder(URI.create(process.url() + path))
                .timeout(timeout)
                .header("Authorization", "Bearer " + process.adminToken());
    }

    HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    @Override
    public void close() {
        IntStream.range(0, COUNT)
                .filter(replica -> processes.get(replica) != null)
                .forEach(this::kill);
    }

    /** Missing if the replica does not answer. One that exits without asking for a restart ends the run. */
    private JsonNode view(int replica) throws InterruptedException {
        Child child = processes.get(replica).child();
        if (!child.process().isAlive() && child.process().exitValue() != RESTART_STATUS) {
            throw child.failure("Replica " + replica + " has exited");
        }
        try {
            return JsonMapper.shared()
                    .readTree(send(request(replica, "/actuator/cluster", LOOK_TIMEOUT))
                            .body());
        } catch (IOException silent) {
            return JsonMapper.shared().missingNode();
        }
    }

    private void restartIfAsked(int replica) {
        Process process = processes.get(replica).child().process();
        if (!process.isAlive() && process.exitValue() == RESTART_STATUS) {
            exits++;
            stop(replica);
            try {
                start(replica);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void signal(int replica, String name) throws InterruptedException {
        long id = processes.get(replica).child().process().pid();
        Child.run(List.of("sh", "-c", "kill -s " + name + " " + id), Map.of(), folder.resolve("signal.log"));
    }

    private String clusterAddress(int replica) {
        return "127.0.0.1:" + ports.get(COUNT + replica);
    }
}
