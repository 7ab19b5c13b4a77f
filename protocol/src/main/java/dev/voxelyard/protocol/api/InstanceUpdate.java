package dev.voxelyard.protocol.api;

import java.util.Map;

/** Changes to a constructed block. What is not set stays. */
public final class InstanceUpdate extends Members {

    /** Below the build integrity it is damage; above, it builds. */
    public InstanceUpdate integrity(double integrity) {
        put("integrity", integrity);
        return this;
    }

    public InstanceUpdate properties(Map<String, ?> properties) {
        put("properties", properties);
        return this;
    }
}
