package dev.voxelyard.protocol.instance;

import dev.voxelyard.engine.space.Vec3;

/** A sensor. */
public final class SensorBlock extends FunctionalBlock {
    SensorBlock(Data data) {
        super(data);
    }

    public boolean isActive() {
        return flag("isActive");
    }

    public Vec3 fieldMin() {
        return vector("fieldMin");
    }

    public Vec3 fieldMax() {
        return vector("fieldMax");
    }

    public double maxRange() {
        return number("maxRange");
    }

    public int filters() {
        return (int) number("filters");
    }
}
