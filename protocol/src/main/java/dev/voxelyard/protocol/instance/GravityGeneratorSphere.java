package dev.voxelyard.protocol.instance;

/** A gravity generator whose field is a sphere. */
public final class GravityGeneratorSphere extends GravityGeneratorBase {
    GravityGeneratorSphere(Data data) {
        super(data);
    }

    public double radius() {
        return number("radius");
    }
}
