package dev.voxelyard.engine.world;

/**
 * Live news for a world's watchers that is not stored, such as a sound or a movement. It goes out after the change set
 * of the operation that raised it, and not at all if that is undone. It must be immutable.
 */
public interface Signal {}
