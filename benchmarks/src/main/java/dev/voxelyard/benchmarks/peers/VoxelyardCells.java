package dev.voxelyard.benchmarks.peers;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.protocol.client.RestRequest;
import dev.voxelyard.protocol.client.VoxelyardClient;
import dev.voxelyard.service.Server;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Origin;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.host.Worlds;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.ToLongFunction;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Voxelyard's side of the Java lines, inside a real service. A round is one operation on the world's writer, timed
 * until its change set is committed.
 */
public final class VoxelyardCells {
    private static final int SIDE = 100;
    private static final List<String> MIXED = List.of("base:stone", "base:dirt", "base:brick", "base:planks");

    private final WorldHost host;

    private VoxelyardCells(WorldHost host) {
        this.host = host;
    }

    public static void main(String[] arguments) {
        String token = UUID.randomUUID().toString();
        try (ConfigurableApplicationContext service =
                Server.start(List.of("--server.port=0", "--voxelyard.admin-token=" + token))) {
            VoxelyardClient.connect(Server.address(service), token)
                    .send(RestRequest.post("/worlds").json(Map.of("name", "java", "generator", "empty")));
            VoxelyardCells cells =
                    new VoxelyardCells(service.getBean(Worlds.class).host("java"));
            for (int round = 0; round < Rounds.ALL; round++) {
                cells.run(VoxelyardCells::mix);
                cells.report("get", world -> count(world, "base:stone"), world -> 0);
                cells.report("set", VoxelyardCells::set, world -> count(world, "base:metal"));
            }
        }
    }

    private void report(String name, ToLongFunction<World> work, ToLongFunction<World> check) {
        long start = System.nanoTime();
        long result = run(work);
        long nanos = System.nanoTime() - start;
        System.out.println("ROUND " + name + " " + nanos + " " + (result + run(check)));
    }

    private long run(ToLongFunction<World> work) {
        CellBox area = new CellBox(0, 0, 0, SIDE - 1, SIDE - 1, SIDE - 1).grown(1);
        return host.submit(new Operation<>(Origin.internal("benchmark"), Operation.columnsOf(area), work::applyAsLong))
                .join()
                .value();
    }

    private static long mix(World world) {
        int[] cells = MIXED.stream().mapToInt(name -> cell(world, name)).toArray();
        new CellBox(0, 0, 0, SIDE - 1, SIDE - 1, SIDE - 1)
                .forEachCell((x, y, z) -> world.set(x, y, z, cells[(x * 7 + y * 13 + z * z) % 4]));
        return 0;
    }

    private static long count(World world, String block) {
        int wanted = world.blocks().numberOf(block);
        long sum = 0;
        for (int x = 0; x < SIDE; x++) {
            for (int y = 0; y < SIDE; y++) {
                for (int z = 0; z < SIDE; z++) {
                    sum += Cell.block(world.get(x, y, z)) == wanted ? x + y + z : 0;
                }
            }
        }
        return sum;
    }

    private static long set(World world) {
        int cell = cell(world, "base:metal");
        for (int x = 0; x < SIDE; x++) {
            for (int y = 0; y < SIDE; y++) {
                for (int z = 0; z < SIDE; z++) {
                    world.set(x, y, z, cell);
                }
            }
        }
        return 0;
    }

    private static int cell(World world, String block) {
        return Cell.of(world.blocks().numberOf(block), 0);
    }
}
