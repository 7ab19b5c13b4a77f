package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Vec3;
import java.util.List;

/** A move of a player, which blocks and its speed may cut short. */
public final class PlayerStep extends Members {

    /** Where the centre of its body is to go. */
    public PlayerStep pos(Vec3 pos) {
        put("pos", pos);
        return this;
    }

    /** In degrees. Yaw 0 looks along -z and 90 along -x; pitch 90 looks up. */
    public PlayerStep look(double yaw, double pitch) {
        put("look", List.of(yaw, pitch));
        return this;
    }

    public PlayerStep velocity(Vec3 velocity) {
        put("velocity", velocity);
        return this;
    }

    public PlayerStep sneaking(boolean sneaking) {
        put("sneaking", sneaking);
        return this;
    }

    public PlayerStep slot(int slot) {
        put("slot", slot);
        return this;
    }

    /** The count last heard, so that a move from before a teleport is ignored. */
    public PlayerStep teleports(long teleports) {
        put("teleports", teleports);
        return this;
    }
}
