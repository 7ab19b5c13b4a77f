package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.engine.world.World;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;

/**
 * What the host gives a world's scripts.
 *
 * @param world its block table is that of {@code content}
 * @param log is called on the world's writer
 * @param nanoClock a monotonic clock, such as {@link System#nanoTime}
 * @param room says whether the process has room for that many bytes of the world's scripts in all
 */
public record ScriptSetup(
        World world,
        WorldSettings settings,
        LoadedContent content,
        ScriptLimits limits,
        Consumer<LogLine> log,
        LongSupplier nanoClock,
        LongPredicate room) {
    /** For scripts that only their own limits bound. */
    public ScriptSetup(
            World world,
            WorldSettings settings,
            LoadedContent content,
            ScriptLimits limits,
            Consumer<LogLine> log,
            LongSupplier nanoClock) {
        this(world, settings, content, limits, log, nanoClock, bytes -> true);
    }
}
