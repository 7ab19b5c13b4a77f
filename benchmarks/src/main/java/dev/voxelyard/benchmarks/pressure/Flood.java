package dev.voxelyard.benchmarks.pressure;

import dev.voxelyard.protocol.client.ConnectionException;
import dev.voxelyard.protocol.client.ProblemException;
import dev.voxelyard.protocol.client.SocketListener;
import dev.voxelyard.protocol.client.WorldSocket;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * Asks for several heaps' worth of work at once, each piece of which is within the limits. Every answer must be a
 * success, 429 or 503, and afterwards the whole budget must come back and each kind of work succeed.
 */
final class Flood {
    private static final String BOX = "from=0,0,0&to=191,127,191";
    private static final String HOARD =
            Bodies.lua("hoard = {} for i = 1, 900 do hoard[i] = string.rep('x', 100000 + i) end");

    private final SmallService service;
    private final List<Map<String, Callable<Integer>>> workByWorld = new ArrayList<>();
    private final Map<String, Map<Integer, Integer>> answers = new TreeMap<>();

    /** {@code answers} counts the statuses for each kind of work. */
    record Result(
            Map<String, Map<Integer, Integer>> answers,
            long floodMillis,
            long recoveryMillis,
            SmallService.Memory after) {}

    /** Each world gets one caller for each kind of work. */
    Flood(SmallService service, int worlds) {
        this.service = service;
        byte[] batch = Bodies.edits(200_000).getBytes(StandardCharsets.UTF_8);
        byte[] schematic = service.admin().bytes(service.world("quarry", "terrain") + "/export?format=schem&" + BOX);
        Map<String, Object> message = Map.of(
                "edits",
                Collections.nCopies(100_000, Map.of("op", "set", "pos", List.of(0, 0, 0), "block", "base:stone")));
        for (int number = 0; number < worlds; number++) {
            String name = "flood-" + number;
            String world = service.world(name, "terrain");
            workByWorld.add(Map.of(
                    "batch", () -> status(service.post(world + "/edits", batch)),
                    "read", () -> status(service.get(world + "/blocks?from=0,60,0&to=319,70,319")),
                    "import", () -> status(service.post(world + "/imports?at=0,100,0", schematic)),
                    "export", () -> status(service.get(world + "/export?format=vox&" + BOX)),
                    "lua", () -> status(service.post(world + "/lua", HOARD)),
                    "socket", () -> socketStatus(name, message)));
        }
    }

    Result run(int rounds) throws IOException, InterruptedException, ExecutionException {
        long start = System.nanoTime();
        List<Callable<Boolean>> callers = new ArrayList<>();
        workByWorld.forEach(work -> work.forEach((kind, call) -> callers.add(() -> {
            for (int round = 0; round < rounds; round++) {
                count(kind, call.call());
            }
            return true;
        })));
        all(callers);
        long flooded = System.nanoTime();
        service.require(
                answers.values().stream().anyMatch(counts -> counts.containsKey(503)),
                "The flood never passed the capacity: " + answers);
        service.awaitAtMost("memory_used_bytes", 0);
        long recovered = System.nanoTime();
        SmallService.Memory after = service.memory();
        // Lua comes last, since its hoard stays.
        for (String kind : List.of("batch", "socket", "read", "export", "import", "lua")) {
            Callable<Integer> call = Objects.requireNonNull(workByWorld.get(0).get(kind));
            // With an idle time of a second, a world may close under a call on a slow machine.
            long deadline = System.nanoTime() + SmallService.PATIENCE.toNanos();
            while (all(List.of(call)).get(0) != 200) {
                service.require(System.nanoTime() - deadline < 0, "After the flood, the " + kind + " stays refused");
            }
        }
        return new Result(answers, (flooded - start) / 1_000_000, (recovered - flooded) / 1_000_000, after);
    }

    private static <T> List<T> all(List<Callable<T>> calls) throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : threads.invokeAll(calls, 2 * SmallService.PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                results.add(result.get());
            }
            return results;
        } finally {
            threads.shutdownNow();
        }
    }

    private synchronized void count(String kind, int status) {
        answers.computeIfAbsent(kind, first -> new TreeMap<>()).merge(status, 1, Integer::sum);
    }

    private int status(HttpRequest request) throws IOException, InterruptedException {
        HttpResponse<String> reply = service.send(request);
        service.require(
                reply.statusCode() == 200
                        || (isForNow(reply.statusCode())
                                && reply.headers().firstValue("Retry-After").isPresent()),
                request + " got " + reply.statusCode() + " " + reply.body());
        return reply.statusCode();
    }

    private int socketStatus(String world, Map<String, Object> message) {
        try (WorldSocket socket = service.admin().world(world).openSocket(SocketListener.NONE)) {
            WorldSocket.await(socket.call("edits.apply", message));
            return 200;
        } catch (ConnectionException ended) {
            // The refusal of a message that was not read has no id, so the client ends the socket with it.
            // The code 1013 is a socket's 503.
            service.require(
                    String.valueOf(ended.getMessage()).matches("(?s).*(memory budget|code 1013).*"), ended.toString());
            return 503;
        } catch (ProblemException refusal) {
            service.require(isForNow(refusal.status()), "A socket's message got " + refusal.problem());
            return refusal.status();
        }
    }

    private static boolean isForNow(int status) {
        return status == 429 || status == 503;
    }
}
