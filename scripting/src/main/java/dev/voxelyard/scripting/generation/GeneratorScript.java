package dev.voxelyard.scripting.generation;

import dev.voxelyard.content.pack.Place;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.Budget;
import dev.voxelyard.scripting.lua.LuaChunk;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.Outcome;
import dev.voxelyard.scripting.utility.UtilityLibraries;
import dev.voxelyard.scripting.voxelcore.block.BlockLibrary;
import dev.voxelyard.scripting.voxelcore.block.BlockScripts;
import dev.voxelyard.scripting.voxelcore.engine.EngineFunctions;
import dev.voxelyard.scripting.voxelcore.file.FileLibrary;
import dev.voxelyard.scripting.voxelcore.file.FilePath;
import dev.voxelyard.scripting.voxelcore.file.VirtualFiles;
import dev.voxelyard.scripting.voxelcore.item.ItemLibrary;
import dev.voxelyard.scripting.voxelcore.pack.Modules;
import dev.voxelyard.scripting.voxelcore.pack.PackFunctions;
import dev.voxelyard.scripting.voxelcore.runtime.CoreScripts;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptSetup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A generator's script in a Lua state of its own, for one thread at a time. Its world is empty and is undone after each
 * call, and each call seeds {@code math.random} from its column, so that a call does not depend on those before it.
 */
final class GeneratorScript {
    private static final LuaChunk PRELUDE = CoreScripts.compile("generator");
    private static final long GARBAGE_SLACK_BYTES = 4L << 20;
    private static final int MAX_SAMPLES = 1 << 16;

    private final GeneratorSetup setup;
    private final Blueprint blueprint;
    private final Place file;
    private final ScriptContext context;
    private final LuaState state;
    private final LuaTable environment;
    private final HeightmapLibrary maps;
    private final Placements placements;
    private final @Nullable Object reseed;
    private long liveBytes;
    private volatile long heapBytes;

    GeneratorScript(GeneratorSetup setup, Blueprint blueprint, Place file) {
        this.setup = setup;
        this.blueprint = blueprint;
        this.file = file;
        context = new ScriptContext(new ScriptSetup(
                new World(setup.world().height(), setup.blocks()),
                setup.world(),
                setup.content(),
                setup.limits(),
                setup.log(),
                () -> 0));
        state = context.state();
        installLibraries();
        reseed = context.install(PRELUDE);
        maps = context.get(HeightmapLibrary.class);
        placements = new Placements(context, blueprint.structures());
        String path = file.pack() + ":" + file.file();
        environment = context.packs()
                .childEnvironment(file.pack())
                .set("SEED", (double) setup.world().seed())
                .set("__FILE__", path)
                .set("__DIR__", path.substring(0, path.lastIndexOf('/')));
        state.registry().set("generator", environment);
    }

    /** Runs the file. This and the other calls fail with a {@link LuaError}. */
    void load() {
        String path = file.pack() + ":" + file.file();
        guarded(
                setup.limits().chunk(),
                Seeds.of(setup.world().seed(), "load", 0, 0),
                () -> state.callAll(
                        state.load(path, context.get(VirtualFiles.class).read(FilePath.parse(path)), environment)));
    }

    /** Empty if the script lacks the function. */
    List<Raster> biomeParameters(int cx, int cz) {
        String name = "generate_biome_parameters";
        return call(
                name,
                cx,
                cz,
                () -> samplingArguments(blueprint.biomeSampling(), cx, cz),
                results -> rasters(name, results, blueprint.parameterCount()));
    }

    /** One map, or none if the script lacks the function. */
    List<Raster> heights(int cx, int cz, List<Raster> inputs) {
        String name = "generate_heightmap";
        return call(
                name,
                cx,
                cz,
                () -> {
                    List<Object> arguments = new ArrayList<>(samplingArguments(blueprint.heightSampling(), cx, cz));
                    if (!inputs.isEmpty()) {
                        arguments.add(
                                state.newList(inputs.stream().map(maps::of).toList()));
                    }
                    return arguments;
                },
                results -> rasters(name, results, 1));
    }

    List<Stamp> structures(int cx, int cz, Raster heights) {
        return call(
                "place_structures",
                cx,
                cz,
                () -> List.of(cx * 16.0, cz * 16.0, 16.0, 16.0, maps.of(heights), (double) Blueprint.HEIGHT),
                results -> stamps(results, cx, cz));
    }

    List<Stamp> wideStructures(int cx, int cz) {
        return call(
                "place_structures_wide",
                cx,
                cz,
                () -> List.of(cx * 16.0, cz * 16.0, 16.0, 16.0, (double) Blueprint.HEIGHT),
                results -> stamps(results, cx, cz));
    }

    /** Any thread may ask. */
    long heapBytes() {
        return heapBytes;
    }

    /** Any thread may call it. */
    void interrupt() {
        state.interrupt();
    }

    private void installLibraries() {
        UtilityLibraries.install(state);
        context.add(new VirtualFiles(context));
        FileLibrary.install(context);
        PackFunctions.install(context);
        Modules.install(context);
        context.add(new BlockScripts(context));
        context.add(new ItemLibrary(context));
        BlockLibrary.install(context);
        EngineFunctions.install(context);
        GenerationLibrary.install(context);
    }

    private <T> List<T> call(
            String name,
            int cx,
            int cz,
            Supplier<List<Object>> arguments,
            Function<List<@Nullable Object>, List<T>> reader) {
        Object function = environment.get(name);
        return function == null
                ? List.of()
                : guarded(
                        setup.limits().handler(),
                        Seeds.of(setup.world().seed(), name, cx, cz),
                        () -> reader.apply(
                                state.callAll(function, arguments.get().toArray())));
    }

    private <T> T guarded(Budget budget, long seed, Supplier<T> work) {
        List<T> result = new ArrayList<>(1);
        Outcome outcome = state.run(budget, state.function("generator", call -> {
            state.call(reseed, (double) (seed >>> 11));
            result.add(work.get());
        }));
        context.world().undo();
        context.get(VirtualFiles.class).operationEnded(false);
        context.handlers().operationEnded();
        if (state.chargedBytes() > 2 * liveBytes + GARBAGE_SLACK_BYTES) {
            liveBytes = state.liveBytes();
        }
        heapBytes = state.chargedBytes();
        var unused = outcome.orThrow();
        return result.get(0);
    }

    private List<Stamp> stamps(List<@Nullable Object> results, int cx, int cz) {
        return placements.read(results.isEmpty() ? null : results.get(0), cx, cz);
    }

    private static List<Object> samplingArguments(Blueprint.Sampling sampling, int cx, int cz) {
        double count = sampling.count();
        return List.of(
                (double) sampling.origin(cx), (double) sampling.origin(cz), count, count, (double) sampling.step());
    }

    /** Copies, since the script may keep its maps and change them later. */
    private static List<Raster> rasters(String function, List<@Nullable Object> results, int count) {
        List<Raster> rasters = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (i >= results.size()
                    || !(results.get(i) instanceof HeightmapLibrary.Heightmap map)
                    || map.raster().values.length > MAX_SAMPLES) {
                throw new LuaError(function + " must return " + (count == 1 ? "a Heightmap" : count + " Heightmaps")
                        + " of at most " + MAX_SAMPLES + " values");
            }
            rasters.add(map.raster().copy());
        }
        return rasters;
    }
}
