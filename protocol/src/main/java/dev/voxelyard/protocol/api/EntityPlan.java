package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Vec3;
import java.util.Map;

/** An entity to spawn. */
public final class EntityPlan extends Members {
    public EntityPlan(String type, Vec3 pos) {
        put("type", type);
        put("pos", pos);
    }

    public EntityPlan velocity(Vec3 velocity) {
        put("velocity", velocity);
        return this;
    }

    /** The {@code ARGS} of each component {@code pack:name}, under the key {@code pack__name}. */
    public EntityPlan args(Map<String, ?> args) {
        put("args", args);
        return this;
    }
}
