package dev.voxelyard.engine.player;

import dev.voxelyard.engine.space.Vec3;

/** The speed limit of one player: a move costs the time that it would take, and unused time is saved for a while. */
final class Pace {
    /** Cells a second, sideways and upwards. */
    static final double ON_FOOT = 12;

    static final double IN_FLIGHT = 60;
    static final double FALLING = 100;
    static final double SAVED_SECONDS = 2;
    private static final long PUSH_NANOS = 3_000_000_000L;

    private double seconds = SAVED_SECONDS;
    private long countedAt;
    private double push;
    private long pushEnds;

    Pace(long now) {
        countedAt = now;
        pushEnds = now;
    }

    /** The player was given a velocity, which it may add to its own. */
    void pushed(Vec3 velocity, long now) {
        if (now - pushEnds >= 0 || velocity.length() >= push) {
            push = velocity.length();
            pushEnds = now + PUSH_NANOS;
        }
    }

    /** Pays for as much of a move as there is time for, and gives that share of it, from 0 to 1. */
    double spend(Vec3 move, boolean flying, long now) {
        seconds = Math.min(SAVED_SECONDS, seconds + (now - countedAt) / 1e9);
        countedAt = now;
        double extra = now - pushEnds < 0 ? push : 0;
        double cost = Math.max(
                new Vec3(move.x(), Math.max(0, move.y()), move.z()).length() / ((flying ? IN_FLIGHT : ON_FOOT) + extra),
                -move.y() / (FALLING + extra));
        double share = cost <= seconds ? 1 : seconds / cost;
        seconds = Math.max(0, seconds - cost);
        return share;
    }
}
