package dev.voxelyard.benchmarks.peers;

import dev.voxelyard.benchmarks.rig.Child;
import dev.voxelyard.benchmarks.rig.Loopback;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Lua's block functions and a fill, beside Luanti. Our times are whole requests, with the commit; Luanti's are loops. */
final class LuaLines {
    private static final List<Integer> LOW = List.of(0, 0, 0);
    private static final List<Integer> HIGH = List.of(99, 99, 99);

    private final Bench bench;
    private final String world;
    private final String functions;
    private final Rounds rounds = new Rounds();

    private LuaLines(Bench bench) throws IOException {
        this.bench = bench;
        this.world = bench.world("lua", "empty");
        this.functions = Bench.resource("voxelyard.lua");
    }

    static void run(Bench bench) throws IOException, InterruptedException {
        Rounds ours = new LuaLines(bench).voxelyard();
        Rounds theirs = luanti(bench);
        print("A million `block.set` from Lua, committed", "set", "Luanti `set_node`", 5, ours, theirs);
        print("A million `block.get` from Lua", "get", "Luanti `get_node`", 4, ours, theirs);
        print("100,000 raycasts from Lua", "ray", "Luanti `raycast`", 2, ours, theirs);
        print("A million-cell fill, committed", "fill", "Luanti VoxelManip", 1, ours, theirs);
    }

    private static void print(String title, String work, String peer, double goal, Rounds ours, Rounds theirs) {
        Table.times(title, ours.nanos(work, theirs), peer, theirs.nanos(work, ours), goal);
    }

    private Rounds voxelyard() {
        LongSupplier written = () -> call("count(ids[4])");
        for (int round = 0; round < Rounds.ALL; round++) {
            call("mix()");
            time("get", () -> call("count(ids[0])"), null);
            time("ray", () -> call("rays()"), null);
            time("set", () -> call("set()"), written);
            call("mix()");
            time("fill", () -> bench.fill(world, LOW, HIGH, "base:metal"), written);
        }
        return rounds;
    }

    private void time(String name, LongSupplier work, @Nullable LongSupplier check) {
        long start = System.nanoTime();
        long result = work.getAsLong();
        long nanos = System.nanoTime() - start;
        rounds.add(name, nanos, check == null ? result : check.getAsLong());
    }

    private long call(String function) {
        Map<String, Object> chunk =
                Map.of("code", functions + "return " + function, "area", Map.of("from", LOW, "to", HIGH));
        return bench.post(world + "/lua", chunk).get("result").asLong();
    }

    private static Rounds luanti(Bench bench) throws IOException, InterruptedException {
        bench.write("luanti/world.mt", "gameid = peer\nbackend = sqlite3\n");
        bench.write("luanti/game/game.conf", "title = Peer\n");
        bench.write("luanti/game/mods/peer/mod.conf", "name = peer\n");
        bench.copy("luanti.lua", "luanti/game/mods/peer/init.lua");
        Path settings = bench.write("luanti.conf", Table.format("""
                bind_address = 127.0.0.1
                port = %d
                ipv6_server = false
                server_announce = false
                mg_name = singlenode
                peer_rounds = %d
                """, Loopback.freePort(), Rounds.ALL));
        List<String> command = List.of(
                System.getProperty("luanti", "/usr/lib/minetest/minetestserver"),
                "--config",
                settings.toString(),
                "--world",
                bench.file("luanti").toString(),
                "--logfile",
                "");
        return Rounds.parse(
                Child.run(command, Map.of("HOME", bench.file("luanti").toString()), bench.file("luanti.log")));
    }
}
