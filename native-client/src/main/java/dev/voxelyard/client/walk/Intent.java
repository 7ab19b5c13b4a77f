package dev.voxelyard.client.walk;

/**
 * What the user wants of the body. Each axis runs from -1 to 1.
 *
 * @param up jumps, swims or climbs; downwards it sneaks
 */
public record Intent(double right, double ahead, double up, boolean fast) {}
