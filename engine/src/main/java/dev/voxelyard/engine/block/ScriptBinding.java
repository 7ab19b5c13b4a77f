package dev.voxelyard.engine.block;

/**
 * The script that handles the events of a block or an item.
 *
 * @param name the script's name in {@code pack}, with no folder or extension; the file need not exist
 * @param tickInterval world ticks from one tick of the block to the next
 */
public record ScriptBinding(String pack, String name, int tickInterval) {}
