package dev.voxelyard.engine.terrain;

/**
 * The ground at one x and z.
 *
 * @param ground the y of the highest solid cell, before caves are cut
 * @param lowestNear the lowest such y of this place and the four next to it
 */
record Site(int x, int z, double elevation, int ground, int lowestNear, Cover cover) {}
