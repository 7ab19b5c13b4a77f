package dev.voxelyard.scripting.generation;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptLimits;
import java.util.function.Consumer;

/**
 * What the host gives a pack's generator.
 *
 * @param world names the generator, as {@code pack:name}
 * @param blocks the world's numbering of the content's blocks
 * @param log is called from any thread
 */
public record GeneratorSetup(
        WorldSettings world, LoadedContent content, BlockTable blocks, ScriptLimits limits, Consumer<LogLine> log) {}
