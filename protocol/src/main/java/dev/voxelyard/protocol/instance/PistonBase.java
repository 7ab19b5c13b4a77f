package dev.voxelyard.protocol.instance;

/** The fixed part of a piston. */
public final class PistonBase extends FunctionalBlock {
    PistonBase(Data data) {
        super(data);
    }

    public double currentPosition() {
        return number("currentPosition");
    }

    public int status() {
        return (int) number("status");
    }

    public double velocity() {
        return number("velocity");
    }

    public double minLimit() {
        return number("minLimit");
    }

    public double maxLimit() {
        return number("maxLimit");
    }

    public double maxImpulseAxis() {
        return number("maxImpulseAxis");
    }

    public double maxImpulseNonAxis() {
        return number("maxImpulseNonAxis");
    }
}
