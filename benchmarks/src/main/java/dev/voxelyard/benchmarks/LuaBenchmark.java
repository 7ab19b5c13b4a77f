package dev.voxelyard.benchmarks;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.voxelcore.ChunkResult;
import dev.voxelyard.scripting.voxelcore.WorldScripts;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptLimits;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptSetup;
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

/**
 * A million calls of {@code block.get} and {@code block.set} from Lua, under the usual guards, timed for each call with
 * its share of the loop. The writes include sealing their change set. {@link CellBenchmark} does the same from Java.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Landscape.CELLS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class LuaBenchmark {
    private static final String LOOP = "for x = 0, LAST do for y = 0, LAST do for z = 0, LAST do %s end end end"
            .replace("LAST", String.valueOf(Landscape.SIDE - 1));
    private static final String GET =
            "local sum = 0 " + LOOP.formatted("sum = sum + block.get(x, y, z)") + " return sum";
    private static final String SET = """
            local stone, sand = block.index('base:stone'), block.index('base:sand')
            local id = block.get(0, 0, 0) == sand and stone or sand
            """ + LOOP.formatted("block.set(x, y, z, id, 0)");

    private final World world = Landscape.create();
    private final WorldScripts scripts;

    public LuaBenchmark() {
        WorldSettings settings = new WorldSettings(
                "benchmark", "terrain", 0, world.grid().height(), "large", false, false, List.of(), List.of());
        scripts = WorldScripts.load(new ScriptSetup(
                world, settings, LoadedContent.load(List.of()), ScriptLimits.DEFAULT, line -> {}, System::nanoTime));
        world.use(world.blocks(), scripts);
    }

    @Benchmark
    public ChunkResult get() {
        return scripts.run(GET);
    }

    @Benchmark
    public ChangeSet set() {
        scripts.run(SET);
        ChangeSet changes = Landscape.seal(world);
        scripts.operationEnded(true);
        return changes;
    }
}
