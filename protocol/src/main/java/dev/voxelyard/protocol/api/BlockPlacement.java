package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Pos;

/** A block to place as a player would. */
public final class BlockPlacement extends Members {
    public BlockPlacement(String block) {
        put("block", block);
    }

    /** In place of the one that the face gives. */
    public BlockPlacement rotation(int rotation) {
        put("rotation", rotation);
        return this;
    }

    /** The normal of the face that the block goes against, as a raycast gives it. By default that is up. */
    public BlockPlacement face(Pos face) {
        put("face", face);
        return this;
    }

    /** The player whose reach and inventory apply. */
    public BlockPlacement player(long player) {
        put("player", player);
        return this;
    }
}
