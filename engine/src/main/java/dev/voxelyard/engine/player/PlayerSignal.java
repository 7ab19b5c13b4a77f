package dev.voxelyard.engine.player;

import dev.voxelyard.engine.world.Signal;

/** News for the sockets that have joined one player. */
public sealed interface PlayerSignal extends Signal {
    long id();

    /** Something other than its driver steered it. */
    record Steered(long id, Steering steering, long teleports) implements PlayerSignal {}

    /** Its profile, entity or inventory changed. */
    record Changed(long id, PlayerReport report) implements PlayerSignal {}

    record Removed(long id) implements PlayerSignal {}

    /** A notification of another feature's. */
    record Message(long id, String method, Object params) implements PlayerSignal {}
}
