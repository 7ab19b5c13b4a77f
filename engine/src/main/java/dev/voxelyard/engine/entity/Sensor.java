package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.collision.Box;

/** A region that moves with an entity, and tells it of the bodies that enter and leave. */
public sealed interface Sensor {
    /** Senses bodies that overlap the bounds of a box, which turns and scales with the entity. */
    record Area(Box box) implements Sensor {}

    /** Senses bodies whose centres are closer than a distance. */
    record Radius(double radius) implements Sensor {}
}
