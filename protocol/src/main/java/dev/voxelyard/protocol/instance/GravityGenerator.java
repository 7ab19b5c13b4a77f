package dev.voxelyard.protocol.instance;

import dev.voxelyard.engine.space.Vec3;

/** A gravity generator whose field is a box. */
public final class GravityGenerator extends GravityGeneratorBase {
    GravityGenerator(Data data) {
        super(data);
    }

    public Vec3 fieldSize() {
        return vector("fieldSize");
    }
}
