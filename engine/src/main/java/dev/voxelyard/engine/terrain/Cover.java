package dev.voxelyard.engine.terrain;

/** What lies on top of the ground. */
enum Cover {
    GRASS,
    SAND,
    MUD,
    ROCK,
    SNOW,
    DEEP_SNOW,
    ICE
}
