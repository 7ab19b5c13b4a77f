package dev.voxelyard.benchmarks;

import static dev.voxelyard.benchmarks.Landscape.CELLS;
import static dev.voxelyard.benchmarks.Landscape.SIDE;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.Batch;
import dev.voxelyard.engine.world.Edit;
import dev.voxelyard.engine.world.World;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Reads and writes of a million cells, timed for each cell. The writes include sealing their change set. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(CELLS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class CellBenchmark {
    private static final CellBox CUBE = new CellBox(0, 0, 0, SIDE - 1, SIDE - 1, SIDE - 1);

    private final World world = Landscape.create();
    private final Long2IntOpenHashMap plainMap = new Long2IntOpenHashMap(CELLS);
    private final int stone = Cell.of(world.blocks().numberOf("base:stone"), 0);
    private final int sand = Cell.of(world.blocks().numberOf("base:sand"), 0);
    private int cell = stone;

    public CellBenchmark() {
        CUBE.forEachCell((x, y, z) -> plainMap.put(Pos.pack(x, y, z), world.get(x, y, z)));
    }

    /** The yardstick: the same cells in a primitive hash map. */
    @Benchmark
    public int getFromHashMap() {
        int sum = 0;
        for (int x = 0; x < SIDE; x++) {
            for (int y = 0; y < SIDE; y++) {
                for (int z = 0; z < SIDE; z++) {
                    sum += plainMap.get(Pos.pack(x, y, z));
                }
            }
        }
        return sum;
    }

    @Benchmark
    public int get() {
        int sum = 0;
        for (int x = 0; x < SIDE; x++) {
            for (int y = 0; y < SIDE; y++) {
                for (int z = 0; z < SIDE; z++) {
                    sum += world.get(x, y, z);
                }
            }
        }
        return sum;
    }

    /** With the block rules and neighbour updates. */
    @Benchmark
    public ChangeSet set() {
        int next = otherBlock();
        for (int x = 0; x < SIDE; x++) {
            for (int y = 0; y < SIDE; y++) {
                for (int z = 0; z < SIDE; z++) {
                    world.set(x, y, z, next);
                }
            }
        }
        return Landscape.seal(world);
    }

    @Benchmark
    public ChangeSet fill() {
        Batch.apply(world, List.of(new Edit.Fill(CUBE, otherBlock())));
        return Landscape.seal(world);
    }

    private int otherBlock() {
        cell = cell == sand ? stone : sand;
        return cell;
    }
}
