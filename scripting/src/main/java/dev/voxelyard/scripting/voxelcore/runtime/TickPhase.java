package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.engine.world.Behaviour;

/** The parts of a tick, in VoxelCore's order. */
public enum TickPhase {
    /** {@code on_random_update}. */
    RANDOM_BLOCKS,
    /** {@code on_blocks_tick}. */
    BLOCK_TYPES,
    /** Schedules, then {@code on_world_tick}. */
    WORLD,
    ENTITIES,
    /** {@code on_player_tick}. */
    PLAYERS,
    /** Posted functions, then coroutines. */
    RUNNABLES,
    /** {@code on_block_removed}, {@code on_block_tick} and {@code on_block_present}. */
    PLACED_BLOCKS;

    /** The time from one tick to the next. */
    public static final double SECONDS = 1.0 / Behaviour.TICKS_PER_SECOND;
}
