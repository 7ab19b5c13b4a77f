package dev.voxelyard.protocol.instance;

/** A gravity generator of any shape. */
public sealed class GravityGeneratorBase extends FunctionalBlock permits GravityGenerator, GravityGeneratorSphere {
    GravityGeneratorBase(Data data) {
        super(data);
    }

    public double gravityAcceleration() {
        return number("gravityAcceleration");
    }
}
