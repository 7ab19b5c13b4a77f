package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Vec3;
import java.util.List;

/** How a player turns and what it selects before it acts. What is not set stays. */
public final class PlayerAim extends Members {

    /** In degrees. Yaw 0 looks along -z and 90 along -x; pitch 90 looks up. */
    public PlayerAim look(double yaw, double pitch) {
        put("look", List.of(yaw, pitch));
        return this;
    }

    public PlayerAim lookAt(Vec3 lookAt) {
        put("lookAt", lookAt);
        return this;
    }

    public PlayerAim sneaking(boolean sneaking) {
        put("sneaking", sneaking);
        return this;
    }

    public PlayerAim slot(int slot) {
        put("slot", slot);
        return this;
    }
}
