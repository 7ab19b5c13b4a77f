package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.engine.world.World;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * What the host gives a world's scripts.
 *
 * @param world its block table is that of {@code content}
 * @param log is called on the world's writer
 * @param nanoClock a monotonic clock, such as {@link System#nanoTime}
 */
public record ScriptSetup(
        World world,
        WorldSettings settings,
        LoadedContent content,
        ScriptLimits limits,
        Consumer<LogLine> log,
        LongSupplier nanoClock) {}
