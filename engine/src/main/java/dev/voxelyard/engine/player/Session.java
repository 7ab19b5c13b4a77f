package dev.voxelyard.engine.player;

import dev.voxelyard.engine.entity.Matrix;
import org.jspecify.annotations.Nullable;

/** What is known of one player for as long as its world is open. It is neither stored nor undone. */
final class Session {
    final Pace pace;
    int sockets;
    /** Until when, on the world's clock, it is present without a socket. */
    long drivenUntil;
    /** How far it has walked since its last step. */
    double stride;

    long aimedEntity = Player.NO_ENTITY;
    Breaking.@Nullable Progress progress;
    /** What its entity was last turned to. Once the entity has another rotation, its scripts are in charge of that. */
    @Nullable
    Matrix turned;
    /** What its sockets last heard of. */
    @Nullable
    PlayerReport told;

    Session(long now) {
        pace = new Pace(now);
        drivenUntil = now;
    }
}
