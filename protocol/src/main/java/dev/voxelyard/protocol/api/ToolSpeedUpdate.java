package dev.voxelyard.protocol.api;

/** Changes to a world's tool speeds, each from 0.5 to 5. What is not set stays. */
public final class ToolSpeedUpdate extends Members {

    public ToolSpeedUpdate welderSpeedMultiplier(double welderSpeedMultiplier) {
        put("welderSpeedMultiplier", welderSpeedMultiplier);
        return this;
    }

    public ToolSpeedUpdate grinderSpeedMultiplier(double grinderSpeedMultiplier) {
        put("grinderSpeedMultiplier", grinderSpeedMultiplier);
        return this;
    }
}
