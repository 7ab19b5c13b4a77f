package dev.voxelyard.engine.entity;

/** A spawn in a world that is at its limit of entities. */
public final class TooManyEntities extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooManyEntities(int limit) {
        super("The world is at its limit of " + limit + " entities");
    }
}
