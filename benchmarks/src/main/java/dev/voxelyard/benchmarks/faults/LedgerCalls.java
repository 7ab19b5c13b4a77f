package dev.voxelyard.benchmarks.faults;

import dev.voxelyard.benchmarks.faults.Ledger.Mark;
import dev.voxelyard.benchmarks.faults.Observations.Fate;
import dev.voxelyard.benchmarks.faults.Observations.Read;
import dev.voxelyard.benchmarks.faults.Observations.Write;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The REST calls on one world. Each is tried once, on the replica that it is given. */
record LedgerCalls(Replicas replicas, String world, Observations seen) {
    private static final String WORLDS = "/api/v1/worlds";
    private static final Set<Integer> EXPECTED = Set.of(200, 201, 503);

    boolean create(int replica, Duration timeout) throws InterruptedException {
        return tryCall(replicas.request(replica, WORLDS, timeout)
                        .header("Idempotency-Key", world)
                        .POST(body(Map.of("name", world, "generator", "empty"))))
                .isPresent();
    }

    Write write(int replica, int number, boolean withKey, Duration timeout) throws InterruptedException {
        List<Map<String, Object>> edits = Ledger.marks(number).stream()
                .map(mark -> Map.<String, Object>of(
                        "op",
                        "set",
                        "pos",
                        List.of(mark.pos().x(), mark.pos().y(), mark.pos().z()),
                        "block",
                        mark.block(),
                        "state",
                        mark.state()))
                .toList();
        HttpRequest.Builder request = request(replica, "/edits", timeout).POST(body(Map.of("edits", edits)));
        if (withKey) {
            request.header("Idempotency-Key", world + "-" + number);
        }
        long started = System.nanoTime();
        Fate fate = Fate.UNKNOWN;
        try {
            Optional<JsonNode> reply = call(request);
            if (reply.isPresent()) {
                return new Write(
                        number,
                        Fate.ACKNOWLEDGED,
                        reply.get().get("revision").asLong(),
                        reply.get().get("changed").asInt(),
                        started,
                        System.nanoTime());
            }
        } catch (ConnectException refused) {
            fate = Fate.UNSENT;
        } catch (IOException cut) {
            // The write may or may not have run.
        }
        return new Write(number, fate, 0, 0, started, System.nanoTime());
    }

    /** Reads the rows or layers that hold some writes. */
    Optional<Read> readCells(int replica, int first, int last, Duration timeout) throws InterruptedException {
        CellBox box = Ledger.boxOf(first, last);
        String query = "/blocks?from=0," + box.minY() + "," + box.minZ() + "&to=" + box.maxX() + "," + box.maxY() + ","
                + box.maxZ();
        long started = System.nanoTime();
        return tryCall(request(replica, query, timeout))
                .map(reply -> new Read(
                        reply.get("revision").asLong(),
                        Ledger.writeAt(box.min()),
                        Ledger.writeAt(box.max()) + 1,
                        marks(box, reply),
                        started,
                        System.nanoTime()));
    }

    /** Reads the world's own route, which does not go through its writer. */
    Optional<Read> readRevision(int replica, Duration timeout) throws InterruptedException {
        long started = System.nanoTime();
        return tryCall(request(replica, "", timeout))
                .map(reply -> new Read(reply.get("revision").asLong(), 0, 0, List.of(), started, System.nanoTime()));
    }

    private static List<Mark> marks(CellBox box, JsonNode reply) {
        List<Mark> marks = new ArrayList<>();
        int rows = box.maxZ() - box.minZ() + 1;
        JsonNode cells = reply.get("cells");
        for (int at = 0; at < cells.size(); at++) {
            JsonNode cell = reply.get("palette").get(cells.get(at).asInt());
            String block = cell.get("block").asString();
            if (!block.equals(BlockDefinition.AIR.name())) {
                int row = at / Ledger.WIDTH;
                marks.add(new Mark(
                        new Pos(at % Ledger.WIDTH, box.minY() + row / rows, box.minZ() + row % rows),
                        block,
                        cell.get("state").asInt()));
            }
        }
        return marks;
    }

    private HttpRequest.Builder request(int replica, String path, Duration timeout) {
        return replicas.request(replica, WORLDS + "/" + world + path, timeout);
    }

    private Optional<JsonNode> tryCall(HttpRequest.Builder request) throws InterruptedException {
        try {
            return call(request);
        } catch (IOException cut) {
            return Optional.empty();
        }
    }

    private Optional<JsonNode> call(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = replicas.send(request);
        if (!EXPECTED.contains(response.statusCode())) {
            seen.surprises().add(response + " " + response.body());
        }
        return response.statusCode() < 300
                ? Optional.of(JsonMapper.shared().readTree(response.body()))
                : Optional.empty();
    }

    private static HttpRequest.BodyPublisher body(Object value) {
        return HttpRequest.BodyPublishers.ofByteArray(JsonMapper.shared().writeValueAsBytes(value));
    }
}
