package dev.voxelyard.benchmarks.pressure;

import dev.voxelyard.protocol.client.RestRequest;
import dev.voxelyard.service.api.Limit;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Goes past each limit, and requires a refusal that names its setting and leaves the world as it was. */
final class Refusals {
    private final SmallService service;
    private final List<Refusal> refusals = new ArrayList<>();

    record Refusal(String what, int status, Limit limit, long millis) {}

    Refusals(SmallService service) {
        this.service = service;
    }

    List<Refusal> run() throws IOException, InterruptedException {
        String world = service.world("limits", "empty");
        service.admin().send(RestRequest.patch(world).json(Map.of("visibility", "public")));
        service.fill(world, List.of(0, 0, 0), List.of(0, 0, 0), "base:brick");
        long revision = service.admin().json(world).get("revision").asLong();
        areas(world);
        bodies(world);
        scripts(world);
        rates(world);
        service.require(
                service.admin().json(world).get("revision").asLong() == revision, "A refused call changed the world");
        return refusals;
    }

    private void areas(String world) throws IOException, InterruptedException {
        expect("read", 413, Limit.CELLS, service.get(world + "/blocks?from=0,0,0&to=256,255,255"));
        expect("read", 413, Limit.COLUMNS, service.get(world + "/blocks?from=0,0,0&to=1024,0,1023"));
        String fill = "{\"edits\":[{\"op\":\"fill\",\"block\":\"base:stone\",\"from\":[0,0,0],\"to\":";
        expect("batch", 413, Limit.CELLS, service.post(world + "/edits", fill + "[256,255,255]}]}"));
        expect("batch", 413, Limit.COLUMNS, service.post(world + "/edits", fill + "[1024,0,1023]}]}"));
        String imports = world + "/imports?at=0,0,0";
        expect("import", 413, Limit.CELLS, service.post(imports, Bodies.hollowSchematic(257, 256, 256)));
        expect("cell", 413, Limit.COORDINATE, service.get(world + "/blocks/1000001/0/0"));
        String ray = "{\"start\":[0,9,0],\"direction\":[1,0,0],\"maxDistance\":4097}";
        expect("ray", 413, Limit.RAY_LENGTH, service.post(world + "/raycast", ray));
    }

    private void bodies(String world) throws IOException, InterruptedException {
        String edits = world + "/edits";
        expect("batch", 413, Limit.EDITS, service.post(edits, Bodies.edits(250_001)));
        expect("body", 413, Limit.JSON_BYTES, service.post(edits, new byte[(32 << 20) + 1]));
        String nested = Bodies.emptyObjects(0).replace("{}", "[".repeat(64) + "]".repeat(64));
        expect("body", 413, Limit.JSON_DEPTH, service.post(edits, nested));
        expect("body of empty objects", 413, Limit.MEMORY_BYTES, service.post(edits, Bodies.emptyObjects(10_000_000)));
        expect("pack", 413, Limit.PACK_BYTES, service.post("/packs", Bodies.pack(1, 513)));
        expect("pack", 413, Limit.PACK_FILES, service.post("/packs", Bodies.pack(50_000, 0)));
        expect("pack of 60 MiB as sent", 413, Limit.MEMORY_BYTES, service.post("/packs", new byte[60 << 20]));
    }

    /** A script is refused once it has spent its budget.  */
    private void scripts(String world) throws IOException, InterruptedException {
        String hoard = "local all = {} for i = 1, 2000 do all[i] = string.rep('x', 100000 + i) end";
        expect("chunk", 422, Limit.LUA_BYTES, service.post(world + "/lua", Bodies.lua(hoard)));
        String endless = "while true do end";
        expect("chunk", 422, Limit.LUA_CHUNK_MILLIS, service.post(world + "/lua", Bodies.lua(endless)));
    }

    private void rates(String world) throws IOException, InterruptedException {
        String path = "/api/v1" + world;
        // Two areas of 4,096 columns are more than a minute's worth.
        repeat(
                "new terrain",
                Limit.ANONYMOUS_COLUMNS,
                round -> service.anonymous(
                                path + "/blocks?from=" + 1024 * round + ",0,0&to=" + (1024 * round + 1023) + ",0,1023")
                        .build());
        connections(path);
        repeat(
                "requests",
                Limit.ANONYMOUS_REQUESTS,
                round -> service.anonymous(path + "/blocks/0/0/0").build());
    }

    private void connections(String path) throws IOException {
        String handshake = "GET " + path + "/socket HTTP/1.0\r\nHost: 127.0.0.1\r\nUpgrade: websocket\r\n\r\n";
        long deadline = System.nanoTime() + SmallService.PATIENCE.toNanos();
        while (System.nanoTime() - deadline < 0) {
            long start = System.nanoTime();
            try (Socket socket = new Socket(
                    InetAddress.getLoopbackAddress(), service.process().port())) {
                socket.getOutputStream().write(handshake.getBytes(StandardCharsets.US_ASCII));
                String reply = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                if (reply.startsWith("HTTP/1.1 429")) {
                    service.require(reply.contains(Limit.ANONYMOUS_CONNECTIONS.setting()), reply);
                    refusals.add(new Refusal(
                            "handshakes without a token",
                            429,
                            Limit.ANONYMOUS_CONNECTIONS,
                            (System.nanoTime() - start) / 1_000_000));
                    return;
                }
            }
        }
        service.require(false, "Handshakes were never refused");
    }

    private void repeat(String what, Limit limit, IntFunction<HttpRequest> requests)
            throws IOException, InterruptedException {
        long deadline = System.nanoTime() + SmallService.PATIENCE.toNanos();
        for (int round = 0; System.nanoTime() - deadline < 0; round++) {
            long start = System.nanoTime();
            HttpResponse<String> reply = service.send(requests.apply(round));
            if (reply.statusCode() != 200) {
                note(what + " without a token", 429, limit, reply, start);
                return;
            }
        }
        service.require(false, limit.setting() + " was never reached");
    }

    private void expect(String what, int status, Limit limit, HttpRequest request)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        note(what, status, limit, service.send(request), start);
    }

    private void note(String what, int status, Limit limit, HttpResponse<String> reply, long start) {
        refusals.add(new Refusal(what, reply.statusCode(), limit, (System.nanoTime() - start) / 1_000_000));
        service.require(
                reply.statusCode() == status && reply.body().contains(limit.setting()),
                "Past " + limit.setting() + ", the " + what + " got " + reply.statusCode() + " " + reply.body());
    }
}
