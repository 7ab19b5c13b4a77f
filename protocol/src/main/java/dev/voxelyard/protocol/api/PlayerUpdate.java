package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Vec3;
import java.util.List;

/** A player's settings. What is not set stays, or in a new player has its default. */
public final class PlayerUpdate extends Members {

    /** A new player needs one. */
    public PlayerUpdate name(String name) {
        put("name", name);
        return this;
    }

    /** Teleports the centre of its body. */
    public PlayerUpdate pos(Vec3 pos) {
        put("pos", pos);
        return this;
    }

    /** In degrees. Yaw 0 looks along -z and 90 along -x; pitch 90 looks up. */
    public PlayerUpdate look(double yaw, double pitch) {
        put("look", List.of(yaw, pitch));
        return this;
    }

    public PlayerUpdate velocity(Vec3 velocity) {
        put("velocity", velocity);
        return this;
    }

    public PlayerUpdate sneaking(boolean sneaking) {
        put("sneaking", sneaking);
        return this;
    }

    public PlayerUpdate slot(int slot) {
        put("slot", slot);
        return this;
    }

    public PlayerUpdate flight(boolean flight) {
        put("flight", flight);
        return this;
    }

    public PlayerUpdate noclip(boolean noclip) {
        put("noclip", noclip);
        return this;
    }

    public PlayerUpdate infiniteItems(boolean infiniteItems) {
        put("infiniteItems", infiniteItems);
        return this;
    }

    public PlayerUpdate instantDestruction(boolean instantDestruction) {
        put("instantDestruction", instantDestruction);
        return this;
    }

    public PlayerUpdate suspended(boolean suspended) {
        put("suspended", suspended);
        return this;
    }

    public PlayerUpdate loadingChunks(boolean loadingChunks) {
        put("loadingChunks", loadingChunks);
        return this;
    }

    public PlayerUpdate reach(double reach) {
        put("reach", reach);
        return this;
    }

    public PlayerUpdate spawnPoint(Vec3 spawnPoint) {
        put("spawnPoint", spawnPoint);
        return this;
    }
}
