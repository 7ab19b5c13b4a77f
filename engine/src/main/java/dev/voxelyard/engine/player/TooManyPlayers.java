package dev.voxelyard.engine.player;

/** A world is at its limit of players, or of present ones. */
public final class TooManyPlayers extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean ofPresent;

    TooManyPlayers(int limit, boolean ofPresent) {
        super("The world has " + limit + (ofPresent ? " connected players" : " players") + " already");
        this.ofPresent = ofPresent;
    }

    public boolean ofPresent() {
        return ofPresent;
    }
}
