package dev.voxelyard.protocol.api;

/** A world's grid and tool speeds. */
public record ConstructionInfo(
        String grid, double cellMetres, double welderSpeedMultiplier, double grinderSpeedMultiplier, long revision) {}
